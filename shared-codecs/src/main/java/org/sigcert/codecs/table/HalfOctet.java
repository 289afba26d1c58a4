package org.sigcert.codecs.table;

import java.util.List;
import org.sigcert.codecs.message.Field;

/** Numbers in bits 4 to 1 of an octet whose high half is the element's identifier. */
final class HalfOctet extends Layout {
    private final Packing packing;

    HalfOctet(List<Field> fields) {
        super(fields);
        packing = new Packing(4, fields, false, false);
    }

    @Override
    public int minimumLength() {
        return 1;
    }

    @Override
    void read(Reading in, Parts parts) throws Unreadable {
        in.need(1, fields().get(0));
        int from = in.position();
        packing.unpack(in.next(), from, in, parts);
    }

    @Override
    void write(Writing out) {
        out.octet((int) packing.pack(out));
    }
}
