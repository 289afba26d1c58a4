package org.sigcert.codecs.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.sigcert.codecs.message.Field;

/** Subfields in any order, each at most once. They are written in the order of the element's values. */
final class AnyOrder extends Layout {
    private final Map<Integer, Subfield> byIdentifier = new HashMap<>();
    private final Map<Field, Subfield> byField = new HashMap<>();

    AnyOrder(List<Subfield> subfields) {
        super(fieldsOf(subfields));
        for (Subfield subfield : subfields) {
            byIdentifier.put(subfield.identifier, subfield);
            subfield.fields().forEach(field -> byField.put(field, subfield));
        }
    }

    @Override
    void read(Reading in, Parts parts) throws Unreadable {
        Set<Subfield> seen = new HashSet<>();
        while (in.remaining() > 0) {
            Subfield subfield = byIdentifier.get(in.peek());
            if (subfield == null || !seen.add(subfield)) {
                return;
            }
            subfield.read(in, parts);
        }
    }

    @Override
    void write(Writing out) {
        out.fieldsInOrder().stream()
                .map(byField::get)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(out::put);
    }
}
