package org.sigcert.codecs.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A message of any protocol: its type, the values of its header, and its elements. */
public record Message(MessageType type, Map<Field, Value> values, List<Element> elements) implements Composite {
    public Message {
        values = FieldValues.sealed(values);
        elements = List.copyOf(elements);
    }

    public static Message of(MessageType type) {
        return new Message(type, Map.of(), List.of());
    }

    public Message with(Field field, Value value) {
        return new Message(type, FieldValues.with(values, field, value), elements);
    }

    public Message with(Field field, long number) {
        return with(field, Value.of(number));
    }

    public Message plus(Element element) {
        List<Element> more = new ArrayList<>(elements);
        more.add(element);
        return new Message(type, values, more);
    }

    public Octets encode() {
        return type.protocol().encode(this);
    }
}
