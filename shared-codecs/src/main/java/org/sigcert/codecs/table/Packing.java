package org.sigcert.codecs.table;

import java.util.Arrays;
import java.util.List;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Value;

/** Numbers that lie side by side in a word of bits. */
final class Packing {
    private final Field[] fields;
    private final int[] widths;
    private final int[] shifts;
    private final boolean lowFirst;

    /** With {@code narrowLast}, the last field takes the bits that the others leave. */
    Packing(int bits, List<Field> fields, boolean lowFirst, boolean narrowLast) {
        this.fields = fields.toArray(Field[]::new);
        this.lowFirst = lowFirst;
        widths = new int[fields.size()];
        shifts = new int[fields.size()];
        int used = 0;
        for (int i = 0; i < widths.length; i++) {
            int declared = fields.get(i).bits();
            widths[i] = narrowLast && i == widths.length - 1 ? Math.min(declared, bits - used) : declared;
            shifts[i] = lowFirst ? used : bits - used - widths[i];
            used += widths[i];
        }
        if (used != bits || bits > 56 || Arrays.stream(widths).anyMatch(width -> width < 1)) {
            throw new IllegalArgumentException(fields + " do not fill " + bits + " bits");
        }
    }

    /** Splits a word that was read from an offset up to the present position. */
    void unpack(long word, int from, Reading in, Parts parts) {
        for (int i = 0; i < widths.length; i++) {
            Value value = Value.of((word >>> shifts[i]) & ((1L << widths[i]) - 1));
            parts.values().put(fields[i], value);
            if (in.drawing()) {
                int lowOctet = shifts[i] / 8;
                int highOctet = (shifts[i] + widths[i] - 1) / 8;
                int offset = lowFirst ? from + lowOctet : in.position() - 1 - highOctet;
                in.draw(fields[i], value, offset, highOctet - lowOctet + 1);
            }
        }
    }

    long pack(Writing out) {
        long word = 0;
        for (int i = 0; i < widths.length; i++) {
            word |= out.numberOf(fields[i], widths[i]) << shifts[i];
        }
        return word;
    }

    Field first() {
        return fields[0];
    }

    List<Field> fields() {
        return List.of(fields);
    }
}
