package org.sigcert.codecs.table;

import java.util.List;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Octets;

/** A length octet, and so many octets. */
final class Counted extends Layout {
    private final Field field;

    Counted(Field field) {
        super(List.of(field));
        this.field = field;
    }

    @Override
    public int minimumLength() {
        return 1;
    }

    @Override
    void read(Reading in, Parts parts) throws Unreadable {
        in.need(1, "length of the " + field);
        int from = in.position();
        int length = in.next();
        in.need(length, "end of the " + field);
        in.put(parts.values(), field, in.take(length), from);
    }

    @Override
    void write(Writing out) {
        Octets octets = out.octetsOf(field);
        out.count(octets.length(), 1, "the length of the " + field).octets(octets);
    }
}
