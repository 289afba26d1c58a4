package org.sigcert.catalog.notation;

import java.util.List;

/** How to treat a message that no step is waiting for: background traffic, and what must be answered in any event. */
public record Reflex(Port port, Pattern pattern, List<Template> replies, Effect effect, List<Step.Let> notes) {
    public Reflex {
        replies = List.copyOf(replies);
        notes = List.copyOf(notes);
    }

    public Reflex(Port port, Pattern pattern, List<Template> replies, Effect effect) {
        this(port, pattern, replies, effect, List.of());
    }

    /** Sets a variable for the replies and for the rest of the run. What the pattern captures is otherwise lost. */
    public Reflex remembering(Expr.Variable variable, Expr value) {
        return new Reflex(port, pattern, replies, effect, Lists.plus(notes, List.of(new Step.Let(variable, value))));
    }

    public static Reflex ignore(Port port, Pattern pattern) {
        return new Reflex(port, pattern, List.of(), Effect.CARRY_ON);
    }

    public static Reflex answer(Port port, Pattern pattern, Template reply) {
        return new Reflex(port, pattern, List.of(reply), Effect.CARRY_ON);
    }

    /** The message gets its reply, and still counts as unexpected. */
    public Reflex butObject() {
        return new Reflex(port, pattern, replies, Effect.UNEXPECTED, notes);
    }

    public enum Effect {
        CARRY_ON,
        UNEXPECTED
    }
}
