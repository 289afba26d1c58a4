package org.sigcert.codecs.sip;

import org.sigcert.codecs.message.MessageType;
import org.sigcert.codecs.message.Protocol;

/** The kinds of request. */
public enum SipMethod implements MessageType {
    INVITE,
    ACK,
    BYE,
    CANCEL,
    PRACK,
    UPDATE,
    OPTIONS,
    INFO,
    REFER,
    NOTIFY,
    SUBSCRIBE,
    MESSAGE,
    REGISTER,
    PUBLISH;

    /** The method of this name, known or not. Case matters. */
    public static MessageType named(String name) {
        for (SipMethod method : values()) {
            if (method.name().equals(name)) {
                return method;
            }
        }
        return new Other(name);
    }

    @Override
    public Protocol protocol() {
        return Sip.CODEC;
    }

    @Override
    public int code() {
        return codeOf(name());
    }

    @Override
    public String title() {
        return name();
    }

    /** Negative, so that no method shares its code with a response. */
    private static int codeOf(String name) {
        return name.hashCode() | Integer.MIN_VALUE;
    }

    private record Other(String title) implements MessageType {
        @Override
        public Protocol protocol() {
            return Sip.CODEC;
        }

        @Override
        public int code() {
            return codeOf(title);
        }
    }
}
