package org.sigcert.catalog.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.plan.Plan;

/** Works out how long each waiting step may wait. */
final class Deadlines {
    private final Plan plan;
    private final Ledger ledger;
    private final Errands errands;

    Deadlines(Plan plan, Ledger ledger, Errands errands) {
        this.plan = plan;
        this.ledger = ledger;
        this.errands = errands;
    }

    static OptionalLong earlier(OptionalLong one, OptionalLong other) {
        return other.isEmpty() || (one.isPresent() && one.getAsLong() <= other.getAsLong()) ? one : other;
    }

    /** A window for silence, or for an optional message, opens only when the equipment has had its stimulus. */
    void openWindow(Strand strand) {
        if (strand.windowFrom.isEmpty()
                && !strand.isDone()
                && windowLength(strand.top().step()).isPresent()
                && ledger.undelivered().isEmpty()
                && !errands.holdsStimuli()) {
            strand.windowFrom = OptionalLong.of(ledger.now());
        }
    }

    boolean isInWindow(Strand strand) {
        return strand.windowFrom.isPresent() || timed(strand.top().step()).isPresent();
    }

    OptionalLong of(Strand strand) {
        Step step = strand.top().step();
        OptionalLong length = windowLength(step);
        if (length.isPresent()) {
            return strand.windowFrom.isPresent()
                    ? OptionalLong.of(strand.windowFrom.getAsLong() + length.getAsLong())
                    : ofDelivery(strand);
        }
        Optional<Step.Expect> timed = timed(step);
        if (timed.isPresent()) {
            Step.Window window = timed.get().window().orElseThrow();
            return OptionalLong.of(ledger.marked(window.mark()) + ledger.micros(window.latest()));
        }
        return step instanceof Step.Stimulus || errands.isOpen() ? OptionalLong.empty() : patienceOf(strand);
    }

    OptionalLong ofDelivery(Strand strand) {
        return ledger.undelivered().isPresent() ? patienceOf(strand) : OptionalLong.empty();
    }

    private OptionalLong patienceOf(Strand strand) {
        return OptionalLong.of(Math.max(strand.since, errands.closedAt())
                + ledger.micros(strand.scope().patience()));
    }

    /** The expectation whose timer window closes last, if a step opens with timed expectations alone. */
    private Optional<Step.Expect> timed(Step step) {
        List<Step.Expect> openings = Lookahead.openings(step, ledger.bindings());
        if (openings.isEmpty() || Loops.any(openings, it -> it.window().isEmpty())) {
            return Optional.empty();
        }
        return openings.stream()
                .max(Comparator.comparingLong(
                        it -> ledger.micros(it.window().orElseThrow().latest())));
    }

    private OptionalLong windowLength(Step step) {
        if (step instanceof Step.Silence silence) {
            return OptionalLong.of(atLeastMinimum(
                    silence.length().orElse(plan.suite().conduct().silence())));
        }
        if (step instanceof Step.Choice choice && choice.fallback().isPresent()) {
            Optional<Span> after = choice.fallback().get().after();
            return OptionalLong.of(
                    after.isPresent()
                            ? ledger.micros(after.get())
                            : atLeastMinimum(plan.suite().conduct().silence()));
        }
        return OptionalLong.empty();
    }

    private long atLeastMinimum(Span span) {
        return Math.max(ledger.micros(span), TimeUnit.MICROSECONDS.convert(plan.minimumSilence()));
    }

    /** What to say when a strand's expectation has run out. */
    String complaint(Strand strand) {
        Step step = strand.top().step();
        return timed(step)
                .map(it -> outsideWindow(it, "nothing"))
                .orElseGet(() -> new Complaints(ledger.bindings())
                        .missing(
                                Lookahead.openings(step, ledger.bindings()),
                                ledger.micros(strand.scope().patience())));
    }

    Optional<Objection> checkWindow(Step.Expect expect, Arrival arrival, Scope scope) {
        if (expect.window().isEmpty()) {
            return Optional.empty();
        }
        Step.Window window = expect.window().get();
        long marked = ledger.marked(window.mark());
        long earliest = marked + ledger.micros(window.earliest());
        long latest = marked + ledger.micros(window.latest());
        if (arrival.at() < earliest || arrival.at() > latest) {
            String reason = outsideWindow(expect, "it after " + Complaints.seconds(arrival.at() - marked));
            return Optional.of(
                    new Objection(scope.unexpectedOn(expect.port()), Objection.Ground.ABSENCE, scope.phase(), reason));
        }
        if (arrival instanceof Arrival.OfMessage message && scope.missing().judges()) {
            ledger.observe(new Observation.InWindow(message.inbound(), marked, earliest, latest));
        }
        return ledger.disturbance()
                .map(cause -> new Objection(
                        scope.blameless(),
                        Objection.Ground.CIRCUMSTANCE,
                        scope.phase(),
                        "a timer could not be measured, because " + cause));
    }

    private String outsideWindow(Step.Expect expect, String instead) {
        Step.Window window = expect.window().orElseThrow();
        return new Complaints(ledger.bindings())
                .outsideWindow(expect, ledger.micros(window.earliest()), ledger.micros(window.latest()), instead);
    }
}
