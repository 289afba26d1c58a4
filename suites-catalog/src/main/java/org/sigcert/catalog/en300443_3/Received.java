package org.sigcert.catalog.en300443_3;

import static org.sigcert.catalog.en300443_3.Call.*;
import static org.sigcert.catalog.en300443_3.Codes.*;
import static org.sigcert.catalog.notation.Check.*;
import static org.sigcert.codecs.dss2.Dss2Element.*;
import static org.sigcert.codecs.dss2.Dss2Fields.*;

import java.util.List;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Rules;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Steps;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.dss2.Dss2Message;

/** The equipment's messages. Each must be well formed and have its mandatory elements, and may have others. */
final class Received {
    private static final int HIGHEST_REFERENCE = 0x7ffffe;

    private Received() {}

    /** On the run's call reference. */
    static Pattern reply(Dss2Message type, Check... checks) {
        return Pattern.of(type, routine(is(CALL_REFERENCE, REFERENCE), is(CALL_REFERENCE_FLAG, FLAG.negated())))
                .with(checks);
    }

    static Check cause(long... values) {
        return has(CAUSE, is(CauseFields.CAUSE_VALUE, values));
    }

    static Check state(long... values) {
        return has(CALL_STATE, is(CALL_STATE_VALUE, values));
    }

    static Pattern statusReport(int cause, long... states) {
        return reply(Dss2Message.STATUS, cause(cause), state(states));
    }

    static Pattern anyRelease() {
        return reply(Dss2Message.RELEASE, has(CAUSE));
    }

    /** Opens a call. Its reference is kept, and so is a channel that it asks for. */
    static Pattern newSetup(Check... checks) {
        Check exact = routine(is(PREFERRED_EXCLUSIVE, EXCLUSIVE_VCI), capture(VCI, CHANNEL));
        return Pattern.of(
                        Dss2Message.SETUP,
                        routine(
                                is(CALL_REFERENCE_FLAG, FROM_ORIGINATOR),
                                between(CALL_REFERENCE, Expr.of(1), Expr.of(HIGHEST_REFERENCE)),
                                capture(CALL_REFERENCE, REFERENCE),
                                ifPresent(
                                        CONNECTION_IDENTIFIER,
                                        capture(VP_ASSOCIATED_SIGNALLING, SIGNALLING),
                                        capture(VPCI, PATH),
                                        anyOf(exact, is(PREFERRED_EXCLUSIVE, ANY_VCI)))),
                        has(QUALITY_OF_SERVICE),
                        has(BROADBAND_BEARER_CAPABILITY),
                        has(ATM_TRAFFIC_DESCRIPTOR))
                .with(checks);
    }

    /** What it names is kept for the acknowledgement. */
    static Pattern newRestart() {
        return Pattern.of(
                Dss2Message.RESTART,
                is(CALL_REFERENCE, GLOBAL),
                routine(
                        is(CALL_REFERENCE_FLAG, FROM_ORIGINATOR),
                        has(
                                RESTART_INDICATOR,
                                is(RESTART_CLASS, ONE_CHANNEL, ONE_PATH, ALL_CHANNELS),
                                capture(RESTART_CLASS, RESTARTED)),
                        onlyIf(
                                RESTARTED.atMost(Expr.of(ONE_PATH)),
                                has(
                                        CONNECTION_IDENTIFIER,
                                        capture(VP_ASSOCIATED_SIGNALLING, SIGNALLING),
                                        capture(VPCI, PATH),
                                        capture(VCI, CHANNEL)))));
    }

    static Pattern restartAcknowledged(int restartClass, Check... checks) {
        return reply(Dss2Message.RESTART_ACKNOWLEDGE, has(RESTART_INDICATOR, is(RESTART_CLASS, restartClass)))
                .with(checks);
    }

    /** Runs the steps while these messages of the run's call may come at any time. */
    static Step passingOver(List<Dss2Message> types, Step... steps) {
        List<Reflex> reflexes =
                types.stream().map(it -> Reflex.ignore(NETWORK, reply(it))).toList();
        return Steps.judged(Rules.INHERITED.with(reflexes), steps);
    }
}
