package org.sigcert.catalog.ts186002_4.fromsip;

import static org.sigcert.catalog.cause.Causes.NORMAL_CLEARING;
import static org.sigcert.catalog.notation.Expr.text;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Steps.silence;
import static org.sigcert.catalog.notation.Steps.together;
import static org.sigcert.catalog.ts186002_4.eitherway.ClearingCases.CAUSES_IN_REASON;
import static org.sigcert.catalog.ts186002_4.rules.Lab.byRules;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Lab.table;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.mapping;
import static org.sigcert.catalog.ts186002_4.rules.Sources.rfc;
import static org.sigcert.catalog.ts186002_4.system.Circuit.TRUNK;
import static org.sigcert.catalog.ts186002_4.system.Circuit.causeIs;
import static org.sigcert.catalog.ts186002_4.system.Circuit.toTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.unitReleases;
import static org.sigcert.catalog.ts186002_4.system.Dialog.byeForAnotherDialog;
import static org.sigcert.catalog.ts186002_4.system.Dialog.reason;
import static org.sigcert.catalog.ts186002_4.system.Dialog.response;
import static org.sigcert.catalog.ts186002_4.system.Dialog.testerHangsUp;
import static org.sigcert.catalog.ts186002_4.system.FromSip.accepted;
import static org.sigcert.catalog.ts186002_4.system.FromSip.acknowledgement;
import static org.sigcert.catalog.ts186002_4.system.FromSip.cancel;
import static org.sigcert.catalog.ts186002_4.system.FromSip.cancelAnswered;
import static org.sigcert.catalog.ts186002_4.system.FromSip.refused;
import static org.sigcert.catalog.ts186002_4.system.FromSip.testerCancels;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE_FROM_SIP;
import static org.sigcert.catalog.ts186002_4.system.States.ADDRESS_COMPLETE;
import static org.sigcert.catalog.ts186002_4.system.States.IDLE;
import static org.sigcert.catalog.ts186002_4.system.States.RINGING;
import static org.sigcert.catalog.ts186002_4.system.States.SEIZED;
import static org.sigcert.catalog.ts186002_4.system.States.STILL_ACTIVE;
import static org.sigcert.codecs.isup.IsupMessage.ANM;
import static org.sigcert.codecs.sip.SipElement.REASON;
import static org.sigcert.codecs.sip.SipFields.CAUSE;
import static org.sigcert.codecs.sip.SipFields.PROTOCOL;
import static org.sigcert.codecs.sip.SipMethod.BYE;
import static org.sigcert.forms.Condition.yes;

import java.util.List;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.eitherway.ClearingCases;
import org.sigcert.catalog.ts186002_4.proforma.Pics;

/** Group 109: the caller gives up or hangs up. */
public final class CancelCases {
    private static final Check OF_CANCEL = causeIs(byRules(31, NORMAL_CLEARING));

    private CancelCases() {}

    public static List<TestCase> cases() {
        Piece ofSip = element(REASON, set(PROTOCOL, text("SIP")), set(CAUSE, 200));
        return List.of(
                ClearingCases.byeGivesRelease("109_001", ACTIVE_FROM_SIP),
                cancelIn("109_002", "before ACM", SEIZED),
                cancelIn("109_003", "after an early ACM", ADDRESS_COMPLETE),
                cancelIn("109_004", "while the call rings", RINGING),
                lab(
                                "109_005",
                                "A BYE in the early dialog gets 200, ends the INVITE with 487, and gives REL with cause 16.",
                                mapping("7.2.3"),
                                rfc(3261, "15.1.2"),
                                Q1912)
                        .in(RINGING)
                        .then(testerHangsUp(together(refused(487), unitReleases(causeIs(NORMAL_CLEARING)))))
                        .endsIn(IDLE),
                ClearingCases.reasonInBye("109_006", ACTIVE_FROM_SIP),
                table(
                        CAUSES_IN_REASON,
                        cause -> lab(
                                        "109_007",
                                        "The cause in the Reason header of a CANCEL is that of the REL.",
                                        mapping("7.2.3"),
                                        rfc(3326, "2"),
                                        Q1912)
                                .variant(cause.name())
                                .selectedIf(yes(Pics.REASON))
                                .in(RINGING)
                                .then(testerCancels(unitReleases(causeIs(cause.value())), reason(cause.value())))
                                .endsIn(IDLE)),
                lab("109_008", "Of a SIP reason and a Q.850 reason, the second gives the cause.", rfc(3326, "2"), Q1912)
                        .selectedIf(yes(Pics.REASON))
                        .in(ACTIVE_FROM_SIP)
                        .then(testerHangsUp(unitReleases(causeIs(21)), ofSip, reason(Expr.of(21))))
                        .endsIn(IDLE),
                lab(
                                "109_009",
                                "A BYE for a dialog that does not exist gets 481, and leaves the call alone.",
                                rfc(3261, "15.1.2"))
                        .in(ACTIVE_FROM_SIP)
                        .then(byeForAnotherDialog(), response(BYE, 481), silence(TRUNK))
                        .endsIn(STILL_ACTIVE),
                lab("109_010", "A CANCEL after the 200 has no effect on the call.", rfc(3261, "9.2"))
                        .in(RINGING)
                        .then(
                                toTrunk(ANM),
                                accepted(),
                                cancel(),
                                cancelAnswered(200, 481),
                                acknowledgement(),
                                silence(TRUNK))
                        .endsIn(STILL_ACTIVE),
                ClearingCases.collision("109_011", ACTIVE_FROM_SIP));
    }

    private static TestCase cancelIn(String number, String when, State call) {
        return lab(
                        number,
                        "A CANCEL " + when + " gets 200, ends the INVITE with 487, and gives REL.",
                        mapping("7.2.3"),
                        Q1912)
                .in(call)
                .then(testerCancels(unitReleases(OF_CANCEL)))
                .endsIn(IDLE);
    }
}
