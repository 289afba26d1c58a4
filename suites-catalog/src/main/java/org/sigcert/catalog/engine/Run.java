package org.sigcert.catalog.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.sigcert.catalog.notation.Bindings;
import org.sigcert.catalog.notation.Conduct;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Lanes;
import org.sigcert.catalog.notation.Phase;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Signal;
import org.sigcert.catalog.notation.Variant;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.RunResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.message.Value;

/** One run of one variant: its phases, and the recovery if they go wrong. */
final class Run {
    /** More messages and link signals than this in one run, or in its recovery, are a flood. */
    static final int MOST_ARRIVALS = 10_000;

    private final Plan plan;
    private final Agenda.Entry entry;
    private final int lane;
    private final Outbox outbox;
    private final Ledger ledger;
    private final Judgement judgement;
    private Interpreter interpreter;
    private OptionalLong guard = OptionalLong.empty();
    private OptionalLong deadline = OptionalLong.empty();
    private Stage stage = Stage.TESTING;
    private int arrivals;
    private boolean waited;
    private boolean wentWrong;
    private boolean mustRecover;

    private enum Stage {
        TESTING,
        AWAITING_RECOVERY,
        RECOVERING,
        OVER
    }

    /** @param lane from 1, or 0 for a run that has the interface to itself */
    Run(Plan plan, Agenda.Entry entry, Bindings given, int lane, Outbox outbox, long now) {
        this.plan = plan;
        this.entry = entry;
        this.lane = lane;
        this.outbox = outbox;
        Bindings bindings = given.with(
                        Expr.minimumSilence(), Value.of(plan.minimumSilence().toMillis()))
                .with(Lanes.lane(), Value.of(Math.max(0, lane - 1)));
        this.ledger = new Ledger(
                entry.testCase().id(),
                lane == 0 ? Lanes.ONE : plan.suite().conduct().lanes(),
                bindings,
                outbox,
                now);
        this.judgement = new Judgement(plan, ledger);
        List<Strand.Task> tasks = Variant.PHASES.stream()
                .map(phase -> new Strand.Task(
                        entry.variant().step(phase), Scope.of(plan.suite().conduct(), phase)))
                .toList();
        this.interpreter = new Interpreter(tasks, plan, ledger, outbox);
    }

    void start() {
        interpret(
                ledger.now(),
                () -> guard = plan.suite().conduct().guard().stream()
                        .mapToLong(it -> ledger.now() + ledger.micros(it))
                        .min());
    }

    Agenda.Entry entry() {
        return entry;
    }

    String caseId() {
        return ledger.caseId();
    }

    int lane() {
        return lane;
    }

    /** Whether it has come to its first silence or timer window. */
    boolean hasWaited() {
        return waited;
    }

    boolean wentWrong() {
        return wentWrong;
    }

    boolean isTesting() {
        return stage == Stage.TESTING;
    }

    boolean isOver() {
        return stage == Stage.OVER;
    }

    boolean awaitsRecovery() {
        return stage == Stage.AWAITING_RECOVERY;
    }

    boolean isActive() {
        return stage == Stage.TESTING || stage == Stage.RECOVERING;
    }

    OptionalLong deadline() {
        return isActive() ? deadline : OptionalLong.empty();
    }

    boolean owns(CallName call) {
        return ledger.owns(call);
    }

    boolean wants(List<Port> ports, Arrival.OfMessage message) {
        try {
            return isActive() && Loops.any(ports, port -> interpreter.wants(port, message));
        } catch (RuntimeException bug) {
            // It becomes this run's ERROR when the run itself comes to that step.
            return false;
        }
    }

    /** Has no effect on a run that has come to its verdict. */
    void castDoubt(Judgement.Doubt doubt, String cause) {
        if (isTesting()) {
            judgement.castDoubt(doubt, cause);
        }
    }

    Judgement.Doubt doubt() {
        return judgement.doubt();
    }

    void mustRecover() {
        mustRecover = true;
    }

    void received(List<Port> ports, Arrival.OfMessage message) {
        interpret(message.at(), () -> ports.forEach(port -> interpreter.enqueue(port, message)));
        countArrival();
    }

