package org.sigcert.codecs.capture;

/** Hands each TCP segment to its stream. */
final class Tcp {
    private static final int HEADER = 20;
    private static final int SYN = 0x02;
    private static final int ACK = 0x10;

    private final Delivery delivery;
    private final Flows<Ends, TcpStream> streams;

    Tcp(Delivery delivery, Adaptations adaptations) {
        this.delivery = delivery;
        this.streams = new Flows<>(() -> new TcpStream(new StreamFraming(delivery, adaptations)));
    }

    void read(Datagram segment) {
        int length = segment.payload().length();
        int from = length < HEADER ? 0 : 4 * (segment.number(12, 1) >> 4);
        if (from < HEADER || from > length) {
            return;
        }
        Ends ends = segment.ends();
        int flags = segment.number(13, 1);
        int sequence = segment.number(4, 4);
        if ((flags & ACK) != 0) {
            streams.find(ends.reversed()).ifPresent(answered -> answered.acknowledged(segment.number(8, 4)));
        }
        if ((flags & SYN) != 0) {
            streams.end(ends);
            sequence++;
        } else if (from == length) {
            return;
        }
        TcpStream stream = streams.get(ends);
        stream.add(
                sequence,
                new TcpStream.Segment(segment.frame(), ends, segment.payload().from(from)));
        if (segment.cut() && stream.carriesSignalling()) {
            delivery.warn(segment.frame().number(), "TCP: the segment was captured only in part");
        }
    }

    void finish() {
        streams.endAll();
    }
}
