package org.sigcert.catalog.ts186002_4.system;

import java.util.List;
import org.sigcert.catalog.notation.Placeholder;
import org.sigcert.codecs.isup.Isup;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Protocol;
import org.sigcert.codecs.table.UnknownMessage;

/** Messages and parameters that ISUP does not have. */
final class Unassigned {
    /** In a pattern, it covers every such message. */
    static final MessageType MESSAGE = new AnyMessage();

    static final ElementType PARAMETER = new AnyParameter();

    private Unassigned() {}

    private record AnyMessage() implements Placeholder.OfMessage {
        @Override
        public MessageType withCode(int code) {
            return IsupMessage.byCode(code);
        }

        @Override
        public boolean covers(MessageType other) {
            return other instanceof UnknownMessage;
        }

        @Override
        public Protocol protocol() {
            return Isup.CODEC;
        }

        @Override
        public int code() {
            return -1;
        }

        @Override
        public String title() {
            return "an unknown message";
        }
    }

    private record AnyParameter() implements Placeholder.OfElement {
        @Override
        public ElementType withCode(int code) {
            return IsupParameter.byCode(code);
        }

        @Override
        public int code() {
            return -1;
        }

        @Override
        public String title() {
            return "an unknown parameter";
        }

        @Override
        public List<Field> fields() {
            return List.of(Element.CONTENTS);
        }

        @Override
        public Octets contents(Element element) {
            return (Octets) element.value(Element.CONTENTS).orElse(Octets.EMPTY);
        }
    }
}
