package org.sigcert.codecs.pdu;

import org.sigcert.codecs.message.Octets;

/** Whole numbers in a PDU, most significant octet first. */
public final class Unsigned {
    private Unsigned() {}

    public static long read(Octets octets, int offset, int width) {
        long value = 0;
        for (int i = 0; i < width; i++) {
            value = value << 8 | octets.at(offset + i);
        }
        return value;
    }

    public static Octets write(long value, int width) {
        requireFit("a number", value, 8 * width);
        int[] octets = new int[width];
        for (int i = 0; i < width; i++) {
            octets[i] = (int) (value >> (8 * (width - 1 - i)));
        }
        return Octets.of(octets);
    }

    /** @throws IllegalArgumentException rather than let a value be cut to its field */
    public static void requireFit(String name, long value, int bits) {
        if (value >>> bits != 0) {
            throw new IllegalArgumentException(name + " of " + value + " does not fit in " + bits + " bits");
        }
    }
}
