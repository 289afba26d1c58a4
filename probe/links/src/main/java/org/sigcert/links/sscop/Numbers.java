package org.sigcert.links.sscop;

/** Sequence numbers are 24 bits on the wire. Here they count on for ever, so that they compare like any others. */
final class Numbers {
    private Numbers() {}

    /** The count nearest to a known one that has these low 24 bits. */
    static long near(long known, int wire) {
        return known + (((wire - (int) known) << 8) >> 8);
    }
}
