package org.sigcert.catalog.en300443_3;

import static org.sigcert.catalog.en300443_3.Call.*;
import static org.sigcert.catalog.en300443_3.Capabilities.*;
import static org.sigcert.catalog.en300443_3.Codes.*;
import static org.sigcert.catalog.en300443_3.Received.*;
import static org.sigcert.catalog.en300443_3.Sent.*;
import static org.sigcert.catalog.notation.Steps.*;
import static org.sigcert.codecs.dss2.Dss2Message.*;

import java.util.List;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Template;
import org.sigcert.codecs.dss2.Dss2Element;
import org.sigcert.codecs.dss2.Dss2Fields;
import org.sigcert.codecs.dss2.Dss2Message;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.MessageType;

/** The states that cases start and end in, with the ways into them and back to idle. */
final class States {
    static final MessageType UNRECOGNIZED_TYPE = Dss2Message.byCode(0x77);

    /** The octets of the equipment's first SETUP. */
    static final Expr.Variable FIRST_SETUP = Expr.variable("those of the first SETUP");

    private static final Expr.Variable ENTERED = Expr.variable("the state that the response led to");
    private static final Expr.Variable REPORTED = Expr.variable("the reported state");

    /** What a called user may still be sending when the tester's RELEASE is on its way. */
    private static final List<Dss2Message> ADVANCES = List.of(CALL_PROCEEDING, PROGRESS, ALERTING, CONNECT);

    private static final Step CLEARING =
            sequence(sends(release()), passingOver(ADVANCES, receives(reply(RELEASE_COMPLETE))));
    private static final Step CLEARING_COMPLETED =
            sequence(sends(releaseComplete()), sends(statusEnquiry()), receives(statusReport(30, 0)));
    private static final Step RESTART_COMPLETED =
            sequence(sends(restartAcknowledge()), sends(statusEnquiry()), receives(statusReport(30, REST_0_VALUE)));

    /** On a call reference that the tester has chosen. */
    static final CallState U0 =
            CallState.of("U0", 0).reachedBy(freshReference(false), flag(FROM_ORIGINATOR), usualChannel());

    /** Before the equipment chooses a call reference. */
    static final CallState U0_CALLING = U0.needing(OUTGOING_CALLS).reachedBy(flag(TO_ORIGINATOR), usualChannel());

    static final CallState U0_CALLED = U0.reachedBy(U0.preamble(), Requests.TAKE_CALLS);

    static final CallState U1 = calling(Requests.CALL, Check.capture(Element.CONTENTS, FIRST_SETUP));
    static final CallState U3 = call("U3", 3)
            .needing(OUTGOING_CALLS)
            .reachedBy(U1.preamble(), sends(callProceeding()))
            .starting(Timer.T310)
            .confirmed();
    static final CallState U4 = call("U4", 4)
            .needing(OUTGOING_CALLS)
            .reachedBy(U1.preamble(), sends(callProceeding()), sends(alerting()))
            .confirmed();
    static final CallState U10_OUTGOING = call("U10 (outgoing call)", 10)
            .needing(OUTGOING_CALLS)
            .reachedBy(U1.preamble(), sends(callProceeding()), sends(connect()), receives(reply(CONNECT_ACKNOWLEDGE)));

    static final CallState U9 = call("U9", 9)
            .needing(STABLE_U9)
            .reachedBy(called(Requests.PROCEED_WITH_CALLS, List.of(), CALL_PROCEEDING))
            .confirmed();
    static final CallState U7 = call("U7", 7)
            .needing(STABLE_U7)
            .reachedBy(called(Requests.ALERT_ON_CALLS, List.of(CALL_PROCEEDING, PROGRESS), ALERTING))
            .confirmed();
    static final CallState U8 = call("U8", 8)
            .needing(CAN_ANSWER)
            .reachedBy(called(Requests.ANSWER_CALLS, List.of(CALL_PROCEEDING, PROGRESS, ALERTING), CONNECT))
            .starting(Timer.T313);
    static final CallState U10_INCOMING = call("U10 (incoming call)", 10)
            .needing(CAN_ANSWER)
            .reachedBy(U8.preamble(), sends(connectAcknowledge()))
            .confirmed();
    static final CallState U25 = call("U25", 25)
            .needing(OVERLAP_RECEIVING)
            .reachedBy(
                    U0_CALLED.preamble(), sends(overlapSetup()), within(OFFER_TIME, receives(reply(SETUP_ACKNOWLEDGE))))
            .starting(Timer.T302);

