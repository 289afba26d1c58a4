package org.sigcert.catalog.en300443_3;

import static org.sigcert.catalog.en300443_3.Call.*;
import static org.sigcert.catalog.en300443_3.Capabilities.*;
import static org.sigcert.catalog.en300443_3.Codes.*;
import static org.sigcert.catalog.en300443_3.Parameters.*;
import static org.sigcert.catalog.en300443_3.Received.*;
import static org.sigcert.catalog.en300443_3.Response.*;
import static org.sigcert.catalog.en300443_3.Sent.*;
import static org.sigcert.catalog.en300443_3.States.*;
import static org.sigcert.catalog.notation.Check.*;
import static org.sigcert.catalog.notation.Steps.*;
import static org.sigcert.codecs.dss2.Dss2Element.*;
import static org.sigcert.codecs.dss2.Dss2Fields.*;

import java.util.List;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Template;
import org.sigcert.codecs.dss2.Dss2Message;

/** Groups 18 and 19, and the error handling on the global call reference of groups 31 and 32. */
final class RestartCases {
    private static final String GLOBAL_FLAG =
            "The stimulus has the wrong flag, and the text does not say which the STATUS has. Either is accepted.";

    private RestartCases() {}

    static Group sending() {
        Group group = new Group(18, "Restart/Sending RESTART", REST_1);
        group.row(1).in(REST_0_RESTARTING).given(Requests.RESTART).expect(asAsked(newRestart(), REST_1));
        group.row(2).given(restartAcknowledge()).expect(noMessage(REST_0));
        group.row(3).expect(Response.of(Timer.T316.expiresWith(newRestart()), REST_1));
        Expr lowest = Expr.answer(LOWEST_VCI);
        Expr.Variable another = Expr.variable("another VCI");
        group.row(4)
                .selectedIf(CAN_RESTART_CHANNEL)
                .prepared(
                        when(
                                RESTARTED.is(Expr.of(ONE_CHANNEL)).negated(),
                                giveUp("the equipment restarted more than one channel")),
                        let(another, CHANNEL.is(lowest).choose(Expr.answer(HIGHEST_VCI), lowest)))
                .given(having(
                        restartAcknowledge(),
                        Piece.element(
                                CONNECTION_IDENTIFIER,
                                Piece.routine(Piece.set(VP_ASSOCIATED_SIGNALLING, SIGNALLING)),
                                Piece.set(VPCI, PATH),
                                Piece.set(VCI, another))))
                .expect(noMessage(REST_1));
        return group;
    }

    static Group receipt() {
        Group group = new Group(19, "Restart/Receipt of RESTART", REST_0);
        Piece usable = channel(USABLE_VPCI, LOWEST_VCI);
        Check path = is(VPCI, Expr.answer(USABLE_VPCI));
        Response allAcknowledged = Response.of(restartAcknowledged(ALL_CHANNELS, lacks(CONNECTION_IDENTIFIER)), REST_0);
        group.row(1)
                .given(having(restart(ONE_CHANNEL), usable))
                .expect(Response.of(
                        restartAcknowledged(
                                ONE_CHANNEL, has(CONNECTION_IDENTIFIER, path, is(VCI, Expr.answer(LOWEST_VCI)))),
                        REST_0));
        group.row(2)
                .given(having(restart(ONE_PATH), usable))
                .expect(Response.of(restartAcknowledged(ONE_PATH, has(CONNECTION_IDENTIFIER, path)), REST_0));
        group.row(3).given(restart(ALL_CHANNELS)).expect(allAcknowledged);
        group.row(4)
                .given(having(
                        restart(ONE_CHANNEL),
                        channel(EXPLICIT, EXCLUSIVE_VCI, Expr.answer(SIGNALLING_VPCI), Expr.of(SIGNALLING_VCI))))
                .expect(noMessage(REST_0).optionallyAfter(receives(statusReport(82, REST_0_VALUE))));
        restarting(group, ALL_CHANNELS, allAcknowledged)
                .dispensable(5, new Flaw(usable, 99, "with an element that its class does not allow"));
        group.row(12)
                .given(restart(ONE_CHANNEL).remarking("without connection identifier"))
                .expect(reports(96, REST_0));
        Flaw unknownPath = new Flaw(channel(UNAVAILABLE_VPCI, LOWEST_VCI), 100, "with an unrecognized VPCI");
        restarting(group, ONE_CHANNEL, allAcknowledged)
                .mandatory(List.of(13, 15, 17, 19), unknownPath, reports(100, REST_0));
        restarting(group, ONE_PATH, allAcknowledged)
                .mandatory(List.of(14, 16, 18, 20), unknownPath, reports(100, REST_0));
        return group;
    }

