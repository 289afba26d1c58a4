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

import java.time.Duration;
import java.util.List;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Span;
import org.sigcert.codecs.dss2.Dss2Message;
import org.sigcert.codecs.message.Element;
import org.sigcert.forms.Condition;

/** Groups 01 to 06: the equipment places a call. */
final class OutgoingCases {
    /** Lets a STATUS ENQUIRY arrive before the earliest moment at which a timer may run out. */
    private static final Span HEAD_START = Span.of(Duration.ofMillis(100));

    private OutgoingCases() {}

    static List<Group> groups() {
        Group proceeding = group(4, "Call proceeding", U1);
        proceeding.row(1).given(callProceeding()).expect(noMessage(U3));
        proceeding
                .row(2)
                .in(U3)
                .expect(Response.of(Timer.T310.expiresWith(reply(Dss2Message.RELEASE, cause(102))), U11));

        Group confirmation = group(5, "Call confirmation indication", U3);
        confirmation.row(1).given(alerting()).expect(noMessage(U4));

        Group acceptance = group(6, "Call acceptance", U3);
        Response acknowledges = Response.of(reply(Dss2Message.CONNECT_ACKNOWLEDGE), U10_OUTGOING);
        acceptance.row(1).given(connect()).expect(acknowledges);
        acceptance.row(2).in(U4).given(connect()).expect(acknowledges);

        return List.of(
                request(),
                associated().needing(Call.CHANNEL_CHOICE),
                nonAssociated().needing(Call.CHANNEL_CHOICE),
                proceeding,
                confirmation,
                acceptance);
    }

    private static Group request() {
        Group group = group(1, "Call request", U0_CALLING);
        group.row(1).given(Requests.CALL).expect(asAsked(newSetup(), U1));
        group.row(2)
                .selectedIf(CAN_SEND_EN_BLOC)
                .given(Requests.CALL_EN_BLOC)
                .expect(asAsked(newSetup(has(BROADBAND_SENDING_COMPLETE)), U1));
        Timer t303 = Timer.T303;
        group.row(3)
                .in(U1)
                .expect(Response.of(t303.expiresWith(reply(Dss2Message.SETUP, is(Element.CONTENTS, FIRST_SETUP))), U1))
                .reading(
                        "The same contents are taken to be the same elements in the same order, on the same call reference.");
        group.row(4)
                .in(U1)
                .prepared(t303.mustOutlastSilence(), t303.expiresWith(reply(Dss2Message.SETUP)))
                .given(
                        silence(t303.earliest().minus(HEAD_START), NETWORK),
                        sends(statusEnquiry()),
                        U1.report(),
                        // The response's own silence makes up the rest of the timer's window.
                        silence(t303.tolerance().percent(200).plus(HEAD_START).minus(SILENCE), NETWORK))
                .expect(noMessage(U0))
                .reading(
                        "The second expiry sends nothing, so it is timed by the state: still U1 just before the timer's window, and U0 after it.");
        return group;
    }

    private static Group associated() {
        Group group = group(2, "Associated signalling", U0_CALLING);
        group.row(1)
                .selectedIf(ASSOCIATED_OUTGOING)
                .given(Requests.CALL_ASSOCIATED)
                .expect(asAsked(newSetup(has(CONNECTION_IDENTIFIER, is(VP_ASSOCIATED_SIGNALLING, ASSOCIATED))), U1));
        return group;
    }

    private static Group nonAssociated() {
        Group group = group(3, "Non-associated signalling", U0_CALLING);
        Check explicit = is(VP_ASSOCIATED_SIGNALLING, EXPLICIT);
        Check path = is(VPCI, Expr.answer(USABLE_VPCI));
        group.row(1)
                .selectedIf(Condition.any(Condition.yes(CAN_REQUEST_ANY_VCI), Condition.yes(CAN_REQUEST_EXACT_VCI)))
                .given(either(declared(CAN_REQUEST_ANY_VCI), Requests.CALL_ON_ANY_VCI, Requests.CALL_ON_EXACT_VCI))
                .expect(asAsked(newSetup(has(CONNECTION_IDENTIFIER, explicit)), U1))
                .reading("A user may leave the channel to the network, so the equipment is asked to name one.");
        group.row(2)
                .selectedIf(CAN_REQUEST_ANY_VCI)
                .in(calling(
                        Requests.CALL_ON_ANY_VCI,
                        has(CONNECTION_IDENTIFIER, explicit, is(PREFERRED_EXCLUSIVE, ANY_VCI), path)))
                .given(having(callProceeding(), channel(OTHER_VPCI, LOWEST_VCI)))
                .expect(releases(36));
        group.row(3)
                .selectedIf(CAN_REQUEST_EXACT_VCI)
                .in(calling(
                        Requests.CALL_ON_EXACT_VCI,
                        has(
                                CONNECTION_IDENTIFIER,
                                explicit,
                                is(PREFERRED_EXCLUSIVE, EXCLUSIVE_VCI),
                                path,
                                is(VCI, Expr.answer(LOWEST_VCI)))))
                .given(having(callProceeding(), channel(OTHER_VPCI, HIGHEST_VCI)))
                .expect(releases(36));
        return group;
    }

    private static Group group(int number, String title, CallState start) {
        return new Group(number, "Originating interface/" + title, start, OUTGOING_CALLS);
    }
}
