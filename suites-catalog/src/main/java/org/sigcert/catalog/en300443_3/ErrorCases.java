package org.sigcert.catalog.en300443_3;

import static org.sigcert.catalog.en300443_3.Call.*;
import static org.sigcert.catalog.en300443_3.Codes.*;
import static org.sigcert.catalog.en300443_3.Flaw.*;
import static org.sigcert.catalog.en300443_3.MessageErrors.*;
import static org.sigcert.catalog.en300443_3.Received.*;
import static org.sigcert.catalog.en300443_3.Response.*;
import static org.sigcert.catalog.en300443_3.Sent.*;
import static org.sigcert.catalog.en300443_3.States.*;
import static org.sigcert.codecs.dss2.Dss2Element.*;

import java.util.List;
import java.util.stream.IntStream;
import org.sigcert.catalog.notation.Template;
import org.sigcert.codecs.dss2.Dss2Message;

/** Groups 20 to 30: error handling in each state of a call. */
final class ErrorCases {
    private ErrorCases() {}

    static List<Group> groups() {
        return List.of(
                inU0(),
                inU1(),
                inU3(),
                inU4(),
                beforeAnswer(24, U7),
                inU8(),
                beforeAnswer(26, U9),
                inU10(27, U10_INCOMING, 1),
                inU10(28, U10_OUTGOING, 0),
                inU11(29, U11_INCOMING, 1),
                inU11(30, U11_OUTGOING, 0));
    }

    private static Group inU0() {
        Group group = group(20, afterTaking(setup()));
        header(group, setup());
        int row = 5;
        for (Template response : List.of(alerting(), callProceeding(), connect())) {
            group.row(row++)
                    .in(U0)
                    .prepared(flag(TO_ORIGINATOR))
                    .given(response)
                    .expect(completesRelease(81));
        }
        for (Template message : List.of(connectAcknowledge(), notification(), release())) {
            group.row(row++).in(U0).given(message).expect(completesRelease(81));
        }
        group.row(11).given(releaseComplete()).expect(noMessage(U0));
        group.row(12)
                .prepared(flag(TO_ORIGINATOR))
                .given(flagged(setup(), TO_ORIGINATOR))
                .expect(noMessage(U0));
        toldOfOtherStates(group, 13, completesRelease(101));
        toldOfNullState(group, 23);
        group.row(24)
                .prepared(Call.GLOBAL_MATTER)
                .given(onGlobalReference(status(REST_1_VALUE)))
                .expect(noMessage(U0));
        group.row(25)
                .prepared(Call.GLOBAL_MATTER)
                .given(flagged(onGlobalReference(status(REST_2_VALUE)), TO_ORIGINATOR))
                .expect(noMessage(U0));
        enquired(group, 26);
        // These rows send no SETUP, so they need no proof that the equipment takes calls.
        IntStream.rangeClosed(11, 26)
                .filter(it -> it != 12)
                .forEach(it -> group.row(it).in(U0));
        group.row(27).given(without(setup(), BROADBAND_BEARER_CAPABILITY)).expect(refuses(96));
        ElementErrors errors = new ElementErrors(group, setup(), accepts(), 6, Response::refuses);
        errors.mandatory(List.of(28, 29, 30, 31), BAD_BEARER, refuses(100));
        errors.dispensable(32, UNRECOGNIZED);
        errors.dispensable(39, BAD_TRANSIT_DELAY);
        return group;
    }

    private static Group inU1() {
        Group group = group(21, U1);
        header(group, callProceeding());
        sequenceAndType(group, 5, connectAcknowledge());
        releaseCompleted(group, 15);
        group.row(16).given(without(callProceeding(), CONNECTION_IDENTIFIER)).expect(reports(96, U1));
        ElementErrors errors = ElementErrors.inCall(group, callProceeding(), noMessage(U3));
        errors.mandatory(List.of(17, 18, 19, 20), BAD_CHANNEL, reports(100, U1));
        group.row(17)
                .reading(
                        "The text says \"remains in U0\", though the call starts in U1 and the STATUS reports state 1. It must remain in U1.");
        errors.dispensable(21, UNRECOGNIZED);
        errors.dispensable(28, BAD_NOTIFICATION);
        resetWithOptionalEnquiry(group, 35);
        enquired(group, 36);
        toldOfNullState(group, 37);
        return group;
    }

    private static Group inU3() {
        Group group = afterProceeding(22, U3, alerting(), noMessage(U4));
        group.row(16)
                .reading(
                        "The text gives call state 7 for the STATUS, which a calling user cannot be in. It must be 4, as in L3BU_22_23.");
        return group;
    }

    private static Group inU4() {
        return afterProceeding(23, U4, connect(), Response.of(reply(Dss2Message.CONNECT_ACKNOWLEDGE), U10_OUTGOING));
    }

