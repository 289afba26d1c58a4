package org.sigcert.codecs.sip;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sigcert.codecs.message.Composite;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;

/** Gives out the values of one message or element as text, and refuses those that do not fit or were never asked for. */
final class Spelling {
    private final Composite source;
    private final List<Field> placed = new ArrayList<>();
    private final List<ElementType> placedTypes = new ArrayList<>();

    private Spelling(Composite source) {
        this.source = source;
    }

    static <T> T of(Composite source, Function<Spelling, T> writer) {
        Spelling out = new Spelling(source);
        T written = writer.apply(out);
        for (Field field : source.values().keySet()) {
            if (!out.placed.contains(field)) {
                throw out.refusal("there is no place for the field '" + field + "'");
            }
        }
        for (Element element : source.elements()) {
            if (!out.placedTypes.contains(element.type())) {
                throw out.refusal("there is no place for " + element.type().title());
            }
        }
        return written;
    }

    /** A line break is refused, so that no value can add a header of its own. */
    Optional<String> text(Field field) {
        Value value = source.values().get(field);
        if (value == null) {
            return Optional.empty();
        }
        placed.add(field);
        String text = value instanceof Octets octets ? Text.of(octets) : value.toString();
        if (text.indexOf('\r') >= 0 || text.indexOf('\n') >= 0) {
            throw refusal("the " + field + " has a line break in it");
        }
        if (field.kind() == Field.Kind.NUMBER) {
            try {
                Text.number(text, field);
            } catch (Malformed e) {
                throw refusal(e.reason);
            }
        }
        return Optional.of(text);
    }

    String text(Field field, String fallback) {
        return text(field).orElse(fallback);
    }

    String required(Field field) {
        return text(field).orElseThrow(() -> refusal("the " + field + " is missing"));
    }

    Optional<String> verbatim() {
        return text(Element.CONTENTS);
    }

    /** The value after a prefix, or nothing. */
    String after(String prefix, Field field) {
        Optional<String> text = text(field);
        return text.isPresent() ? prefix + text.get() : "";
    }

    String parameter(String name, Field field) {
        Optional<String> text = text(field);
        return text.isPresent() ? ";" + name + "=" + text.get() : "";
    }

    List<Element> elements(Predicate<ElementType> wanted) {
        List<Element> elements = new ArrayList<>();
        for (Element element : source.elements()) {
            if (wanted.test(element.type())) {
                elements.add(element);
                placedTypes.add(element.type());
            }
        }
        return elements;
    }

    IllegalArgumentException refusal(String cause) {
        String title = source instanceof Message message
                ? message.type().title()
                : ((Element) source).type().title();
        return new IllegalArgumentException(title + ": " + cause);
    }
}
