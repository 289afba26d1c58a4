package org.sigcert.codecs.message;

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
        return elements().stream().filter(it -> it.type().equals(type)).toList();
    }

    default Optional<Element> first(ElementType type) {
        return elements().stream().filter(it -> it.type().equals(type)).findFirst();
    }
}
