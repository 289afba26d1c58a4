package org.sigcert.catalog.ts186002_4.fromsip;

import static org.sigcert.catalog.notation.Check.absent;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.holds;
import static org.sigcert.catalog.notation.Steps.oneOf;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.together;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BICC;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.rfc;
import static org.sigcert.catalog.ts186002_4.system.Circuit.TRUNK;
import static org.sigcert.catalog.ts186002_4.system.Circuit.fromTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.toTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.unitReleases;
import static org.sigcert.catalog.ts186002_4.system.Dialog.offer;
import static org.sigcert.catalog.ts186002_4.system.Dialog.offerAccepted;
import static org.sigcert.catalog.ts186002_4.system.FromSip.RELIABLE;
import static org.sigcert.catalog.ts186002_4.system.FromSip.RESPONSE_NUMBER;
import static org.sigcert.catalog.ts186002_4.system.FromSip.SUBSCRIBER_FREE;
import static org.sigcert.catalog.ts186002_4.system.FromSip.WATCH_FOR_COT;
import static org.sigcert.catalog.ts186002_4.system.FromSip.accepted;
import static org.sigcert.catalog.ts186002_4.system.FromSip.acknowledgement;
import static org.sigcert.catalog.ts186002_4.system.FromSip.addressComplete;
import static org.sigcert.catalog.ts186002_4.system.FromSip.earlyAnswer;
import static org.sigcert.catalog.ts186002_4.system.FromSip.prack;
import static org.sigcert.catalog.ts186002_4.system.FromSip.ringing;
import static org.sigcert.catalog.ts186002_4.system.FromSip.seizure;
import static org.sigcert.catalog.ts186002_4.system.FromSip.testerCancels;
import static org.sigcert.catalog.ts186002_4.system.Invitation.USUAL_INVITE;
import static org.sigcert.catalog.ts186002_4.system.Sessions.changed;
import static org.sigcert.catalog.ts186002_4.system.Sessions.preconditions;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE;
import static org.sigcert.catalog.ts186002_4.system.States.IDLE;
import static org.sigcert.catalog.ts186002_4.system.States.SEIZED;
import static org.sigcert.catalog.ts186002_4.system.Timing.silenceBefore;
import static org.sigcert.codecs.isup.IsupFields.CONTINUITY;
import static org.sigcert.codecs.isup.IsupFields.CONTINUITY_CHECK;
import static org.sigcert.codecs.isup.IsupMessage.ANM;
import static org.sigcert.codecs.isup.IsupMessage.COT;
import static org.sigcert.codecs.isup.IsupParameter.CONTINUITY_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.NATURE_OF_CONNECTION_INDICATORS;
import static org.sigcert.codecs.sip.SipFields.RSEQ;
import static org.sigcert.codecs.sip.SipMethod.UPDATE;
import static org.sigcert.forms.Condition.all;
import static org.sigcert.forms.Condition.yes;

import java.util.List;
import org.sigcert.catalog.notation.CaseBuilder;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.proforma.Pics;
import org.sigcert.catalog.ts186002_4.proforma.TimerItems;

/** Group 103: preconditions on the SIP side, and COT on the trunk. */
public final class ContinuityCases {
    private static final Step UNMET = sequence(
            WATCH_FOR_COT, USUAL_INVITE.withPreconditions(preconditions(false)).sent());

    private static final State WAITING = State.named("a call from SIP whose preconditions are not met")
            .reachedBy(UNMET, together(seizure(), earlyAnswer()));

    private static final Step MET = sequence(
            offer(UPDATE, changed(preconditions(true))),
            together(offerAccepted(UPDATE), fromTrunk(COT, has(CONTINUITY_INDICATORS, is(CONTINUITY, 1)))));

    private ContinuityCases() {}

    public static List<TestCase> cases() {
        return List.of(
                withCot("103_001", "Unmet preconditions give an IAM that announces COT, and a reliable answer.")
                        .in(IDLE)
                        .then(
                                UNMET,
                                together(
                                        seizure(has(
                                                NATURE_OF_CONNECTION_INDICATORS,
                                                is(
                                                        CONTINUITY_CHECK,
                                                        Expr.of(2),
                                                        holds(BICC).choose(Expr.of(2), Expr.of(1))))),
                                        earlyAnswer()))
                        .endsIn(SEIZED),
                withCot("103_002", "COT is sent when an UPDATE says that the preconditions are met, and not before.")
                        .in(WAITING)
                        .then(silenceBefore(TimerItems.T7, TRUNK), MET)
                        .endsIn(SEIZED),
                withCot("103_003", "An UPDATE that leaves the preconditions unmet gives no COT.")
                        .in(WAITING)
                        .then(
                                offer(UPDATE, changed(preconditions(false))),
                                offerAccepted(UPDATE),
                                silenceBefore(TimerItems.T7, TRUNK))
                        .endsIn(SEIZED),
                withCot("103_004", "After COT, the call rings and is answered.")
                        .in(WAITING)
                        .then(
                                MET,
                                addressComplete(SUBSCRIBER_FREE),
                                ringingPerhapsReliably(),
                                toTrunk(ANM),
                                accepted(),
                                acknowledgement())
                        .endsIn(ACTIVE),
                withCot("103_005", "A CANCEL before the preconditions are met gives REL, and no COT.")
                        .in(WAITING)
                        .then(testerCancels(unitReleases()))
                        .endsIn(IDLE));
    }

    private static Step ringingPerhapsReliably() {
        return oneOf(ringing(absent(RSEQ)), sequence(ringing(RELIABLE), prack(RESPONSE_NUMBER, 200)));
    }

    private static CaseBuilder withCot(String number, String statement) {
        return lab(number, statement, Q1912, rfc(3312, "6"))
                .selectedIf(all(yes(Pics.PRECONDITIONS), yes(Pics.CONTINUITY)));
    }
}
