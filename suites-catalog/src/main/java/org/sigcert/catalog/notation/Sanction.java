package org.sigcert.catalog.notation;

/** What follows when a message is missing or unexpected. */
public enum Sanction {
    FAIL,
    INCONC,
    /** The run is tidied up and its reason says so, but the verdict stands. Allowed in a postamble alone. */
    NOTE,
    /** The run goes on. Allowed in a postamble and in the recovery alone. */
    IGNORE;

    public boolean judges() {
        return this == FAIL || this == INCONC;
    }
}
