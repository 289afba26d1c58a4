package org.sigcert.codecs.table;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Value;

/** All remaining octets, as they stand or as characters. */
final class Rest extends Layout {
    private final Field field;

    Rest(Field field) {
        super(List.of(field));
        this.field = field;
    }

    @Override
    void read(Reading in, Parts parts) {
        if (field.kind() == Field.Kind.OCTETS) {
            in.keepRest(field, parts.values());
            return;
        }
        int from = in.position();
        // Latin-1 rather than ASCII, so that an octet with bit 8 set survives.
        String text = new String(in.take(in.remaining()).toByteArray(), StandardCharsets.ISO_8859_1);
        in.put(parts.values(), field, Value.of(text), from);
    }

    @Override
    void write(Writing out) {
        if (field.kind() == Field.Kind.OCTETS) {
            out.octets(out.octetsOf(field));
            return;
        }
        String text = out.textOf(field);
        if (text.chars().anyMatch(character -> character > 0xff)) {
            throw out.refusal(field + " '" + text + "' has a character that does not fit in an octet");
        }
        text.chars().forEach(out::octet);
    }
}
