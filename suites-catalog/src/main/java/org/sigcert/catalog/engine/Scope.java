package org.sigcert.catalog.engine;

import org.sigcert.catalog.notation.Conduct;
import org.sigcert.catalog.notation.Phase;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Rules;
import org.sigcert.catalog.notation.Sanction;
import org.sigcert.catalog.notation.Span;

/**
 * The phase and the complete rules under which a step runs.
 *
 * @param optional whether the run could have done without the step
 */
record Scope(Phase phase, Rules rules, boolean optional) {
    static Scope of(Conduct conduct, Phase phase) {
        return new Scope(phase, conduct.rules(phase), false);
    }

    Scope with(Rules inner) {
        return new Scope(phase, inner.inside(rules), optional);
    }

    Scope asOptional() {
        return new Scope(phase, rules, true);
    }

    Span patience() {
        return rules.patience().orElseThrow();
    }

    Sanction missing() {
        return allowed(rules.missing().orElseThrow());
    }

    Sanction unexpected() {
        return allowed(rules.unexpected().orElseThrow());
    }

    Sanction unexpectedOn(Port port) {
        return rules.exceptions().stream()
                .filter(it -> it.port().equals(port))
                .findFirst()
                .map(it -> allowed(it.sanction()))
                .orElseGet(this::unexpected);
    }

    /** For trouble that is not the equipment's fault, and so never gives FAIL. */
    Sanction blameless() {
        return missing().judges() ? Sanction.INCONC : missing();
    }

    private Sanction allowed(Sanction sanction) {
        if (!sanction.judges() && phase.compareTo(Phase.POSTAMBLE) < 0) {
            throw new IllegalStateException("the " + phase.words() + " must not overlook anything");
        }
        return sanction;
    }
}
