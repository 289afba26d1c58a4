package org.sigcert.codecs.sip;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sigcert.codecs.message.Composite;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;

/** Gives out the values of one message or element as text, and refuses those that do not fit or were never asked for. */
final class Spelling {
    private final Composite source;
    private final Set<Field> placed = new HashSet<>();
    private final Set<ElementType> placedTypes = new HashSet<>();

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
        placed.add(field);
        Optional<String> text =
                source.value(field).map(it -> it instanceof Octets octets ? Text.of(octets) : it.toString());
        if (text.filter(it -> it.contains("\r") || it.contains("\n")).isPresent()) {
            throw refusal("the " + field + " has a line break in it");
        }
        if (field.kind() == Field.Kind.NUMBER && text.isPresent()) {
            try {
                Text.number(text.get(), field);
            } catch (Malformed e) {
                throw refusal(e.reason);
            }
        }
        return text;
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
        return text(field).map(it -> prefix + it).orElse("");
    }

    String parameter(String name, Field field) {
        return after(";" + name + "=", field);
    }

    List<Element> elements(Predicate<ElementType> wanted) {
        List<Element> elements =
                source.elements().stream().filter(it -> wanted.test(it.type())).toList();
        elements.forEach(it -> placedTypes.add(it.type()));
        return elements;
    }

    IllegalArgumentException refusal(String cause) {
        String title = source instanceof Message message
                ? message.type().title()
                : ((Element) source).type().title();
        return new IllegalArgumentException(title + ": " + cause);
    }
}
