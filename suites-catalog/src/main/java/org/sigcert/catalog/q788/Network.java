package org.sigcert.catalog.q788;

import java.util.List;
import org.sigcert.catalog.notation.Expr;

/** A network in a chart, or one on the bench. A {@link Casting} says which plays which. */
enum Network {
    A,
    B,
    C,
    D;

    private final Expr.Variable letter = Expr.variable(name());
    private final Expr.Variable pointCode = Expr.variable("the point code of " + name());
    private final Expr.Variable country = Expr.variable("the country code of " + name());

    /** The letter of the bench's network that plays this one. */
    Expr.Variable letter() {
        return letter;
    }

    Expr.Variable pointCode() {
        return pointCode;
    }

    Expr.Variable country() {
        return country;
    }

    /** From 0 for A. */
    int place() {
        return name().charAt(0) - 'A';
    }

    Expr isPlayedBy(Network site) {
        return letter.is(Expr.text(site.name()));
    }

    Address number() {
        return number(Address.Kind.DEFAULT);
    }

    Address number(Address.Kind kind) {
        return new Address(this, kind);
    }

    static List<Network> first(int count) {
        return List.of(values()).subList(0, count);
    }
}
