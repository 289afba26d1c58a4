package org.sigcert.certificates.print;

/** A page does something that no page of Sigcert's does, so its text may not be what a reader sees. */
public final class Misprint extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Misprint(String clause) {
        super(clause);
    }
}
