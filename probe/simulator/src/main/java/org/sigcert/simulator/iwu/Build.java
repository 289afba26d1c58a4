package org.sigcert.simulator.iwu;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.sip.SipElement;
import org.sigcert.codecs.sip.SipFields;

/** Puts messages together. */
final class Build {
    private Build() {}

    static Element element(ElementType type, Field field, long number) {
        return Element.of(type).with(field, number);
    }

    static Element element(ElementType type, Field field, String text) {
        return Element.of(type).with(field, Value.of(text));
    }

    static Element token(SipElement header, String token) {
        return element(header, SipFields.TOKEN, token);
    }

    static Message plus(Message message, List<Element> more) {
        return new Message(message.type(), message.values(), join(message.elements(), more));
    }

    static List<Element> join(List<Element> first, List<Element> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** The same fields under another name, such as a Contact's URI as a Request-URI. */
    static Element as(ElementType type, Element element) {
        return new Element(type, element.values(), type == SipElement.REQUEST_URI ? List.of() : element.elements());
    }
}
