package org.sigcert.codecs.message;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** What messages and elements have in common: values of fields, and elements in their order on the wire. */
public sealed interface Composite permits Message, Element {
    Map<Field, Value> values();

    List<Element> elements();

    default Optional<Value> value(Field field) {
        return Optional.ofNullable(values().get(field));
    }

    default OptionalLong number(Field field) {
        return values().get(field) instanceof Value.Whole whole
                ? OptionalLong.of(whole.number())
                : OptionalLong.empty();
    }

    default List<Element> all(ElementType type) {
        List<Element> found = new ArrayList<>(1);
        for (Element element : elements()) {
            if (element.type().equals(type)) {
                found.add(element);
            }
        }
        return Collections.unmodifiableList(found);
    }

    default Optional<Element> first(ElementType type) {
        for (Element element : elements()) {
            if (element.type().equals(type)) {
                return Optional.of(element);
            }
        }
        return Optional.empty();
    }
}
