package org.sigcert.codecs.capture;

import java.util.Set;
import org.sigcert.codecs.dss1.Dss1;
import org.sigcert.codecs.dss2.Dss2;
import org.sigcert.codecs.isup.Isup;
import org.sigcert.codecs.lapd.LapdFrame;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Protocol;
import org.sigcert.codecs.mtp2.SignalUnit;
import org.sigcert.codecs.pdu.CheckSequence;
import org.sigcert.codecs.sip.Sip;
import org.sigcert.codecs.sscop.SscopPdu;
import org.sigcert.codecs.table.UnknownMessage;

/**
 * UDP carries SIP, SCTP, or the frames of a link that a gateway passes on. Those have no port of their own, so two
 * sockets count as a link from the first well-formed message between them.
 */
final class Udp {
    private static final int HEADER = 8;
    private static final int SCTP_PORT = 9899;

    private final Delivery delivery;
    private final LinkLayers links;
    private final Sctp sctp;
    private final Flows<Set<Ends>, Tunnel> tunnels = new Flows<>(Tunnel::new);

    Udp(Delivery delivery, LinkLayers links, Sctp sctp) {
        this.delivery = delivery;
        this.links = links;
        this.sctp = sctp;
    }

    void read(Datagram datagram) {
        Ends ends = datagram.ends();
        Octets payload = datagram.payload().from(HEADER);
        if (ends.sourcePort() == SCTP_PORT || ends.destinationPort() == SCTP_PORT) {
            sctp.read(new Datagram(datagram.frame(), datagram.hosts(), payload, datagram.cut()));
            return;
        }
        Set<Ends> line = ends.bothWays();
        Tunnel tunnel = tunnels.get(line);
        boolean sip = SipStart.at(payload, 0) == SipStart.YES;
        if (!sip && tunnel.layer == Layer.NONE) {
            tunnel.layer = Layer.of(payload);
        }
        if ((sip || tunnel.layer != Layer.NONE) && datagram.cut()) {
            delivery.warn(datagram.frame().number(), "UDP: the datagram was captured only in part");
            return;
        }
        if (sip) {
            delivery.message(datagram.frame(), ends.route(), Sip.CODEC, payload);
            return;
        }
        switch (tunnel.layer) {
            case MTP2 -> links.mtp2(datagram.frame(), line, payload);
            case LAPD -> links.lapd(datagram.frame(), line, payload);
            case LAPD_WITH_FCS -> links.lapd(datagram.frame(), line, CheckSequence.strip(payload));
            case SSCOP -> links.sscop(datagram.frame(), line, ends.route(), payload);
            case NONE -> {}
        }
    }

    private enum Layer {
        NONE,
        MTP2,
        LAPD,
        LAPD_WITH_FCS,
        SSCOP;

        static Layer of(Octets payload) {
            Octets stripped = CheckSequence.strip(payload);
            if (isLapd(payload) || isLapd(stripped)) {
                return isLapd(payload) && !CheckSequence.ends(payload) ? LAPD : LAPD_WITH_FCS;
            }
            if (isMtp2(payload) || isMtp2(stripped)) {
                return MTP2;
            }
            return SscopPdu.decode(payload)
                            .filter(pdu -> isKnown(Dss2.CODEC, pdu.data()))
                            .isPresent()
                    ? SSCOP
                    : NONE;
        }

        private static boolean isLapd(Octets octets) {
            return octets.length() > 0
                    && octets.at(0) >> 2 == LapdFrame.CALL_CONTROL_SAPI
                    && LapdFrame.decode(octets)
                            .value()
                            .filter(frame -> isKnown(Dss1.CODEC, frame.information()))
                            .isPresent();
        }

        private static boolean isMtp2(Octets octets) {
            return SignalUnit.decode(octets)
                    .value()
                    .filter(unit -> isKnown(Isup.CODEC, unit.contents()))
                    .isPresent();
        }

        private static boolean isKnown(Protocol protocol, Octets octets) {
            return protocol.decode(octets)
                    .wellFormed()
                    .filter(message -> !(message.type() instanceof UnknownMessage))
                    .isPresent();
        }
    }

    private static final class Tunnel implements Flows.Flow {
        Layer layer = Layer.NONE;

        @Override
        public int weight() {
            return Flows.OVERHEAD;
        }
    }
}
