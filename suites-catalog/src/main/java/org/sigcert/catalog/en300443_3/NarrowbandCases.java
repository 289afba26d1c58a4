package org.sigcert.catalog.en300443_3;

import static org.sigcert.catalog.en300443_3.Call.*;
import static org.sigcert.catalog.en300443_3.Capabilities.*;
import static org.sigcert.catalog.en300443_3.Parameters.*;
import static org.sigcert.catalog.en300443_3.Received.*;
import static org.sigcert.catalog.en300443_3.Response.*;
import static org.sigcert.catalog.en300443_3.Sent.*;
import static org.sigcert.catalog.en300443_3.States.*;
import static org.sigcert.catalog.notation.Check.*;
import static org.sigcert.codecs.dss2.Dss2Element.*;
import static org.sigcert.codecs.dss2.Dss2Fields.*;

import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Template;
import org.sigcert.codecs.dss2.Dss2Message;
import org.sigcert.forms.Item;

/** Groups 34 and 35: interworking with the narrowband ISDN. */
final class NarrowbandCases {
    private static final int BCOB_A = 1;
    private static final int SUSCEPTIBLE = 1;

    private NarrowbandCases() {}

    static Group fromNarrowband() {
        Group group = new Group(34, "Interworking/N-ISDN to B-ISDN", U0_CALLING, NARROWBAND);
        Pattern setup = newSetup(
                has(BROADBAND_BEARER_CAPABILITY, is(BEARER_CLASS, BCOB_A), is(CLIPPING, SUSCEPTIBLE)),
                has(NARROWBAND_BEARER_CAPABILITY));
        group.row(1).given(Requests.CALL_NARROWBAND).expect(asAsked(setup, U1));
        group.row(2)
                .selectedIf(CAN_SEND_NHLC)
                .given(Requests.CALL_WITH_HIGH_LAYER)
                .expect(asAsked(setup.with(has(NARROWBAND_HIGH_LAYER_COMPATIBILITY)), U1));
        group.row(3)
                .selectedIf(CAN_SEND_NLLC)
                .given(Requests.CALL_WITH_LOW_LAYER)
                .expect(asAsked(setup.with(has(NARROWBAND_LOW_LAYER_COMPATIBILITY)), U1));
        return group;
    }

    static Group toNarrowband() {
        Group group = new Group(35, "Interworking/B-ISDN to N-ISDN", U25, NARROWBAND);
        group.row(1).in(U0_CALLED).given(narrowbandSetup()).expect(accepts());
        group.row(2)
                .in(afterTaking(narrowbandSetup()))
                .given(without(narrowbandSetup(), NARROWBAND_BEARER_CAPABILITY))
                .expect(releases(63).toAnOffer())
                .reading(
                        "The call is to a number on the narrowband side, which sets it apart from L3BU_12_01. RELEASE is required as written, though other refusals of a SETUP use RELEASE COMPLETE.");
        group.row(3)
                .selectedIf(OVERLAP_RECEIVING)
                .in(U0_CALLED)
                .given(overlapSetup())
                .expect(Response.of(reply(Dss2Message.SETUP_ACKNOWLEDGE), U25).toAnOffer());
        group.row(4)
                .given(message(Dss2Message.INFORMATION).with(answered(CALLED_PARTY_NUMBER, PARTIAL_NUMBER)))
                .expect(noMessage(U25));
        group.row(5).given(lastDigits(NARROWBAND_NUMBER)).expect(accepts());
        group.row(6).expect(Response.of(Timer.T302.expiresWith(reply(Dss2Message.RELEASE, cause(28))), U11));
        group.row(7)
                .given(lastDigits(WRONG_NUMBER))
                .expect(releases(1, 3, 22, 28).toAnOffer());
        for (int row = 3; row <= 7; row++) {
            group.row(row)
                    .reading(
                            "The text selects this by MCu 9 alone. It also needs overlap receiving, which the proforma asks for apart.");
        }
        return group;
    }

    private static Template lastDigits(Item number) {
        return message(Dss2Message.INFORMATION)
                .with(Piece.element(BROADBAND_SENDING_COMPLETE), answered(CALLED_PARTY_NUMBER, number));
    }
}
