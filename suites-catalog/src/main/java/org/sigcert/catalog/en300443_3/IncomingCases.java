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

import java.util.ArrayList;
import java.util.List;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Template;
import org.sigcert.codecs.dss2.Dss2Message;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.forms.Item;

/** Groups 07 to 13: the equipment is called. */
final class IncomingCases {
    private static final CallState TAKING_CALLS = afterTaking(setup());
    private static final Check ANY_USER_VCI = between(VCI, Expr.of(32), Expr.of(65535));

    private IncomingCases() {}

    static List<Group> groups() {
        Group traffic = group(11, "QoS and traffic parameter selection", TAKING_CALLS);
        traffic.row(1)
                .given(setupWith(QUALITY_OF_SERVICE, QOS_UNSUPPORTED))
                .expect(refuses(49))
                .reading(
                        "The note says that only one QoS class is not reserved. The vendor names a class that the equipment cannot provide, and cause 49 is required for it even if it is reserved.");
        traffic.row(2)
                .given(setupWith(ATM_TRAFFIC_DESCRIPTOR, TRAFFIC_UNSUPPORTED))
                .expect(refuses(47));
        traffic.row(3)
                .given(setupWith(END_TO_END_TRANSIT_DELAY, DELAY_UNACCEPTABLE))
                .expect(refuses(49));

        Group confirmation = group(12, "Call confirmation", U0);
        confirmation.row(1).in(U0_CALLED).given(setup()).expect(accepts());
        confirmation
                .row(2)
                .selectedIf(CAN_REFUSE)
                .prepared(Requests.REFUSE_CALLS)
                .given(setup())
                .expect(refuses(21));
        confirmation
                .row(3)
                .selectedIf(CAN_BE_BUSY)
                .prepared(Requests.BE_BUSY)
                .given(setup())
                .expect(refuses(17));

        Group active = group(13, "Active indication", U8);
        active.row(1).given(connectAcknowledge()).expect(noMessage(U10_INCOMING));
        active.row(2).expect(Response.of(Timer.T313.expiresWith(reply(Dss2Message.RELEASE, cause(102))), U11));

        return List.of(
                address(),
                compatibility(),
                associated().needing(Call.CHANNEL_CHOICE),
                nonAssociated().needing(Call.CHANNEL_CHOICE),
                traffic,
                confirmation,
                active);
    }

    private static Group address() {
        Group group = group(7, "Address check", U0_CALLED);
        // The address is the vendor's, and one that is malformed must not pass for one that does not match.
        Step faulty = sequence(
                receives(reply(Dss2Message.RELEASE_COMPLETE, cause(96, 99, 100))),
                giveUp("the equipment could not read the address"));
        Response refused = Response.of(oneOf(faulty, receives(reply(Dss2Message.RELEASE_COMPLETE, has(CAUSE)))), U0)
                .toAnOffer();
        Template wrongNumber = setupWith(CALLED_PARTY_NUMBER, WRONG_NUMBER);
        Template wrongSubaddress = setupWith(CALLED_PARTY_SUBADDRESS, WRONG_SUBADDRESS);
        String anyCause =
                "No cause value is named. Any is accepted but 96, 99 and 100, which show that the address was never compared and make the run inconclusive.";
        String invalid = "Invalid is taken to mean well formed, but not the equipment's.";
        group.row(1)
                .selectedIf(NUMBER_ASSIGNED)
                .in(afterTaking(setup(), Requests.ownNumber(true)))
                .given(wrongNumber)
                .expect(refused)
                .reading(anyCause);
        group.row(2)
                .selectedIf(SUBADDRESS_ASSIGNED)
                .in(afterTaking(setupWith(CALLED_PARTY_SUBADDRESS, SUBADDRESS), Requests.ownSubaddress(true)))
                .given(wrongSubaddress)
                .expect(refused)
                .reading(anyCause);
        group.row(3)
                .selectedIf(NUMBER_UNASSIGNED)
                .prepared(Requests.ownNumber(false))
                .given(wrongNumber)
                .expect(accepts())
                .reading(invalid);
        group.row(4)
                .selectedIf(SUBADDRESS_UNASSIGNED)
                .prepared(Requests.ownSubaddress(false))
                .given(wrongSubaddress)
                .expect(accepts())
                .reading(invalid);
        return group;
    }

