package org.sigcert.catalog.ts186002_4.tosip;

import static org.sigcert.catalog.cause.Causes.NORMAL_CLEARING;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.minimumSilence;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.silence;
import static org.sigcert.catalog.notation.Steps.together;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BY_Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Lab.table;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q764;
import static org.sigcert.catalog.ts186002_4.rules.Sources.mapping;
import static org.sigcert.catalog.ts186002_4.rules.Sources.rfc;
import static org.sigcert.catalog.ts186002_4.system.Circuit.testerReleases;
import static org.sigcert.catalog.ts186002_4.system.Dialog.NO_INVITE;
import static org.sigcert.catalog.ts186002_4.system.Dialog.SIP;
import static org.sigcert.catalog.ts186002_4.system.Dialog.acknowledged;
import static org.sigcert.catalog.ts186002_4.system.Dialog.reasonIs;
import static org.sigcert.catalog.ts186002_4.system.Dialog.unitHangsUp;
import static org.sigcert.catalog.ts186002_4.system.Seizure.USUAL_IAM;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE_TO_SIP;
import static org.sigcert.catalog.ts186002_4.system.States.ALERTED;
import static org.sigcert.catalog.ts186002_4.system.States.IDLE;
import static org.sigcert.catalog.ts186002_4.system.States.INVITED;
import static org.sigcert.catalog.ts186002_4.system.ToSip.THE_INVITE;
import static org.sigcert.catalog.ts186002_4.system.ToSip.accept;
import static org.sigcert.catalog.ts186002_4.system.ToSip.cancelled;
import static org.sigcert.catalog.ts186002_4.system.ToSip.invitedWithoutResponse;
import static org.sigcert.catalog.ts186002_4.system.ToSip.trying;
import static org.sigcert.catalog.ts186002_4.system.ToSip.unitAbandons;
import static org.sigcert.catalog.ts186002_4.system.ToSip.unitCancels;
import static org.sigcert.forms.Condition.yes;

import java.util.List;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.eitherway.ClearingCases;
import org.sigcert.catalog.ts186002_4.proforma.NumberItems;
import org.sigcert.catalog.ts186002_4.proforma.Pics;
import org.sigcert.catalog.ts186002_4.system.Dialled;

/** Group 307: the caller on the trunk gives up or hangs up. */
public final class AbandonCases {
    private AbandonCases() {}

    public static List<TestCase> cases() {
        State unanswered = State.named("a call to SIP with no response")
                .reachedBy(USUAL_IAM.sent(invitedWithoutResponse(USUAL_IAM.called())));
        Dialled tooShort = Dialled.leading(answer(NumberItems.TOO_SHORT.nature()), NumberItems.TOO_SHORT.digits());
        Step crossing = sequence(cancelled(), accept(), together(acknowledged(THE_INVITE), unitHangsUp()));
        return List.of(
                lab("307_001", "A REL after 100 gets RLC and gives CANCEL.", mapping("8.2.7"), Q1912)
                        .in(INVITED)
                        .then(testerReleases(NORMAL_CLEARING, unitCancels()))
                        .endsIn(IDLE),
                lab(
                                "307_002",
                                "A REL while the call rings gets RLC and ends the early dialog.",
                                mapping("8.2.7"),
                                Q1912)
                        .in(ALERTED)
                        .then(testerReleases(NORMAL_CLEARING, unitAbandons()))
                        .endsIn(IDLE),
                lab("307_003", "After a REL, the CANCEL waits for a provisional response.", rfc(3261, "9.1"), Q1912)
                        .selectedIf(BY_Q1912)
                        .reading(
                                "RFC 3398 shows a CANCEL before any response, which RFC 3261 forbids. So only a unit that follows Q.1912.5 is held to this.")
                        .in(unanswered)
                        .then(
                                testerReleases(NORMAL_CLEARING),
                                silence(new Span(minimumSilence()), SIP),
                                trying(),
                                unitCancels())
                        .endsIn(IDLE),
                lab("307_004", "A 200 that crosses the CANCEL gets ACK, and then BYE.", mapping("8.2.7"), Q1912)
                        .in(INVITED)
                        .then(testerReleases(NORMAL_CLEARING, crossing))
                        .endsIn(IDLE),
                table(
                        List.of(16, 19, 102),
                        cause -> lab(
                                        "307_005",
                                        "The CANCEL has the cause of the REL in its Reason header.",
                                        rfc(3326, "2"),
                                        mapping("5.8"),
                                        Q1912)
                                .variant("cause " + cause)
                                .selectedIf(yes(Pics.REASON))
                                .in(ALERTED)
                                .then(testerReleases(cause, unitAbandons(reasonIs(cause))))
                                .endsIn(IDLE)),
                ClearingCases.releaseGivesBye("307_006", ACTIVE_TO_SIP),
                ClearingCases.causeInBye("307_007", ACTIVE_TO_SIP),
                lab(
                                "307_008",
                                "A REL while digits are awaited gets RLC, and gives nothing on the SIP side.",
                                Q1912,
                                Q764)
                        .in(IDLE)
                        .then(USUAL_IAM.to(tooShort).sentInVain(), testerReleases(NORMAL_CLEARING), NO_INVITE)
                        .endsIn(IDLE),
                ClearingCases.bearerReleased("307_009", ACTIVE_TO_SIP));
    }
}