    static Group errorsInRest0() {
        Group group = new Group(31, "Error handling/Rest 0", REST_0);
        Template restart = restart(ALL_CHANNELS);
        ElementErrors errors = restarting(group, ALL_CHANNELS, Response.of(restartAcknowledged(ALL_CHANNELS), REST_0));
        globalErrors(group, restart, TO_ORIGINATOR);
        errors.mandatory(List.of(15, 16, 17, 18), Flaw.BAD_RESTART_CLASS, reports(100, REST_0));
        errors.dispensable(19, Flaw.UNRECOGNIZED);
        group.row(26).given(onGlobalReference(statusEnquiry())).expect(reports(30, REST_0));
        group.row(27)
                .given(onGlobalReference(status(REST_0_VALUE)))
                .expect(noMessage(REST_0))
                .reading(
                        "No call reference is named. Rest 0 is a state of the global call reference, so that is used.");
        return group;
    }

    static Group errorsInRest1() {
        Group group = new Group(32, "Error handling/Rest 1", REST_1);
        ElementErrors errors = new ElementErrors(
                group, restartAcknowledge(), noMessage(REST_0), REST_0_VALUE, cause -> noMessage(REST_0));
        globalErrors(group, restartAcknowledge(), FROM_ORIGINATOR);
        errors.mandatory(List.of(15, 16, 17, 18), Flaw.BAD_RESTART_CLASS, reports(100, REST_1));
        group.row(19)
                .given(Flaw.UNRECOGNIZED.in(restartAcknowledge()))
                .expect(noMessage(REST_0_OR_1).optionallyAfter(receives(statusReport(99, REST_0_VALUE, REST_1_VALUE))))
                .reading(
                        "The text has the equipment remain in Rest 1, while every like purpose has it act on such a message, which leads to Rest 0. Either state is accepted.");
        errors.instructed(20, Flaw.UNRECOGNIZED);
        group.row(26).given(onGlobalReference(statusEnquiry())).expect(reports(30, REST_1));
        return group;
    }

    /** Rows 1 to 14 of both groups. */
    private static void globalErrors(Group group, Template expected, int wrongFlag) {
        CallState state = group.start();
        MessageErrors.header(group, expected);
        int row = 5;
        for (Template message : List.of(
                alerting(),
                callProceeding(),
                connect(),
                connectAcknowledge(),
                notification(),
                release(),
                releaseComplete(),
                setup())) {
            group.row(row++).given(onGlobalReference(message)).expect(reports(81, state));
        }
        group.row(13)
                .given(flagged(expected, wrongFlag))
                .expect(Response.of(
                        Pattern.of(Dss2Message.STATUS, is(CALL_REFERENCE, GLOBAL), cause(81), state(state.value())),
                        state))
                .reading(GLOBAL_FLAG);
        group.row(14).given(without(expected, RESTART_INDICATOR)).expect(reports(96, state));
    }

    private static ElementErrors restarting(Group group, int restartClass, Response acknowledged) {
        return new ElementErrors(group, restart(restartClass), acknowledged, REST_2_VALUE, cause -> noMessage(REST_0));
    }
}
