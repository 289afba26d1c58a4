package org.sigcert.catalog.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.sigcert.catalog.notation.Bindings;
import org.sigcert.catalog.notation.Conduct;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Phase;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Signal;
import org.sigcert.catalog.notation.Variant;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.RunResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.message.Value;

/** One run of one variant: its phases, the recovery if they go wrong, and its verdict. */
final class Run {
    private final Plan plan;
    private final Variant variant;
    private final Outbox outbox;
    private final Ledger ledger;
    private Interpreter interpreter;
    private OptionalLong guard = OptionalLong.empty();
    private Stage stage = Stage.TESTING;
    private Verdict verdict = Verdict.PASS;
    private String reason = "The purpose was observed.";

    /** A FAIL for something missing or mistimed is taken back if the recovery finds the link in trouble. */
    private boolean failedByAbsence;

    private enum Stage {
        TESTING,
        AWAITING_LINKS,
        RECOVERING,
        OVER
    }

    Run(Plan plan, Variant variant, int number, Outbox outbox, long now) {
        this.plan = plan;
        this.variant = variant;
        this.outbox = outbox;
        Bindings bindings = Bindings.of(plan.answers(), number)
                .with(Expr.minimumSilence(), Value.of(plan.minimumSilence().toMillis()));
        this.ledger = new Ledger(bindings, outbox, now);
        List<Strand.Task> tasks = Variant.PHASES.stream()
                .map(phase -> new Strand.Task(
                        variant.step(phase), Scope.of(plan.suite().conduct(), phase)))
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

    boolean isOver() {
        return stage == Stage.OVER;
    }

    boolean isAwaitingLinks() {
        return stage == Stage.AWAITING_LINKS;
    }

    private boolean isActive() {
        return stage == Stage.TESTING || stage == Stage.RECOVERING;
    }

    OptionalLong deadline() {
        return isActive()
                ? LongStream.concat(interpreter.deadline().stream(), guard.stream())
                        .min()
                : OptionalLong.empty();
    }

    void received(List<Port> ports, Arrival.OfMessage message) {
        interpret(message.at(), () -> ports.forEach(port -> interpreter.enqueue(port, message)));
    }

    void signalled(Port port, Signal signal, long now) {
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
    }

    void replied(Event.Replied event) {
        interpret(event.at(), () -> interpreter.replied(event.prompt(), event.reply()));
    }

    void tick(long now) {
        if (guard.isPresent() && guard.getAsLong() <= now) {
            stop(
                    Verdict.INCONC,
                    "The guard timer ran out in the " + interpreter.phase().words() + ".",
                    now);
        } else {
            interpret(now, interpreter::expire);
        }
    }

    void disturb(String cause) {
        ledger.disturb(cause);
    }

    /** Breaks the run off and tidies up, unless it has gone wrong already. */
    void stop(Verdict because, String why, long now) {
        if (stage == Stage.TESTING) {
            conclude(because, why);
            recover(now);
        }
    }

    void linkLost(String cause) {
        if (stage == Stage.TESTING) {
            conclude(Verdict.INCONC, "In the " + interpreter.phase().words() + ", " + cause + ".");
        }
        ledger.disturb(cause);
        interpreter.abandon();
        stage = Stage.AWAITING_LINKS;
    }

    /** Ends the run where it stands, with no recovery. */
    void drop(Verdict because, String why) {
        if (stage == Stage.TESTING) {
            conclude(because, why);
        }
        interpreter.abandon();
        stage = Stage.OVER;
    }

    void recover(long now) {
        ledger.advanceTo(now);
        interpreter.abandon();
        ledger.settleAll();
        guard = OptionalLong.empty();
        stage = Stage.RECOVERING;
        Conduct conduct = plan.suite().conduct();
        Strand.Task recovery = new Strand.Task(conduct.recovery(), Scope.of(conduct, Phase.RECOVERY));
        interpreter = new Interpreter(List.of(recovery), plan, ledger, outbox);
        interpret(now, () -> {});
    }

    RunResult result() {
        if (failedByAbsence && ledger.disturbance().isPresent()) {
            excuse(ledger.disturbance().get());
        }
        if (verdict == Verdict.PASS) {
            ledger.doubtOfLife().ifPresent(doubt -> conclude(Verdict.INCONC, doubt));
        }
        return new RunResult(variant.name(), verdict, reason, ledger.frames());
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
                interpreter.deadline();
            }
        } catch (RuntimeException bug) {
            if (stage == Stage.TESTING) {
                stop(Verdict.ERROR, "The case could not be carried out: " + bug.getMessage() + ".", now);
            } else {
                drop(verdict, reason);
            }
            return;
        }
        Optional<Objection> objection = interpreter.objection();
        if (objection.isPresent() && stage == Stage.TESTING) {
            uphold(objection.get());
            recover(now);
        } else if (objection.isPresent() || interpreter.isDone()) {
            interpreter.abandon();
            stage = Stage.OVER;
        }
    }

    private void uphold(Objection objection) {
        if (objection.ground() == Objection.Ground.SURPRISE) {
            ledger.bind(ledger.bindings().with(Expr.surprised(), Value.of(1)));
        }
        switch (objection.sanction()) {
            case FAIL -> {
                conclude(Verdict.FAIL, objection.sentence());
                failedByAbsence = objection.ground() == Objection.Ground.ABSENCE;
                ledger.disturbance().ifPresent(this::excuse);
            }
            case INCONC -> conclude(Verdict.INCONC, objection.sentence());
            case NOTE, IGNORE -> reason += " " + objection.sentence();
        }
    }

    /** Late messages let the equipment's timers run out, so what it did then is no proof of a fault. */
    private void excuse(String disturbance) {
        failedByAbsence = false;
        conclude(Verdict.INCONC, reason + " That is not held against the equipment, because " + disturbance + ".");
    }

    private void conclude(Verdict concluded, String why) {
        verdict = concluded;
        reason = why;
    }
}
