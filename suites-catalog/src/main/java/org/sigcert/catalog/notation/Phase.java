package org.sigcert.catalog.notation;

/** The parts of a run. Recovery replaces whatever is left of a run that has gone wrong. */
public enum Phase {
    PREAMBLE("preamble"),
    BODY("test body"),
    CHECK("state check"),
    POSTAMBLE("postamble"),
    RECOVERY("recovery");

    private final String words;

    Phase(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
