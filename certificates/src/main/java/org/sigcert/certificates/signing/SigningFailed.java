package org.sigcert.certificates.signing;

/** A document could not be signed. Nothing was issued, so it can be tried again. */
public final class SigningFailed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SigningFailed(RuntimeException cause) {
        super("The document could not be signed: " + cause.getMessage(), cause);
    }
}
