package org.sigcert.catalog.notation;

import java.util.List;
import java.util.Optional;

/** The words of the notation. */
public final class Steps {
    public static final Step NOTHING = new Step.Sequence(List.of());

    private Steps() {}

    public static Step send(Port port, Template template) {
        return new Step.Send(port, template);
    }

    public static Step establishLink(Port port) {
        return new Step.Request(port, Step.LinkRequest.ESTABLISH);
    }

    public static Step releaseLink(Port port) {
        return new Step.Request(port, Step.LinkRequest.RELEASE);
    }

    /**
     * Has the upper tester make the equipment do something. The run goes on at once, so that it can answer what the
     * equipment sends, but no time limit and no silence runs until the upper tester has replied.
     */
    public static Step act(Errand errand) {
        return new Step.Act(errand);
    }

    /** Puts a yes-or-no question to the upper tester and waits. No counts as something unexpected. */
    public static Step confirm(Errand errand) {
        return new Step.Confirm(errand);
    }

    /** The next thing at this port. Expectations that follow each other on different ports are met in any order. */
    public static Step expect(Port port, Awaited awaited) {
        return new Step.Expect(port, awaited, Optional.empty());
    }

    /** Notes the time of the last message that was sent or accepted. */
    public static Step mark(String name) {
        return new Step.Mark(name);
    }

    /** As {@link #expect}, but too early is as wrong as too late. */
    public static Step expectBetween(Port port, Awaited awaited, String mark, Span earliest, Span latest) {
        return new Step.Expect(port, awaited, Optional.of(new Step.Window(mark, earliest, latest)));
    }

    /**
     * Waits for the suite's silence window, counted from when the links have delivered all that was sent. The run can
     * only pass if the equipment is heard again on each of these ports afterwards.
     */
    public static Step silence(Port... ports) {
        return new Step.Silence(List.of(ports), Optional.empty());
    }

    /** A silence of another length, but never shorter than the bench's minimum. */
    public static Step silence(Span length, Port... ports) {
        return new Step.Silence(List.of(ports), Optional.of(length));
    }

    /** Waits until the links have delivered all that was sent, and then this long. Purposes leave it out. */
    public static Step pause(Span length) {
        return named("", oneOf().orAfter(length));
    }

    public static Step sequence(Step... steps) {
        return steps.length == 1 ? steps[0] : new Step.Sequence(List.of(steps));
    }

    /** Runs the steps side by side, so that their messages come in any order. */
    public static Step together(Step... steps) {
        return new Step.Together(List.of(steps));
    }

    /** Takes the first branch whose opening message arrives. Branches that begin alike must share that beginning. */
    public static Step.Choice oneOf(Step... branches) {
        return new Step.Choice(List.of(branches), Optional.empty());
    }

    /** Skipped if the port's next message belongs to a later step, or if nothing comes within a silence window. */
    public static Step optional(Step... steps) {
        return new Step.Choice(List.of(sequence(steps)), Optional.of(new Step.Fallback(Optional.empty(), NOTHING)));
    }

    /** As {@link #optional}, up to so many times. */
    public static Step repeated(int most, Step... steps) {
        return new Step.Repeat(sequence(steps), Optional.empty(), most);
    }

    /** Repeats until the opening message has stayed away for the pause. */
    public static Step repeated(int most, Span pause, Step... steps) {
        return new Step.Repeat(sequence(steps), Optional.of(pause), most);
    }

    public static Step when(Expr condition, Step... steps) {
        return new Step.When(condition, sequence(steps), NOTHING);
    }

    public static Step either(Expr condition, Step then, Step otherwise) {
        return new Step.When(condition, then, otherwise);
    }

    public static Step let(Expr.Variable variable, Expr value) {
        return new Step.Let(variable, value);
    }

    /** Ends the run as INCONC: the equipment did something lawful that puts the purpose out of reach. */
    public static Step giveUp(String reason) {
        return new Step.GiveUp(reason);
    }

    public static Step judged(Rules rules, Step... steps) {
        return new Step.Judged(rules, sequence(steps));
    }

    public static Step within(Span patience, Step... steps) {
        return judged(Rules.INHERITED.within(patience), steps);
    }

    /** Steps that purposes and charts show as one clause, such as {@code terminal 1 is cleared}. */
    public static Step named(String title, Step... steps) {
        return new Step.Named(title, sequence(steps));
    }
}
