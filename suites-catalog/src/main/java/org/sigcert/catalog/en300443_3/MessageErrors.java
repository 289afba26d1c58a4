package org.sigcert.catalog.en300443_3;

import static org.sigcert.catalog.en300443_3.Call.*;
import static org.sigcert.catalog.en300443_3.Received.*;
import static org.sigcert.catalog.en300443_3.Response.*;
import static org.sigcert.catalog.en300443_3.Sent.*;
import static org.sigcert.catalog.en300443_3.States.*;
import static org.sigcert.catalog.notation.Steps.*;
import static org.sigcert.codecs.dss2.Dss2Fields.*;

import java.util.List;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Rules;
import org.sigcert.catalog.notation.Sanction;
import org.sigcert.catalog.notation.Signal;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Template;
import org.sigcert.codecs.dss2.Dss2Message;

/** The rows that the error handling groups share, other than those on flawed elements. */
final class MessageErrors {
    private static final int Q931 = 8;
    private static final int CLEAR_CALL = 0;
    private static final int DISCARD_AND_IGNORE = 1;
    private static final int DISCARD_AND_REPORT = 2;
    private static final int RESERVED = 3;

    /** For what the signalling connection does on the way to a stimulus. */
    private static final Rules ON_THE_WAY = Rules.of(Sanction.INCONC, Sanction.INCONC);

    private static final Step AAL_RESET =
            judged(ON_THE_WAY, establishLink(NETWORK), receives(Signal.ESTABLISH_CONFIRMED));

    private MessageErrors() {}

    /** Rows 1 to 4, on a message that the equipment would act on if its header were right. */
    static void header(Group group, Template message) {
        Response ignored = noMessage(group.start());
        group.row(1)
                .given(message.with(Piece.set(PROTOCOL_DISCRIMINATOR, Q931)))
                .expect(ignored);
        group.row(2)
                .given(message.with(Piece.set(CUT_AFTER, 8)).remarking("that is too short"))
                .expect(ignored);
        group.row(3).given(message.with(Piece.set(CALL_REFERENCE_SPARE, 15))).expect(ignored);
        group.row(4).given(message.with(Piece.set(CALL_REFERENCE_LENGTH, 4))).expect(ignored);
    }

    static void referenceInUse(Group group) {
        group.row(5)
                .given(setup().remarking("on the call reference that is in use"))
                .expect(noMessage(group.start()));
    }

    /** Five rows on a message that is unexpected in the state, and five on one that does not exist. */
    static void sequenceAndType(Group group, int first, Template unexpected) {
        instructions(group, first, unexpected.remarking("that is unexpected"), 101);
        instructions(group, first + 5, message(UNRECOGNIZED_TYPE).remarking("that is unrecognized"), 97);
    }

    private static void instructions(Group group, int first, Template message, int cause) {
        CallState state = group.start();
        Response cleared = state.value() == U11.value() ? noMessage(state) : releases(cause);
        group.row(first).given(message).expect(reports(cause, state));
        group.row(first + 1).given(instructing(message, CLEAR_CALL)).expect(cleared);
        group.row(first + 2).given(instructing(message, DISCARD_AND_REPORT)).expect(reports(cause, state));
        group.row(first + 3).given(instructing(message, DISCARD_AND_IGNORE)).expect(noMessage(state));
        group.row(first + 4).given(instructing(message, RESERVED)).expect(reports(cause, state));
    }

    private static Template instructing(Template message, int action) {
        return message.with(Piece.set(MESSAGE_FLAG, 1), Piece.set(MESSAGE_ACTION, action));
    }

    static void releaseCompleted(Group group, int row) {
        group.row(row).given(releaseComplete()).expect(noMessage(U0));
    }

    /** AAL-ESTABLISH-indication, after which the equipment may ask for the network's state. */
    static void resetWithOptionalEnquiry(Group group, int row) {
        group.row(row).given(AAL_RESET).expect(noMessage(group.start()).optionallyAfter(enquiry(group)));
    }

    static void resetWithEnquiry(Group group, int row) {
        group.row(row).given(AAL_RESET).expect(Response.of(enquiry(group), group.start()));
    }

    static void resetIgnored(Group group, int row) {
        group.row(row).given(AAL_RESET).expect(noMessage(group.start()));
    }

    /** AAL-RELEASE-indication, and the equipment's own request for a new connection. */
    static void reestablishment(Group group, int row) {
        group.row(row)
                .given(judged(
                        ON_THE_WAY,
                        releaseLink(NETWORK),
                        receives(Signal.RELEASE_CONFIRMED),
                        within(Timer.T309.value().atLeast(REPLY_TIME), receives(Signal.ESTABLISHED))))
                .expect(Response.of(enquiry(group), group.start()))
                .reading(
                        "The purpose presumes that the equipment asks for a new signalling connection. If it does not within T309, the run is inconclusive.");
    }

    private static Step enquiry(Group group) {
        return sequence(
                receives(reply(Dss2Message.STATUS_ENQUIRY)),
                sends(status(group.start().value())));
    }

    static void enquired(Group group, int row) {
        group.row(row).given(statusEnquiry()).expect(reports(30, group.start()));
    }

    static void toldOfNullState(Group group, int row) {
        group.row(row).given(status(0)).expect(noMessage(U0));
    }

    /** Ten rows: STATUS with each state of a call but null. */
    static void toldOfOtherStates(Group group, int first, Response response) {
        int row = first;
        for (int state : List.of(1, 3, 4, 6, 7, 8, 9, 10, 11, 12)) {
            group.row(row++).given(status(state)).expect(response);
        }
    }
}