    private void countArrival() {
        if (!isActive() || ++arrivals <= MOST_ARRIVALS) {
            return;
        }
        if (isTesting()) {
            stop(
                    Verdict.INCONC,
                    "The equipment flooded the link, with more than " + MOST_ARRIVALS + " messages in one run.");
        } else {
            end();
        }
    }

    void signalled(Port port, Signal signal, long now) {
        if (signal == Signal.DELIVERED && !ledger.awaitsDelivery(port)) {
            return;
        }
        interpret(now, () -> {
            if (signal == Signal.DELAYED) {
                ledger.disturb("the link of " + port.name() + " had to send a message again");
            } else if (signal == Signal.DELIVERED) {
                ledger.settle(port);
            } else {
                if (signal != Signal.ESTABLISH_CONFIRMED) {
                    ledger.settle(port);
                }
                interpreter.enqueue(port, new Arrival.OfSignal(now, signal));
            }
        });
        if (signal != Signal.DELIVERED && signal != Signal.DELAYED) {
            countArrival();
        }
    }

    void replied(Event.Replied event) {
        if (interpreter.hasOpenPrompt()) {
            interpret(event.at(), () -> interpreter.replied(event.prompt(), event.reply()));
        }
    }

    void tick(long now) {
        if (deadline().orElse(Long.MAX_VALUE) > now) {
            return;
        }
        if (guard.isPresent() && guard.getAsLong() <= now) {
            stop(
                    Verdict.INCONC,
                    "The guard timer ran out in the " + interpreter.phase().words() + ".");
        } else {
            interpret(now, interpreter::expire);
        }
    }

    void disturb(String cause) {
        ledger.disturb(cause);
    }

    /** Breaks the run off and tidies up, unless it has gone wrong already. */
    void stop(Verdict because, String why) {
        if (stage == Stage.TESTING) {
            judgement.conclude(because, why);
            awaitRecovery();
        }
    }

    void linkLost(String cause) {
        interrupt(Verdict.INCONC, "In the " + interpreter.phase().words() + ", " + cause + ".", cause);
    }

    /** Breaks the run off, or its recovery, which begins anew when the links are back. */
    void interrupt(Verdict because, String why, String disturbance) {
        stop(because, why);
        ledger.disturb(disturbance);
        awaitRecovery();
    }

    private void awaitRecovery() {
        interpreter.abandon();
        wentWrong = true;
        stage = Stage.AWAITING_RECOVERY;
    }

    /** Ends the run where it stands, with no recovery. */
    void drop(Verdict because, String why) {
        if (stage == Stage.TESTING) {
            judgement.conclude(because, why);
        }
        end();
    }

    private void end() {
        interpreter.abandon();
        stage = Stage.OVER;
    }

    void recover(long now) {
        ledger.advanceTo(now);
        interpreter.abandon();
        ledger.settleAll();
        guard = OptionalLong.empty();
        stage = Stage.RECOVERING;
        arrivals = 0;
        Conduct conduct = plan.suite().conduct();
        Strand.Task recovery = new Strand.Task(conduct.recovery(), Scope.of(conduct, Phase.RECOVERY));
        interpreter = new Interpreter(List.of(recovery), plan, ledger, outbox);
        interpret(now, () -> {});
    }

    RunResult result() {
        return judgement.result(entry.variant().name(), lane, wentWrong);
    }

    private void interpret(long now, Runnable input) {
        if (!isActive()) {
            return;
        }
        ledger.advanceTo(now);
        try {
            input.run();
            interpreter.advance();
            if (interpreter.objection().isEmpty()) {
                // A time limit that cannot be worked out is a fault of this run, and must not reach the campaign.
                deadline = Deadlines.earlier(interpreter.deadline(), guard);
                waited |= lane > 0 && interpreter.isLettingTimePass();
            }
        } catch (RuntimeException bug) {
            if (stage == Stage.TESTING) {
                stop(Verdict.ERROR, "The case could not be carried out: " + bug.getMessage() + ".");
            } else {
                end();
            }
            return;
        }
        Optional<Objection> objection = interpreter.objection();
        if (objection.isPresent() && stage == Stage.TESTING) {
            judgement.uphold(objection.get());
            awaitRecovery();
        } else if (interpreter.isDone() && stage == Stage.TESTING && mustRecover) {
            awaitRecovery();
        } else if (objection.isPresent() || interpreter.isDone()) {
            end();
        }
    }
}
