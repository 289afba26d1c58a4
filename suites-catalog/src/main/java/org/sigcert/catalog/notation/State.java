package org.sigcert.catalog.notation;

/**
 * A state of the equipment that cases start or end in.
 *
 * @param name as it reads after "in"
 * @param preamble leads from idle to this state
 * @param check shows that the equipment is in this state; empty where the suite names no such check
 * @param postamble leads from this state, after its check, to idle
 */
public record State(String name, Step preamble, Step check, Step postamble) {
    public static State named(String name) {
        return new State(name, Steps.NOTHING, Steps.NOTHING, Steps.NOTHING);
    }

    public State reachedBy(Step... steps) {
        return new State(name, Steps.sequence(steps), check, postamble);
    }

    public State checkedBy(Step... steps) {
        return new State(name, preamble, Steps.sequence(steps), postamble);
    }

    public State leftBy(Step... steps) {
        return new State(name, preamble, check, Steps.sequence(steps));
    }
}
