package org.sigcert.catalog.engine;

import java.util.Locale;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Phase;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.RunResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.message.Value;

/** The verdict of one run and its reason, with all that may still take it back. */
final class Judgement {
    /** What happened beside a run in a lane, from the least grave. */
    enum Doubt {
        NONE,
        NEIGHBOUR,
        STRAY
    }

    private final Plan plan;
    private final Ledger ledger;
    private Verdict verdict = Verdict.PASS;
    private String reason = "The purpose was observed.";
    private Phase objectedIn = Phase.BODY;

    /** A FAIL that a dead link could explain is taken back if the recovery finds a link in trouble. */
    private boolean failIsProvisional;

    private Doubt doubt = Doubt.NONE;
    private String causeOfDoubt = "";

    Judgement(Plan plan, Ledger ledger) {
        this.plan = plan;
        this.ledger = ledger;
    }

    void conclude(Verdict concluded, String why) {
        verdict = concluded;
        reason = why;
    }

    void uphold(Objection objection) {
        objectedIn = objection.phase();
        if (objection.ground() == Objection.Ground.SURPRISE) {
            ledger.bind(ledger.bindings().with(Expr.surprised(), Value.of(1)));
        }
        switch (objection.sanction()) {
            case FAIL -> {
                conclude(Verdict.FAIL, objection.sentence());
                // Equipment may notice the loss of one link before we do, and rightly clear the call on another.
                failIsProvisional = objection.ground() == Objection.Ground.ABSENCE
                        || plan.suite().links(plan.answers()).size() > 1;
                ledger.disturbance().ifPresent(this::excuse);
            }
            case INCONC -> conclude(Verdict.INCONC, objection.sentence());
            case NOTE, IGNORE -> reason += " " + objection.sentence();
        }
    }

    void castDoubt(Doubt graver, String cause) {
        if (graver.compareTo(doubt) > 0) {
            doubt = graver;
            causeOfDoubt = cause;
        }
    }

    Doubt doubt() {
        return doubt;
    }

    /** @param wentWrong whether the run needed the recovery, as one that passed may have */
    RunResult result(String variant, int lane, boolean wentWrong) {
        if (failIsProvisional && ledger.disturbance().isPresent()) {
            excuse(ledger.disturbance().get());
        }
        if (verdict == Verdict.PASS) {
            ledger.doubtOfLife().ifPresent(it -> conclude(Verdict.INCONC, it));
        }
        if (verdict == Verdict.NOT_RUN || verdict == Verdict.ERROR) {
            return new RunResult(variant, verdict, reason, ledger.frames(), lane, false, failedIn());
        }
        if (doubt != Doubt.NONE) {
            conclude(
                    Verdict.INCONC,
                    "The run proves nothing, because " + causeOfDoubt + "."
                            + (verdict == Verdict.PASS ? "" : " " + reason));
        }
        boolean setAside = lane > 0 && (verdict != Verdict.PASS || wentWrong);
        return new RunResult(variant, verdict, reason, ledger.frames(), lane, setAside, failedIn());
    }

    private String failedIn() {
        return verdict == Verdict.FAIL ? objectedIn.name().toLowerCase(Locale.ROOT) : "";
    }

    /** Late messages let the equipment's timers run out, so what it did then is no proof of a fault. */
    private void excuse(String disturbance) {
        failIsProvisional = false;
        conclude(Verdict.INCONC, reason + " That is not held against the equipment, because " + disturbance + ".");
    }
}
