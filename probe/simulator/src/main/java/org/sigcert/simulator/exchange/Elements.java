package org.sigcert.simulator.exchange;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Value;

/** Reading and attaching the elements of a message. */
final class Elements {
    private Elements() {}

    static OptionalLong number(Message message, ElementType type, Field field) {
        return message.first(type).map(it -> it.number(field)).orElse(OptionalLong.empty());
    }

    /** Empty if the element or the field is absent. */
    static String text(Message message, ElementType type, Field field) {
        return message.first(type)
                .flatMap(it -> it.value(field))
                .map(Value::toString)
                .orElse("");
    }

    /** A DSS1 message with its elements in ascending order, as Q.931 wants them. */
    static Message sorted(Dss1Message type, List<Element> elements) {
        return new Message(
                type,
                Map.of(),
                elements.stream()
                        .sorted(Comparator.comparingInt(it -> it.type().code()))
                        .toList());
    }
}