    private static Group afterProceeding(int number, CallState state, Template next, Response taken) {
        Group group = group(number, state);
        header(group, next);
        sequenceAndType(group, 5, connectAcknowledge());
        releaseCompleted(group, 15);
        ElementErrors errors = ElementErrors.inCall(group, next, taken);
        errors.dispensable(16, UNRECOGNIZED);
        // The connection identifier is mandatory in the first response alone.
        errors.dispensable(23, BAD_CHANNEL);
        resetWithOptionalEnquiry(group, 30);
        enquired(group, 31);
        toldOfNullState(group, 32);
        return group;
    }

    private static Group beforeAnswer(int number, CallState state) {
        Group group = called(number, state);
        flawedRelease(group, 19, UNRECOGNIZED);
        flawedRelease(group, 20, BAD_NOTIFICATION);
        resetWithOptionalEnquiry(group, 21);
        enquired(group, 22);
        toldOfNullState(group, 23);
        return group;
    }

    private static Group inU8() {
        Group group = called(25, U8);
        instructedClearing(group.row(19), release(), BAD_CAUSE, completesRelease(100));
        ElementErrors errors = ElementErrors.inCall(group, connectAcknowledge(), noMessage(U10_INCOMING));
        errors.dispensable(20, UNRECOGNIZED);
        errors.dispensable(27, BAD_NOTIFICATION);
        resetWithOptionalEnquiry(group, 34);
        reestablishment(group, 35);
        enquired(group, 36);
        toldOfNullState(group, 37);
        return group;
    }

    /** Rows 1 to 18 in U7, U8 and U9. */
    private static Group called(int number, CallState state) {
        Group group = group(number, state);
        header(group, release());
        referenceInUse(group);
        sequenceAndType(group, 6, callProceeding());
        releaseCompleted(group, 16);
        group.row(17).given(without(release(), CAUSE)).expect(completesRelease(96));
        flawedRelease(group, 18, BAD_CAUSE);
        return group;
    }

    /** @param shift 1 for an incoming call, whose row 5 moves all later rows down */
    private static Group inU10(int number, CallState state, int shift) {
        Group group = eitherDirection(number, state, release(), shift);
        ElementErrors notify = ElementErrors.inCall(group, notification(), noMessage(state));
        releaseCompleted(group, 15 + shift);
        group.row(16 + shift)
                .given(without(notification(), NOTIFICATION_INDICATOR))
                .expect(reports(96, state));
        group.row(17 + shift).given(without(release(), CAUSE)).expect(completesRelease(96));
        notify.mandatory(
                List.of(18 + shift, 21 + shift, 22 + shift, 23 + shift), BAD_NOTIFICATION, reports(100, state));
        flawedRelease(group, 19 + shift, BAD_CAUSE);
        instructedClearing(group.row(20 + shift), release(), BAD_CAUSE, completesRelease(100));
        notify.uninstructed(24 + shift, UNRECOGNIZED);
        flawedRelease(group, 25 + shift, UNRECOGNIZED);
        instructedClearing(group.row(26 + shift), release(), UNRECOGNIZED, completesRelease(99));
        notify.instructed(27 + shift, UNRECOGNIZED);
        flawedRelease(group, 33 + shift, BAD_NOTIFICATION);
        instructedClearing(group.row(34 + shift), release(), BAD_NOTIFICATION, completesRelease(100));
        resetWithEnquiry(group, 35 + shift);
        reestablishment(group, 36 + shift);
        enquired(group, 37 + shift);
        toldOfNullState(group, 38 + shift);
        return group;
    }

    private static Group inU11(int number, CallState state, int shift) {
        Group group = eitherDirection(number, state, releaseComplete(), shift);
        group.row(15 + shift).given(UNRECOGNIZED.in(releaseComplete())).expect(noMessage(U0));
        instructedClearing(group.row(16 + shift), releaseComplete(), UNRECOGNIZED, noMessage(U0));
        group.row(17 + shift).given(BAD_CAUSE.in(releaseComplete())).expect(noMessage(U0));
        instructedClearing(group.row(18 + shift), releaseComplete(), BAD_CAUSE, noMessage(U0));
        resetIgnored(group, 19 + shift);
        enquired(group, 20 + shift);
        toldOfOtherStates(group, 21 + shift, noMessage(state));
        toldOfNullState(group, 31 + shift);
        return group;
    }

    private static Group eitherDirection(int number, CallState state, Template clearing, int shift) {
        Group group = group(number, state);
        header(group, clearing);
        if (shift > 0) {
            referenceInUse(group);
        }
        sequenceAndType(group, 5 + shift, callProceeding());
        return group;
    }

    private static void flawedRelease(Group group, int row, Flaw flaw) {
        group.row(row).given(flaw.in(release())).expect(completesRelease(flaw.cause()));
    }

    private static void instructedClearing(Group.Row row, Template message, Flaw flaw, Response response) {
        row.given(flaw.in(message, Flaw.Instruction.DISCARD_MESSAGE))
                .expect(response)
                .reading(
                        "No action indicator is named, so the response must hold for any. \"Discard message\" is sent, since obeying it would show.");
    }

    private static Group group(int number, CallState state) {
        return new Group(
                number, "Error handling/" + state.name().replace(" (", ", ").replace(")", ""), state);
    }
}
