package org.sigcert.codecs.pcap;

/** Which way a packet went, as seen by whoever recorded it. */
public enum Direction {
    UNKNOWN(0),
    INBOUND(1),
    OUTBOUND(2);

    /** The two low bits of a pcapng packet's flags. */
    final int flags;

    Direction(int flags) {
        this.flags = flags;
    }

    static Direction ofFlags(int flags) {
        return switch (flags & 3) {
            case 1 -> INBOUND;
            case 2 -> OUTBOUND;
            default -> UNKNOWN;
        };
    }
}
