package org.sigcert.codecs.pdu;

import java.util.Optional;
import java.util.function.Consumer;

/** A link layer PDU, or where and why the octets are not one. */
public sealed interface Parsed<T> {
    record Valid<T>(T pdu) implements Parsed<T> {}

    record Invalid<T>(int offset, String cause) implements Parsed<T> {}

    default Optional<T> value() {
        return this instanceof Valid<T> valid ? Optional.of(valid.pdu()) : Optional.empty();
    }

    /** Calls one of the two. */
    default void match(Consumer<T> pdu, Consumer<String> fault) {
        if (this instanceof Valid<T> valid) {
            pdu.accept(valid.pdu());
        } else if (this instanceof Invalid<T> invalid) {
            fault.accept(invalid.cause());
        }
    }
}
