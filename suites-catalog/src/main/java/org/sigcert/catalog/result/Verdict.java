package org.sigcert.catalog.result;

/** The judgement of one case, or of one run of it. */
public enum Verdict {
    PASS(1),
    FAIL(5),
    INCONC(3),
    ERROR(4),
    NOT_SELECTED(0),
    NOT_RUN(2);

    private final int weight;

    Verdict(int weight) {
        this.weight = weight;
    }

    public boolean worseThan(Verdict other) {
        return weight > other.weight;
    }
}
