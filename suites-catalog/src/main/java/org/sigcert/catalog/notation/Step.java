package org.sigcert.catalog.notation;

import java.util.List;
import java.util.Optional;

/** A node of a behaviour tree. {@link Steps} builds them and says what each means. */
public sealed interface Step {

    /** A step by which the probe acts. Nothing that arrived before it can count as its effect. */
    sealed interface Stimulus extends Step {}

    record Send(Port port, Template template) implements Stimulus {}

    record Request(Port port, LinkRequest request) implements Stimulus {}

    record Act(Errand errand) implements Stimulus {}

    record Confirm(Errand errand) implements Stimulus {}

    record Expect(Port port, Awaited awaited, Optional<Window> window) implements Step {}

    /** When a message must arrive, counted from a {@link Mark}. */
    record Window(String mark, Span earliest, Span latest) {}

    record Silence(List<Port> ports, Optional<Span> length) implements Step {
        public Silence {
            ports = List.copyOf(ports);
        }
    }

    record Sequence(List<Step> steps) implements Step {
        public Sequence {
            steps = List.copyOf(steps);
        }
    }

    record Together(List<Step> steps) implements Step {
        public Together {
            steps = List.copyOf(steps);
        }
    }

    record Choice(List<Step> branches, Optional<Fallback> fallback) implements Step {
        public Choice {
            branches = List.copyOf(branches);
        }

        /** If no branch has begun after this long, goes on with another step and objects to nothing. */
        public Choice orAfter(Span wait, Step... steps) {
            return new Choice(branches, Optional.of(new Fallback(Optional.of(wait), Steps.sequence(steps))));
        }
    }

    /** @param after absent for the suite's silence window */
    record Fallback(Optional<Span> after, Step step) {}

    record Repeat(Step step, Optional<Span> pause, int most) implements Step {
        /** The same behaviour, with the first round spelt out. */
        public Step unrolled() {
            if (most == 0) {
                return Steps.NOTHING;
            }
            Step again = Steps.sequence(step, new Repeat(step, pause, most - 1));
            return new Choice(List.of(again), Optional.of(new Fallback(pause, Steps.NOTHING)));
        }
    }

    record When(Expr condition, Step then, Step otherwise) implements Step {}

    record Let(Expr.Variable variable, Expr value) implements Step {}

    record Mark(String name) implements Step {}

    record GiveUp(String reason) implements Step {}

    record Judged(Rules rules, Step step) implements Step {}

    record Named(String title, Step step) implements Step {}

    enum LinkRequest {
        ESTABLISH,
        RELEASE
    }
}
