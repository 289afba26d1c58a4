package org.sigcert.catalog.evidence;

/** Evidence from which no verdict can be recomputed. The message says why. */
public final class BadEvidence extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadEvidence(String message) {
        super(message);
    }

    public BadEvidence(String message, Throwable cause) {
        super(message, cause);
    }
}
