package org.sigcert.catalog.ts186002_4.eitherway;

import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Steps.silence;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Sources.rfc;
import static org.sigcert.catalog.ts186002_4.system.Circuit.TRUNK;
import static org.sigcert.catalog.ts186002_4.system.Dialog.offer;
import static org.sigcert.catalog.ts186002_4.system.Dialog.offerAccepted;
import static org.sigcert.catalog.ts186002_4.system.Dialog.offerSolicited;
import static org.sigcert.catalog.ts186002_4.system.Dialog.reinviteRefused;
import static org.sigcert.catalog.ts186002_4.system.Sessions.OWN_MEDIA;
import static org.sigcert.catalog.ts186002_4.system.Sessions.UNKNOWN_CODEC;
import static org.sigcert.catalog.ts186002_4.system.Sessions.changed;
import static org.sigcert.catalog.ts186002_4.system.States.STILL_ACTIVE;
import static org.sigcert.codecs.sip.SipMethod.INVITE;
import static org.sigcert.codecs.sip.SipMethod.UPDATE;
import static org.sigcert.forms.Condition.yes;

import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.proforma.Pics;
import org.sigcert.catalog.ts186002_4.proforma.SipItems;

/** Changes to the session of an answered call that mean nothing to the trunk. */
public final class SessionCases {
    private SessionCases() {}

    public static TestCase unchangedOffer(String number, State call) {
        return lab(
                        number,
                        "A re-INVITE that changes nothing is accepted, and gives nothing on the trunk.",
                        rfc(3261, "14.2"))
                .in(call)
                .then(offer(INVITE, OWN_MEDIA), offerAccepted(INVITE), silence(TRUNK))
                .endsIn(STILL_ACTIVE);
    }

    public static TestCase update(String number, State call) {
        return lab(
                        number,
                        "An offer in UPDATE is answered in its 200, and gives nothing on the trunk.",
                        rfc(3311, "5.2"))
                .selectedIf(yes(Pics.UPDATE))
                .in(call)
                .then(offer(UPDATE, changed(answer(SipItems.UPDATE_ATTRIBUTE))), offerAccepted(UPDATE), silence(TRUNK))
                .endsIn(STILL_ACTIVE);
    }

    public static TestCase unacceptableOffer(String number, State call) {
        return lab(number, "A re-INVITE that the unit cannot accept is refused, and the call stays.", rfc(3261, "14.2"))
                .in(call)
                .then(offer(INVITE, UNKNOWN_CODEC), reinviteRefused(488, 415, 606), silence(TRUNK))
                .endsIn(STILL_ACTIVE);
    }

    public static TestCase solicitedOffer(String number, State call) {
        return lab(number, "A re-INVITE without an offer gets one in its 200.", rfc(3261, "14.2"))
                .in(call)
                .then(offerSolicited())
                .endsIn(STILL_ACTIVE);
    }
}
