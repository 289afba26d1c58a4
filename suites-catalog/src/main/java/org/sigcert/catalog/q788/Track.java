package org.sigcert.catalog.q788;

import org.sigcert.catalog.notation.Expr;

/** A line of a chart within which events keep their order. */
sealed interface Track {
    /** How many calls a chart may have. */
    int MOST_CALLS = 4;

    /** A track of messages. */
    sealed interface Signalled extends Track permits Circuit, Terminal {
        /** Holds the circuit identification code or the call reference. */
        Expr.Variable identifier();

        /** The identifier that the probe gives to a call of its own. */
        Expr freshIdentifier();
    }

    /** What the upper tester does in one network. */
    record Operator(Network network) implements Track {}
}
