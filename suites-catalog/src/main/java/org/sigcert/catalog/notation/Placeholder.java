package org.sigcert.catalog.notation;

import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.MessageType;

/** In a template, stands for the type of message or element whose code an answer gives, in the field {@link #CODE}. */
public interface Placeholder {
    Field CODE = Field.number("code", 8);

    interface OfMessage extends MessageType {
        MessageType withCode(int code);
    }

    interface OfElement extends ElementType {
        ElementType withCode(int code);
    }
}
