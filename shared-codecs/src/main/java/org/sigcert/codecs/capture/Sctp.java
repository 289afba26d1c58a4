package org.sigcert.codecs.capture;

import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sip.Sip;

/** The chunks of SCTP packets. */
final class Sctp {
    private static final int COMMON_HEADER = 12;
    private static final int CHUNK_HEADER = 4;
    private static final int DATA_HEADER = 16;

    private static final int DATA = 0;
    private static final int INIT = 1;
    private static final int INIT_ACK = 2;
    private static final int INTERLEAVED_DATA = 64;

    private static final int FIRST_FRAGMENT = 2;
    private static final int LAST_FRAGMENT = 1;

    private final Delivery delivery;
    private final Adaptations adaptations;
    private final Flows<Long, SctpFlow> flows;

    Sctp(Delivery delivery, Adaptations adaptations) {
        this.delivery = delivery;
        this.adaptations = adaptations;
        this.flows = new Flows<>(() -> new SctpFlow(delivery));
    }

    void read(Datagram packet) {
        int end = packet.payload().length();
        int at = COMMON_HEADER;
        while (end - at >= CHUNK_HEADER) {
            int type = packet.number(at, 1);
            int length = packet.number(at + 2, 2);
            if (length > end - at || length < (type == DATA ? DATA_HEADER : CHUNK_HEADER)) {
                break;
            }
            if (type == DATA) {
                data(packet, at, length);
            } else if ((type == INIT || type == INIT_ACK) && length >= 8) {
                // The far end will send under this tag, and counts afresh even if the tag was used before.
                flows.end(sender(packet.number(2, 2), packet.number(0, 2), packet.number(at + 4, 4)));
            } else if (type == INTERLEAVED_DATA) {
                delivery.warn(packet.frame().number(), "SCTP: I-DATA chunks are not supported");
            }
            at += (length + 3) & ~3;
        }
        if (packet.cut()) {
            delivery.warn(packet.frame().number(), "SCTP: the packet was captured only in part");
        } else if (end - at >= CHUNK_HEADER) {
            delivery.warn(packet.frame().number(), "SCTP: a chunk's length does not fit the packet");
        }
    }

    void finish() {
        flows.endAll();
    }

    private void data(Datagram packet, int at, int length) {
        SctpFlow flow = flows.get(sender(packet.number(0, 2), packet.number(2, 2), packet.number(4, 4)));
        int flags = packet.number(at + 1, 1);
        Octets message = flow.add(
                packet.number(at + 4, 4),
                new SctpFlow.Chunk(
                        packet.frame().number(),
                        (flags & FIRST_FRAGMENT) != 0,
                        (flags & LAST_FRAGMENT) != 0,
                        packet.payload().slice(at + DATA_HEADER, at + length)));
        if (message == null) {
            return;
        }
        if (isAdaptation(packet.number(at + 12, 4)) || Adaptations.lengthAt(message, 0) > 0) {
            adaptations.read(packet.frame(), message);
        } else if (SipStart.at(message, 0) == SipStart.YES) {
            delivery.message(packet.frame(), packet.ends().route(), Sip.CODEC, message);
        }
    }

    /** The payload protocol identifiers of IUA, M2UA, M3UA and M2PA. */
    private static boolean isAdaptation(int identifier) {
        return (identifier >= 1 && identifier <= 3) || identifier == 5;
    }

    /** Names one direction of an association. It has no addresses, because a multi-homed sender retransmits by another path. */
    private static long sender(long sourcePort, long destinationPort, int verificationTag) {
        return (sourcePort << 48) | (destinationPort << 32) | Integer.toUnsignedLong(verificationTag);
    }
}