    private static Group compatibility() {
        Group group = group(8, "Compatibility check", TAKING_CALLS);
        // The check may be an application's, so the call can be in U6 for as long as a response may take.
        Response ignoredOrRefused = Response.of(
                oneOf(receives(reply(Dss2Message.RELEASE_COMPLETE, cause(88)))).orAfter(OFFER_TIME), U0);
        group.row(1)
                .given(setupWith(BROADBAND_BEARER_CAPABILITY, BEARER_UNSUPPORTED))
                .expect(refuses(88));
        group.row(2).given(setupWith(AAL_PARAMETERS, AAL_UNSUPPORTED)).expect(ignoredOrRefused);
        group.row(3)
                .given(setupWith(BROADBAND_LOW_LAYER_INFORMATION, BLLI_INCOMPATIBLE))
                .expect(ignoredOrRefused);
        group.row(4)
                .selectedIf(BHLI_CHECK)
                .given(setupWith(BROADBAND_HIGH_LAYER_INFORMATION, BHLI_INCOMPATIBLE))
                .expect(ignoredOrRefused);
        return group;
    }

    private static Group associated() {
        Group group = new Group(9, "Destination interface/Associated signalling", U0_CALLED, ASSOCIATED_INCOMING);
        Template anyVci = anyVci(ASSOCIATED, SIGNALLING_VPCI);
        Template exact = exact(ASSOCIATED, SIGNALLING_VPCI, LOWEST_VCI);
        group.row(1).given(anyVci).expect(accepts(assigned(ASSOCIATED, ANY_USER_VCI)));
        group.row(2)
                .given(exact)
                .expect(accepts(assigned(ASSOCIATED, is(VCI, Expr.answer(LOWEST_VCI)))))
                .reading("The VCI was offered as exclusive, so the specific VCI of the response must be that one.");
        exhausted(group.row(3), anyVci);
        group.row(4)
                .in(afterTaking(exact))
                .given(exact(ASSOCIATED, SIGNALLING_VPCI, UNAVAILABLE_VCI))
                .expect(refuses(35));
        return group;
    }

    private static Group nonAssociated() {
        Group group = group(10, "Non-associated signalling", U0_CALLED);
        Template anyVci = anyVci(EXPLICIT, USABLE_VPCI);
        Template noChannel = without(setup(), CONNECTION_IDENTIFIER);
        group.row(1)
                .given(anyVci)
                .expect(accepts(assigned(EXPLICIT, is(VPCI, Expr.answer(USABLE_VPCI)), ANY_USER_VCI)));
        group.row(2).given(exact(EXPLICIT, USABLE_VPCI, LOWEST_VCI)).expect(accepts());
        group.row(3).given(noChannel).expect(accepts(assigned(EXPLICIT, ANY_USER_VCI)));
        group.row(4)
                .in(afterTaking(anyVci))
                .given(anyVci(EXPLICIT, UNAVAILABLE_VPCI))
                .expect(refuses(35));
        group.row(5)
                .in(TAKING_CALLS)
                .given(exact(EXPLICIT, UNAVAILABLE_VPCI, LOWEST_VCI))
                .expect(refuses(35));
        exhausted(
                group.row(6),
                having(setup(), channel(EXPLICIT, ANY_VCI, Expr.answer(USABLE_VPCI), Expr.answer(LOWEST_VCI))));
        group.row(6)
                .reading(
                        "The text has both \"any VCI\" and a specific VCI. Both are sent, and the VCI field has no meaning.");
        group.row(7)
                .in(TAKING_CALLS)
                .given(exact(EXPLICIT, USABLE_VPCI, UNAVAILABLE_VCI))
                .expect(refuses(35));
        exhausted(group.row(8), noChannel);
        return group;
    }

    private static void exhausted(Group.Row row, Template setup) {
        row.selectedIf(CAN_EXHAUST_CHANNELS)
                .in(afterTaking(setup))
                .prepared(Requests.EXHAUST_CHANNELS)
                .given(setup)
                .expect(refuses(45));
    }

    private static Check assigned(int signalling, Check... more) {
        List<Check> checks = new ArrayList<>(
                List.of(is(VP_ASSOCIATED_SIGNALLING, signalling), is(PREFERRED_EXCLUSIVE, EXCLUSIVE_VCI)));
        checks.addAll(List.of(more));
        return new Check.Has(CONNECTION_IDENTIFIER, checks);
    }

    private static Template setupWith(ElementType type, Item contents) {
        return having(setup(), answered(type, contents));
    }

    private static Template anyVci(int signalling, Item vpci) {
        return having(setup(), channel(signalling, ANY_VCI, Expr.answer(vpci), Expr.of(0)));
    }

    private static Template exact(int signalling, Item vpci, Item vci) {
        return having(setup(), channel(signalling, EXCLUSIVE_VCI, Expr.answer(vpci), Expr.answer(vci)));
    }

    private static Group group(int number, String title, CallState start) {
        return new Group(number, "Destination interface/" + title, start);
    }
}
