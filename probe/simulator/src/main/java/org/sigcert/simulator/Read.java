package org.sigcert.simulator;

import java.util.List;
import java.util.Optional;
import org.sigcert.codecs.message.Composite;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.sip.SipElement;
import org.sigcert.codecs.sip.SipFields;

/** Reads the fields of a message. What is absent reads as empty, or as -1. */
public final class Read {
    private Read() {}

    /** The first element at the end of a path. */
    public static Optional<Element> at(Composite parent, ElementType first, ElementType... further) {
        Optional<Element> found = parent.first(first);
        for (ElementType type : further) {
            found = found.flatMap(it -> it.first(type));
        }
        return found;
    }

    public static long number(Composite subject, Field field) {
        return subject.number(field).orElse(-1);
    }

    public static long number(Composite parent, ElementType type, Field field) {
        return parent.first(type).map(it -> number(it, field)).orElse(-1L);
    }

    public static String text(Composite subject, Field field) {
        return subject.value(field).map(Value::toString).orElse("");
    }

    public static String text(Composite parent, ElementType type, Field field) {
        return parent.first(type).map(it -> text(it, field)).orElse("");
    }

    public static List<String> tokens(Composite parent, SipElement header) {
        return parent.all(header).stream().map(it -> text(it, SipFields.TOKEN)).toList();
    }
}
