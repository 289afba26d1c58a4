package org.sigcert.catalog.notation;

import java.util.List;
import org.sigcert.codecs.message.Value;

/**
 * Something to ask of the upper tester.
 *
 * @param action the name that a hook acts on
 * @param text what an operator reads, where {@code {name}} stands for a parameter
 */
public record Errand(String action, String text, List<Parameter> parameters) {
    public Errand {
        parameters = List.copyOf(parameters);
    }

    public static Errand of(String action, String text) {
        return new Errand(action, text, List.of());
    }

    public Errand with(String name, Expr value) {
        return new Errand(action, text, Lists.plus(parameters, List.of(new Parameter(name, value))));
    }

    public Errand with(String name, String value) {
        return with(name, Expr.of(Value.of(value)));
    }

    public record Parameter(String name, Expr value) {}
}
