package org.sigcert.catalog.q788;

import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Step;
import org.sigcert.codecs.dss1.Dss1Fields;

/** Something that a user must be told, in whichever message the network chooses. See {@link Terminal#listensFor}. */
record Tidings(String name, Part content) {
    /** For a message that may bring it. */
    Part perhaps() {
        return Part.anyOf(surely(), Part.demanding(Check.provided(Expr.of(1), "it may come later")))
                .routine();
    }

    /** For the last message that can bring it. */
    Part byNow() {
        return Part.anyOf(content, Part.demanding(Check.provided(known(), name + " came earlier")));
    }

    Part surely() {
        // The length of the call reference is never zero, and so serves as "yes".
        return Part.all(content, Part.demanding(Check.capture(Dss1Fields.CALL_REFERENCE_LENGTH, variable())));
    }

    Step.Let note() {
        return new Step.Let(variable(), known());
    }

    private Expr known() {
        return variable().isSet().choose(variable(), Expr.of(0));
    }

    private Expr.Variable variable() {
        return Expr.variable(name);
    }
}
