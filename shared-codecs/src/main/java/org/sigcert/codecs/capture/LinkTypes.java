package org.sigcert.codecs.capture;

import java.util.LinkedHashSet;
import java.util.Set;
import org.sigcert.codecs.dss1.Dss1;
import org.sigcert.codecs.dss2.Dss2;
import org.sigcert.codecs.isup.Isup;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pcap.BadCapture;
import org.sigcert.codecs.pcap.Direction;
import org.sigcert.codecs.pcap.ExportedPdu;
import org.sigcert.codecs.pcap.Frame;
import org.sigcert.codecs.pcap.Packet;
import org.sigcert.codecs.pdu.Unsigned;
import org.sigcert.codecs.sip.Sip;

/** Takes off the outermost layer of a frame, by the link type that the file gives it. */
final class LinkTypes {
    private static final int BSD_LOOPBACK = 0;
    private static final int ETHERNET = 1;
    private static final int RAW_IP = 101;
    private static final int OPENBSD_LOOPBACK = 108;
    private static final int LINUX_COOKED = 113;
    private static final int MTP2_WITH_HEADER = 139;
    private static final int MTP2 = 140;
    private static final int MTP3 = 141;
    private static final int LINUX_LAPD = 177;
    private static final int LAPD = 203;
    private static final int RAW_IPV4 = 228;
    private static final int RAW_IPV6 = 229;
    private static final int LINUX_COOKED_2 = 276;

    private static final int MOST_NAMED = 20;

    private final Delivery delivery;
    private final Adaptations adaptations;
    private final LinkLayers links;
    private final Ip ip;
    private final Set<String> unsupported = new LinkedHashSet<>();
    private long unsupportedFrames;
    private long packets;

    LinkTypes(Delivery delivery) {
        this.delivery = delivery;
        this.adaptations = new Adaptations(delivery);
        this.links = new LinkLayers(delivery);
        this.ip = new Ip(delivery, adaptations, links);
    }

    void read(Frame frame) {
        if (frame.linkType() == Frame.NO_PACKET) {
            return;
        }
        packets++;
        Octets data = frame.data();
        switch (frame.linkType()) {
            case ETHERNET -> etherType(frame, 12, 14);
            case LINUX_COOKED -> etherType(frame, 14, 16);
            case LINUX_COOKED_2 -> etherType(frame, 0, 20);
            case BSD_LOOPBACK, OPENBSD_LOOPBACK -> ip.read(frame, 4);
            case RAW_IP, RAW_IPV4, RAW_IPV6 -> ip.read(frame, 0);
            case MTP2_WITH_HEADER -> mtp2WithHeader(frame);
            case MTP2 -> links.mtp2(frame, new Line(frame.source(), ""), data);
            case MTP3 -> delivery.mtp3(frame, data);
            case LINUX_LAPD -> links.lapd(frame, new Line(frame.source(), ""), data.from(Math.min(16, data.length())));
            case LAPD -> links.lapd(frame, new Line(frame.source(), ""), data);
            case ExportedPdu.LINK_TYPE -> exported(frame);
            default -> passOver(frame, "link type " + frame.linkType());
        }
    }

    void finish() throws BadCapture {
        ip.finish();
        if (packets > 0 && unsupportedFrames == packets) {
            throw new BadCapture("no frame can be read: it holds only " + String.join(", ", unsupported));
        }
    }

    private void etherType(Frame frame, int typeAt, int payloadAt) {
        Octets data = frame.data();
        while (payloadAt <= data.length()) {
            switch ((int) Unsigned.read(data, typeAt, 2)) {
                case 0x8100, 0x88a8, 0x9100 -> {
                    // A VLAN tag, whose last two octets are the type of what follows.
                    typeAt = payloadAt + 2;
                    payloadAt += 4;
                }
                case 0x0800, 0x86dd -> {
                    ip.read(frame, payloadAt);
                    return;
                }
                default -> {
                    return;
                }
            }
        }
    }

    /** The header gives the direction, whether sequence numbers are extended, and the link's number. */
    private void mtp2WithHeader(Frame frame) {
        Octets data = frame.data();
        if (data.length() < 4) {
            delivery.warn(frame.number(), "MTP2: the frame ends within its pseudo-header");
        } else if (data.at(1) == 1) {
            passOver(frame, "MTP2 with extended sequence numbers");
        } else {
            Direction direction = data.at(0) == 0 ? Direction.INBOUND : Direction.OUTBOUND;
            links.mtp2(
                    new Frame(frame.number(), frame.source(), MTP2, frame.time(), direction, data, frame.comment()),
                    new Line(frame.source(), data.slice(2, 4).toString()),
                    data.from(4));
        }
    }

    private void exported(Frame frame) {
        Packet packet;
        try {
            packet = ExportedPdu.unwrap(frame);
        } catch (BadCapture e) {
            delivery.warn(frame.number(), String.valueOf(e.getMessage()));
            return;
        }
        Octets octets = packet.octets();
        // In links.pcapng the comment names the link.
        Line line = new Line(
                frame.source(),
                packet.comment().substring(0, Math.min(packet.comment().length(), 64)));
        switch (packet.dissector()) {
            case "mtp3" -> delivery.mtp3(frame, octets);
            case "isup" -> withoutLabel(frame, Isup.ISUP, octets);
            case "bicc" -> withoutLabel(frame, Isup.BICC, octets);
            case "q931" -> delivery.message(frame, new Route.Unknown(), Dss1.CODEC, octets);
            case "q2931" -> delivery.message(frame, new Route.Unknown(), Dss2.CODEC, octets);
            case "sip" -> delivery.message(frame, new Route.Unknown(), Sip.CODEC, octets);
            case "m3ua", "m2pa", "m2ua", "iua" -> adaptations.read(frame, octets);
            case "mtp2" -> links.mtp2(frame, line, octets);
            case "lapd" -> links.lapd(frame, line, octets);
            case "sscop" -> links.sscop(frame, line, new Route.Unknown(), octets);
            default ->
                passOver(
                        frame,
                        "the exported protocol '" + packet.dissector().replaceAll("(?s)(?<=.{32}).+|[^ -~]", "") + "'");
        }
    }

    private void withoutLabel(Frame frame, int serviceIndicator, Octets fromCic) {
        delivery.message(
                frame,
                new Route.Unknown(),
                Isup.CODEC,
                Octets.of(serviceIndicator, 0, 0, 0, 0).concat(fromCic));
    }

    private void passOver(Frame frame, String what) {
        unsupportedFrames++;
        if (unsupported.size() < MOST_NAMED && unsupported.add(what)) {
            delivery.warn(frame.number(), what + " is not supported, so such frames are passed over");
        }
    }

    /** One of the links that a capture may hold side by side. */
    private record Line(int source, String name) {}
}
