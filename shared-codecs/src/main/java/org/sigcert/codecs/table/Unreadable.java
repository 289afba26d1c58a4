package org.sigcert.codecs.table;

/** Octets that break their layout. It has no stack trace, because it is an everyday event and becomes a fault. */
final class Unreadable extends Exception {
    private static final long serialVersionUID = 1;

    final int offset;
    final String reason;

    Unreadable(int offset, String reason) {
        super(reason, null, false, false);
        this.offset = offset;
        this.reason = reason;
    }
}
