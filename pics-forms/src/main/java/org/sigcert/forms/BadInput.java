package org.sigcert.forms;

/** Input that cannot be used. The message is for the person who gave it: it names the item and the cause. */
public class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInput(String message) {
        super(message);
    }

    public BadInput(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same complaint, with the place (usually a file) in front. */
    public BadInput in(Object place) {
        return new BadInput(place + ": " + getMessage(), this);
    }
}
