package org.sigcert.simulator.exchange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;

/** Reading and attaching the elements of a message. */
final class Elements {
    private Elements() {}

    static OptionalLong number(Message message, ElementType type, Field field) {
        return message.first(type).map(it -> it.number(field)).orElse(OptionalLong.empty());
    }

    static boolean isSet(Message message, ElementType type, Field field) {
        return number(message, type, field).orElse(0) == 1;
    }

    /** Sets one field, in an element that is added if need be. */
    static Message set(Message message, ElementType type, Field field, long value) {
        return replace(message, message.first(type).orElse(Element.of(type)).with(field, value));
    }

    /** Puts an element in place of those of its type, or at the end. */
    static Message replace(Message message, Element element) {
        return message.first(element.type()).isEmpty()
                ? message.plus(element)
                : map(message, it -> it.type().equals(element.type()) ? element : it);
    }

    static Message plus(Message message, List<Element> more) {
        return new Message(message.type(), message.values(), concat(message.elements(), more));
    }

    static Message without(Message message, ElementType... types) {
        return filter(message, it -> !List.of(types).contains(it.type()));
    }

    static Message filter(Message message, Predicate<Element> kept) {
        return new Message(
                message.type(),
                message.values(),
                message.elements().stream().filter(kept).toList());
    }

    static Message map(Message message, UnaryOperator<Element> change) {
        return new Message(
                message.type(),
                message.values(),
                message.elements().stream().map(change).toList());
    }

    /** The same contents, as an element of the other protocol. */
    static Element recast(Element element, ElementType type) {
        return Element.of(type).with(Element.CONTENTS, element.type().contents(element));
    }

    @SafeVarargs
    static List<Element> concat(List<Element>... lists) {
        List<Element> all = new ArrayList<>();
        for (List<Element> list : lists) {
            all.addAll(list);
        }
        return List.copyOf(all);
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