    static final CallState U11 = CallState.of("U11", 11).starting(Timer.T308).leftBy(CLEARING_COMPLETED);
    static final CallState U11_INCOMING =
            releasing("U11 (incoming call)", U10_INCOMING).needing(CAN_ANSWER);
    static final CallState U11_OUTGOING =
            releasing("U11 (outgoing call)", U10_OUTGOING).needing(OUTGOING_CALLS);

    /** After {@link #acceptance}. The call may move on while it is checked, and the report must keep up. */
    static final CallState ACCEPTED = call("U9, U7 or U8, as its last message says", 9)
            .reportedBy(passingOver(List.of(PROGRESS), reportOfAcceptedCall()));

    static final CallState REST_0 = CallState.of("Rest 0", REST_0_VALUE)
            .reachedBy(Call.GLOBAL_MATTER, let(REFERENCE, Expr.of(GLOBAL)), flag(FROM_ORIGINATOR), usualChannel());

    /** Before the equipment starts a restart, in which it is the originating side. */
    static final CallState REST_0_RESTARTING =
            REST_0.needing(CAN_RESTART).reachedBy(REST_0.preamble(), flag(TO_ORIGINATOR));

    static final CallState REST_1 = CallState.of("Rest 1", REST_1_VALUE)
            .needing(CAN_RESTART)
            .reachedBy(REST_0_RESTARTING.preamble(), Requests.RESTART, within(USER_TIME, receives(newRestart())))
            .starting(Timer.T316)
            .leftBy(RESTART_COMPLETED);
    static final CallState REST_0_OR_1 = CallState.of("Rest 0 or Rest 1", REST_1_VALUE)
            .starting(Timer.T316)
            .reportedBy(receives(statusReport(30, REST_0_VALUE, REST_1_VALUE)
                    .with(Check.routine(
                            Check.has(Dss2Element.CALL_STATE, Check.capture(Dss2Fields.CALL_STATE_VALUE, REPORTED))))))
            .leftBy(when(REPORTED.is(Expr.of(REST_1_VALUE)), RESTART_COMPLETED));

    private States() {}

    /** U1, after a SETUP that meets the checks. */
    static CallState calling(Step request, Check... checks) {
        return call("U1", 1)
                .needing(OUTGOING_CALLS)
                .reachedBy(U0_CALLING.preamble(), request, within(USER_TIME, receives(newSetup(checks))))
                .starting(Timer.T303);
    }

    /**
     * U0, after the equipment has taken this SETUP and the tester has cleared the call. If a SETUP that differs in one
     * thing is then refused or ignored, that thing is the reason.
     */
    static CallState afterTaking(Template setup, Step... settings) {
        return U0.reachedBy(
                sequence(settings),
                U0_CALLED.preamble(),
                freshReference(true),
                sends(setup),
                acceptance(),
                CLEARING,
                freshReference(false));
    }

    /** Any of CALL PROCEEDING, ALERTING and CONNECT. */
    static Step acceptance(Check... checks) {
        return within(
                OFFER_TIME,
                oneOf(
                        sequence(receives(reply(CALL_PROCEEDING, checks)), let(ENTERED, Expr.of(9))),
                        sequence(receives(reply(ALERTING, checks)), let(ENTERED, Expr.of(7))),
                        sequence(receives(reply(CONNECT, checks)), let(ENTERED, Expr.of(8)))));
    }

    private static Step reportOfAcceptedCall() {
        Step inU8 = receives(statusReport(30, 8));
        Step connecting = sequence(receives(reply(CONNECT)), inU8);
        Step inU7 = oneOf(receives(statusReport(30, 7)), connecting);
        Step inU9 = oneOf(receives(statusReport(30, 9)), sequence(receives(reply(ALERTING)), inU7), connecting);
        return either(ENTERED.is(Expr.of(9)), inU9, either(ENTERED.is(Expr.of(7)), inU7, inU8));
    }

    private static CallState call(String name, int value) {
        return CallState.of(name, value).leftBy(CLEARING);
    }

    private static Step called(Step treatment, List<Dss2Message> onTheWay, Dss2Message response) {
        return sequence(
                U0.preamble(),
                treatment,
                sends(setup()),
                within(USER_TIME, passingOver(onTheWay, receives(reply(response)))));
    }

    private static CallState releasing(String name, CallState active) {
        Step provoked = sends(message(UNRECOGNIZED_TYPE)
                .with(Piece.set(Dss2Fields.MESSAGE_FLAG, 1), Piece.set(Dss2Fields.MESSAGE_ACTION, 0)));
        return CallState.of(name, 11)
                .reachedBy(
                        active.preamble(),
                        either(declared(CAN_CLEAR), Requests.CLEAR, provoked),
                        within(USER_TIME, receives(anyRelease())))
                .starting(Timer.T308)
                .leftBy(CLEARING_COMPLETED);
    }
}
