package org.sigcert.catalog.ts186002_4.system;

import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.minimumSilence;
import static org.sigcert.catalog.notation.Steps.giveUp;
import static org.sigcert.catalog.notation.Steps.named;
import static org.sigcert.catalog.notation.Steps.pause;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.silence;
import static org.sigcert.catalog.notation.Steps.when;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sigcert.catalog.notation.Expiries;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.ts186002_4.proforma.TimerItems;
import org.sigcert.forms.Item;

/** The waits of the suite. */
public final class Timing {
    public static final Span REACTION = Span.of(TimerItems.REACTION);
    public static final Span QUIET = Span.of(TimerItems.SILENCE).atLeast(new Span(minimumSilence()));
    public static final Span SIP_TIMEOUT =
            new Span(answer(TimerItems.SIP_T1).times(64).called("64 times PX_LAB_SIP_T1"));

    /** The two links are not in step, so a stimulus on one waits until the other has delivered what it was given. */
    public static final Step SETTLE = pause(Span.of(Duration.ZERO));

    private Timing() {}

    /** The first message of these steps must come as the timer runs out, counted from a mark. */
    public static Step onExpiry(Item timer, String mark, Step steps) {
        return onExpiry(Span.of(timer), Span.of(timer), mark, steps);
    }

    /** As above, for a message that may come at any time from one expiry to a later one. */
    public static Step onExpiry(Span first, Span last, String mark, Step steps) {
        return windowed(steps, new Step.Window(mark, Expiries.earliest(first), beyond(last)));
    }

    /** The first message of these steps may come at any time up to a limit. Other lanes go on meanwhile. */
    public static Step before(Span limit, String mark, Step steps) {
        return windowed(steps, new Step.Window(mark, Span.of(Duration.ZERO), limit));
    }

    /** By when a timer has surely run out. */
    public static Span beyond(Span timer) {
        return Expiries.latest(timer, Span.of(Duration.ofMillis(500)));
    }

    /** The bench's shortest silence, for when a timer of the unit is running. */
    public static Step silenceBefore(Item timer, Port... ports) {
        Expr tooLong = Span.of(timer).percent(60).millis().atMost(minimumSilence());
        return sequence(
                named("", when(tooLong, giveUp("the bench's silence window is too long for " + timer.id()))),
                silence(new Span(minimumSilence()), ports));
    }

    private static Step windowed(Step step, Step.Window window) {
        if (step instanceof Step.Expect expect) {
            return new Step.Expect(expect.port(), expect.awaited(), Optional.of(window));
        } else if (step instanceof Step.Together together) {
            return new Step.Together(
                    together.steps().stream().map(it -> windowed(it, window)).toList());
        } else if (step instanceof Step.Choice choice) {
            return new Step.Choice(
                    choice.branches().stream().map(it -> windowed(it, window)).toList(), choice.fallback());
        }
        List<Step> steps = new ArrayList<>(((Step.Sequence) step).steps());
        steps.set(0, windowed(steps.get(0), window));
        return new Step.Sequence(steps);
    }
}
