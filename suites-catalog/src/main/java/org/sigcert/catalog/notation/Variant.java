package org.sigcert.catalog.notation;

import java.util.List;
import org.sigcert.forms.Condition;

/**
 * One way of running a case, with a run and a verdict of its own.
 *
 * @param name empty if the case has no other variant
 * @param repetition whether it does what an earlier variant does, except as its name says. Purposes and charts then
 *     give only what is new in that name, whose parts are separated by commas.
 */
public record Variant(String name, Condition selection, State start, Step body, State end, boolean repetition) {
    public static final List<Phase> PHASES = List.of(Phase.PREAMBLE, Phase.BODY, Phase.CHECK, Phase.POSTAMBLE);

    public Variant(String name, Condition selection, State start, Step body, State end) {
        this(name, selection, start, body, end, false);
    }

    public Step step(Phase phase) {
        return switch (phase) {
            case PREAMBLE -> start.preamble();
            case BODY -> body;
            case CHECK -> end.check();
            case POSTAMBLE -> end.postamble();
            case RECOVERY -> throw new IllegalArgumentException("The recovery belongs to the suite");
        };
    }
}
