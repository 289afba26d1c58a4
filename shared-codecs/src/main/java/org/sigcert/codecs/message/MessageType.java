package org.sigcert.codecs.message;

/** A kind of message. Equal types are the same kind. */
public interface MessageType {
    Protocol protocol();

    int code();

    /** The name on a chart, such as {@code IAM} or {@code CALL PROCEEDING}. */
    String title();

    /** Whether a message of the other type will do where this one is awaited. */
    default boolean covers(MessageType other) {
        return equals(other);
    }
}
