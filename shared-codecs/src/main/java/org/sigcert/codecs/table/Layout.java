package org.sigcert.codecs.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;

/** How some fields lie in octets. {@link Layouts} makes them; {@link Reading} and {@link Writing} follow them. */
public abstract class Layout {
    private final List<Field> fields;

    Layout(List<Field> fields) {
        this.fields = fields.stream().distinct().toList();
    }

    public final List<Field> fields() {
        return fields;
    }

    /** Those of an element that has this layout, which may also be given as it stands or with octets to spare. */
    final List<Field> fieldsOfElement() {
        List<Field> all = new ArrayList<>(fields);
        for (Field field : List.of(Layouts.EXCESS, Element.CONTENTS)) {
            if (!all.contains(field)) {
                all.add(field);
            }
        }
        return Collections.unmodifiableList(all);
    }

    /** The fewest octets that this layout takes. */
    public int minimumLength() {
        return 0;
    }

    abstract void read(Reading in, Parts parts) throws Unreadable;

    abstract void write(Writing out);

    static List<Field> fieldsOf(List<? extends Layout> layouts) {
        return layouts.stream().flatMap(it -> it.fields().stream()).toList();
    }
}
