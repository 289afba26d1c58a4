package org.sigcert.codecs.capture;

import org.sigcert.codecs.message.Octets;

/** Tells a retransmission: it has the sequence number of a recent message, and the same octets. */
final class Repeats {
    private static final int WIDEST_WINDOW = 8192;

    private final int mask;
    private final int window;
    /** A sequence number and a checksum in each, at the index that the number's low bits give. */
    private long[] seen = new long[8];

    private int highest;
    private boolean started;

    Repeats(int sequenceBits) {
        mask = (int) ((1L << sequenceBits) - 1);
        window = (int) Math.min(WIDEST_WINDOW, 1L << (sequenceBits - 1));
    }

    boolean isNew(int number, Octets message) {
        long mark = ((long) number << 32) | Integer.toUnsignedLong(message.checksum());
        boolean recent = started && Integer.compareUnsigned((highest - number) & mask, window) < 0;
        if (recent && seen[number & (seen.length - 1)] == mark) {
            return false;
        }
        if (!recent) {
            highest = number;
        }
        started = true;
        while (seen.length < window && holdsAnother(number)) {
            grow();
        }
        seen[number & (seen.length - 1)] = mark;
        return true;
    }

    private boolean holdsAnother(int number) {
        long mark = seen[number & (seen.length - 1)];
        return mark != 0 && (int) (mark >>> 32) != number;
    }

    private void grow() {
        long[] before = seen;
        seen = new long[2 * before.length];
        for (long mark : before) {
            if (mark != 0) {
                seen[(int) (mark >>> 32) & (seen.length - 1)] = mark;
            }
        }
    }

    int weight() {
        return Flows.OVERHEAD + Long.BYTES * seen.length;
    }
}
