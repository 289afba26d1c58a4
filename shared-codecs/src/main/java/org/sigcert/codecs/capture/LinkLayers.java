package org.sigcert.codecs.capture;

import java.util.HashMap;
import java.util.Map;
import org.sigcert.codecs.dss1.Dss1;
import org.sigcert.codecs.dss2.Dss2;
import org.sigcert.codecs.lapd.LapdFrame;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.mtp2.SignalUnit;
import org.sigcert.codecs.pcap.Direction;
import org.sigcert.codecs.pcap.Frame;
import org.sigcert.codecs.pdu.CheckSequence;
import org.sigcert.codecs.pdu.Unsigned;
import org.sigcert.codecs.sscop.SscopPdu;
import org.sigcert.codecs.sscop.SscopType;

/** MTP2, LAPD and SSCOP, which number their messages and may send them again. */
final class LinkLayers {
    private static final int LONG_UNIT = 63;

    private final Delivery delivery;
    private final Flows<Object, Link> links = new Flows<>(Link::new);

    LinkLayers(Delivery delivery) {
        this.delivery = delivery;
    }

    /** @param line equal for the frames of one link, in both directions */
    void mtp2(Frame frame, Object line, Octets octets) {
        Link link = links.get(line);
        int indicated = octets.length() < 3 ? LONG_UNIT : octets.at(2) & LONG_UNIT;
        if (indicated < LONG_UNIT && (octets.length() == 3 + indicated || octets.length() == 5 + indicated)) {
            link.trailer = octets.length() == 5 + indicated ? Trailer.PRESENT : Trailer.ABSENT;
        }
        // The length of a long unit does not show whether a check sequence follows, but the short ones before it do.
        boolean checked = link.trailer != Trailer.ABSENT && CheckSequence.ends(octets);
        Octets bare = checked || link.trailer == Trailer.PRESENT ? CheckSequence.strip(octets) : octets;
        SignalUnit unit = delivery.valid(frame, "MTP2", SignalUnit.decode(bare));
        if (unit == null || unit.isFillIn()) {
            return;
        }
        if (unit.isMessage()) {
            // Many captures give no direction, but the routing label's point codes tell the two apart.
            long pointCodes =
                    frame.direction() != Direction.UNKNOWN || unit.contents().length() < 5
                            ? 0
                            : Unsigned.read(unit.contents(), 1, 4) & ~0xf0L;
            Sender sender = link.sender(frame, pointCodes, 7);
            sender.checking |= checked;
            if (sender.checking && link.trailer != Trailer.ABSENT && !checked) {
                delivery.warn(frame.number(), "MTP2: the check sequence is wrong");
            } else if (sender.repeats.isNew(unit.fsn(), unit.contents())) {
                delivery.mtp3(frame, unit.contents());
            }
        } else if (unit.status()
                .filter(it -> it.compareTo(SignalUnit.Status.SIOS) <= 0)
                .isPresent()) {
            link.senders.clear();
        }
    }

    void lapd(Frame frame, Object line, Octets octets) {
        LapdFrame lapd = delivery.valid(frame, "LAPD", LapdFrame.decode(octets));
        if (lapd == null || lapd.sapi() != LapdFrame.CALL_CONTROL_SAPI) {
            return;
        }
        Link link = links.get(line);
        if (lapd.type() == LapdFrame.FrameType.SABME) {
            link.senders.keySet().removeIf(origin -> origin.address() >> 1 == lapd.tei());
        } else if (lapd.type() == LapdFrame.FrameType.UI
                || (lapd.type() == LapdFrame.FrameType.I
                        && link.sender(frame, (lapd.tei() << 1) | (lapd.cr() ? 1 : 0), 7)
                                .repeats
                                .isNew(lapd.ns(), lapd.information()))) {
            delivery.message(frame, new Route.DataLink(lapd.sapi(), lapd.tei()), Dss1.CODEC, lapd.information());
        }
    }

    void sscop(Frame frame, Object line, Route route, Octets octets) {
        SscopPdu pdu = SscopPdu.decode(octets).orElse(null);
        if (pdu == null) {
            delivery.warn(frame.number(), "SSCOP: the type is unknown or the length does not suit it");
            return;
        }
        Link link = links.get(line);
        if (pdu.type() == SscopType.BGAK || pdu.type() == SscopType.RSAK || pdu.type() == SscopType.ERAK) {
            link.senders.clear();
        } else if (pdu.type() == SscopType.UD
                || (pdu.type() == SscopType.SD
                        && link.sender(frame, route.hashCode(), 24).repeats.isNew(pdu.number(), pdu.data()))) {
            delivery.message(frame, route, Dss2.CODEC, pdu.data());
        }
    }

    private enum Trailer {
        UNKNOWN,
        ABSENT,
        PRESENT
    }

    private record Origin(Direction direction, long address) {}

    private static final class Sender {
        final Repeats repeats;
        /** Whether it has sent a right check sequence. Some gateways and cards never fill it in. */
        boolean checking;

        Sender(int sequenceBits) {
            repeats = new Repeats(sequenceBits);
        }
    }

    private static final class Link implements Flows.Flow {
        private static final int MOST_SENDERS = 256;

        final Map<Origin, Sender> senders = new HashMap<>();
        Trailer trailer = Trailer.UNKNOWN;

        Sender sender(Frame frame, long address, int sequenceBits) {
            if (senders.size() > MOST_SENDERS) {
                senders.clear();
            }
            return senders.computeIfAbsent(new Origin(frame.direction(), address), key -> new Sender(sequenceBits));
        }

        @Override
        public int weight() {
            return senders.values().stream()
                    .mapToInt(sender -> sender.repeats.weight())
                    .sum();
        }
    }
}
