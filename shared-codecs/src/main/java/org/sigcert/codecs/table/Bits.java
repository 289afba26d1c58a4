package org.sigcert.codecs.table;

import java.util.List;
import org.sigcert.codecs.message.Field;

/** Whole octets filled with numbers. */
final class Bits extends Layout {
    private final int length;
    private final boolean lowFirst;
    private final Packing packing;

    Bits(int length, List<Field> fields, boolean lowFirst, boolean narrowLast) {
        super(fields);
        this.length = length;
        this.lowFirst = lowFirst;
        this.packing = new Packing(8 * length, fields, lowFirst, narrowLast);
    }

    @Override
    public int minimumLength() {
        return length;
    }

    @Override
    void read(Reading in, Parts parts) throws Unreadable {
        in.need(length, fields().get(0));
        int from = in.position();
        long word = 0;
        for (int i = 0; i < length; i++) {
            word |= (long) in.next() << shift(i);
        }
        packing.unpack(word, from, in, parts);
    }

    @Override
    void write(Writing out) {
        long word = packing.pack(out);
        for (int i = 0; i < length; i++) {
            out.octet((int) (word >>> shift(i)));
        }
    }

    private int shift(int index) {
        return 8 * (lowFirst ? index : length - 1 - index);
    }
}
