package org.sigcert.catalog.en300899_4;

import static org.sigcert.catalog.en300899_4.AccessMessages.*;
import static org.sigcert.catalog.en300899_4.Defaults.*;
import static org.sigcert.catalog.en300899_4.Parameters.*;
import static org.sigcert.catalog.en300899_4.TrunkMessages.*;
import static org.sigcert.catalog.isup.Indicators.EVENT_ALERTING;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Steps.*;

import java.util.List;
import org.sigcert.catalog.describe.Words;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Rules;
import org.sigcert.catalog.notation.Sanction;
import org.sigcert.catalog.notation.Signal;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Template;

/** The states that cases start in. Each joins the preambles that the specification gives to its three components. */
final class Preambles {
    /** No exchange has more channels to restart. */
    private static final int MOST_RESTARTS = 32;

    /** PR_N00_1 and PR_N00_3, then the IAM. */
    private static final Step CALL_PLACED = sequence(
            when(
                    answer(PX_L2_INIT),
                    named(
                            "both terminals establish their data links anew",
                            judged(
                                    Rules.of(Sanction.INCONC, Sanction.INCONC)
                                            .within(TAC)
                                            .with(RELATION.supervision()),
                                    together(initialise(TERMINAL_1), initialise(TERMINAL_2))))),
            let(SEIZED, Expr.of(1)),
            send(TRUNK, iam()));

    private static final Step OFFERED_TO_1 = expect(TERMINAL_1, offeredSetup());
    private static final Step OFFERED_TO_2 = expect(TERMINAL_2, offeredSetup());
    private static final Step PROMPT_ACM = within(TAC, expect(TRUNK, acm()));

    /** PR_N06_1 and PR_N06_2. */
    static final State N6 = State.named("N6").reachedBy(CALL_PLACED, automaticAcmIgnored(OFFERED_TO_1, OFFERED_TO_2));

    /** PR_N06_2_ACM_AUTO. */
    static final State N6_AFTER_ACM = State.named("N6 after an automatic ACM")
            .reachedBy(CALL_PLACED, together(OFFERED_TO_1, OFFERED_TO_2, PROMPT_ACM));

    /** PR_N09_1_ACM and PR_N09_2_ACM. */
    static final State N9 = n9(callProceeding());

    /** PR_N07_1 and PR_N07_2. */
    static final State N7 = n7(alerting());

    private Preambles() {}

    /** With a progress indicator, PR_N09_1_ACM_1. */
    static State n9(Template proceeding) {
        return State.named("N9 after terminal 1's " + Words.GENERAL.template(proceeding))
                .reachedBy(
                        CALL_PLACED,
                        together(sequence(OFFERED_TO_1, send(TERMINAL_1, proceeding)), OFFERED_TO_2, PROMPT_ACM));
    }

    /** With a progress indicator, PR_N07_1_1. */
    static State n7(Template alerting) {
        return State.named("N7 after terminal 1's " + Words.GENERAL.template(alerting))
                .reachedBy(
                        CALL_PLACED,
                        together(
                                sequence(OFFERED_TO_1, send(TERMINAL_1, callProceeding()), send(TERMINAL_1, alerting)),
                                OFFERED_TO_2,
                                expect(TRUNK, acm())),
                        expect(TRUNK, cpg(EVENT_ALERTING)));
    }

    /** Line 18 of TC316001. */
    static Step automaticAcmIgnored(Step... steps) {
        Pattern automatic = acm().with(Check.provided(answer(PXP_AUTO_ACM), "the exchange sends ACM automatically"));
        return judged(Rules.INHERITED.with(List.of(Reflex.ignore(TRUNK, automatic))), steps);
    }

    private static Step initialise(Port terminal) {
        Step confirmed = expect(terminal, Signal.ESTABLISH_CONFIRMED);
        Step indicated = expect(terminal, Signal.ESTABLISHED);
        return sequence(
                releaseLink(terminal),
                expect(terminal, Signal.RELEASE_CONFIRMED),
                establishLink(terminal),
                oneOf(
                        confirmed,
                        sequence(
                                expect(terminal, Signal.RELEASED),
                                oneOf(indicated).orAfter(TNOAC, establishLink(terminal), confirmed)),
                        sequence(indicated, within(TNOAC, confirmed))),
                when(answer(PX_WAIT_RESTART), awaitRestarts(terminal)));
    }

    /** WAIT_RESTART. */
    private static Step awaitRestarts(Port terminal) {
        Step[] restarts = restartsAt(terminal).stream()
                .map(it -> sequence(
                        expect(terminal, it.pattern()),
                        send(terminal, it.replies().get(0))))
                .toArray(Step[]::new);
        return repeated(MOST_RESTARTS, Span.of(PX_T_RESTART), oneOf(restarts));
    }
}
