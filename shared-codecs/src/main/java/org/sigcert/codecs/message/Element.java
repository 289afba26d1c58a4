package org.sigcert.codecs.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A parameter or information element. Some, such as ISUP's access transport, hold further elements. */
public record Element(ElementType type, Map<Field, Value> values, List<Element> elements) implements Composite {
    /**
     * Contents that are written as they stand, in place of the type's own fields. Unknown and unreadable elements are
     * decoded into this, and a test sends broken contents through it.
     */
    public static final Field CONTENTS = Field.octets("contents");

    public Element {
        values = FieldValues.sealed(values);
        elements = elements.isEmpty() ? List.of() : List.copyOf(elements);
    }

    public static Element of(ElementType type) {
        return new Element(type, Map.of(), List.of());
    }

    public Element with(Field field, Value value) {
        return new Element(type, FieldValues.with(values, field, value), elements);
    }

    public Element with(Field field, long number) {
        return with(field, Value.of(number));
    }

    public Element plus(Element element) {
        List<Element> more = new ArrayList<>(elements);
        more.add(element);
        return new Element(type, values, more);
    }
}
