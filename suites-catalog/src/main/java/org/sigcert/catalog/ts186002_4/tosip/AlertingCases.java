package org.sigcert.catalog.ts186002_4.tosip;

import static org.sigcert.catalog.isup.Indicators.EVENT_ALERTING;
import static org.sigcert.catalog.isup.Indicators.EVENT_FORWARDED;
import static org.sigcert.catalog.notation.Check.capture;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.joined;
import static org.sigcert.catalog.notation.Expr.text;
import static org.sigcert.catalog.notation.Steps.NOTHING;
import static org.sigcert.catalog.notation.Steps.oneOf;
import static org.sigcert.catalog.notation.Steps.pause;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.silence;
import static org.sigcert.catalog.notation.Steps.together;
import static org.sigcert.catalog.notation.Steps.when;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.ACM_AT_ONCE;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.ACM_ON_TIMER;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BY_RFC;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.PROFILE_A;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Lab.row;
import static org.sigcert.catalog.ts186002_4.rules.Lab.table;
import static org.sigcert.catalog.ts186002_4.rules.Lab.underQ1912;
import static org.sigcert.catalog.ts186002_4.rules.Lab.underRfc;
import static org.sigcert.catalog.ts186002_4.rules.ProgressMappings.EITHER_WAY;
import static org.sigcert.catalog.ts186002_4.rules.ProgressMappings.RFC_STATUS_TO_EVENT;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q764;
import static org.sigcert.catalog.ts186002_4.rules.Sources.mapping;
import static org.sigcert.catalog.ts186002_4.rules.Sources.rfc;
import static org.sigcert.catalog.ts186002_4.system.Bearers.callerHearsRinging;
import static org.sigcert.catalog.ts186002_4.system.Circuit.TRUNK;
import static org.sigcert.catalog.ts186002_4.system.Circuit.fromTrunk;
import static org.sigcert.catalog.ts186002_4.system.FromSip.NO_INDICATION;
import static org.sigcert.catalog.ts186002_4.system.FromSip.SUBSCRIBER_FREE;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.OWN_TAG;
import static org.sigcert.catalog.ts186002_4.system.Seizure.THE_IAM;
import static org.sigcert.catalog.ts186002_4.system.Seizure.USUAL_IAM;
import static org.sigcert.catalog.ts186002_4.system.Sessions.answering;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE;
import static org.sigcert.catalog.ts186002_4.system.States.ALERTED;
import static org.sigcert.catalog.ts186002_4.system.States.IDLE;
import static org.sigcert.catalog.ts186002_4.system.States.INVITED;
import static org.sigcert.catalog.ts186002_4.system.Timing.QUIET;
import static org.sigcert.catalog.ts186002_4.system.Timing.REACTION;
import static org.sigcert.catalog.ts186002_4.system.Timing.before;
import static org.sigcert.catalog.ts186002_4.system.Timing.beyond;
import static org.sigcert.catalog.ts186002_4.system.Timing.onExpiry;
import static org.sigcert.catalog.ts186002_4.system.ToSip.ACM_STATUS;
import static org.sigcert.catalog.ts186002_4.system.ToSip.INVITED_AT;
import static org.sigcert.catalog.ts186002_4.system.ToSip.NO_ACM_YET;
import static org.sigcert.catalog.ts186002_4.system.ToSip.addressCompleteWith;
import static org.sigcert.catalog.ts186002_4.system.ToSip.alerting;
import static org.sigcert.catalog.ts186002_4.system.ToSip.event;
import static org.sigcert.catalog.ts186002_4.system.ToSip.invited;
import static org.sigcert.catalog.ts186002_4.system.ToSip.progressing;
import static org.sigcert.catalog.ts186002_4.system.ToSip.progressingAs;
import static org.sigcert.catalog.ts186002_4.system.ToSip.progressingReliably;
import static org.sigcert.catalog.ts186002_4.system.ToSip.testerAnswers;
import static org.sigcert.catalog.ts186002_4.system.ToSip.through;
import static org.sigcert.catalog.ts186002_4.tosip.InviteCases.COLLECTS_DIGITS;
import static org.sigcert.codecs.isup.IsupFields.CALLED_CATEGORY;
import static org.sigcert.codecs.isup.IsupFields.CALLED_STATUS;
import static org.sigcert.codecs.isup.IsupFields.CHARGE;
import static org.sigcert.codecs.isup.IsupFields.END_TO_END_METHOD;
import static org.sigcert.codecs.isup.IsupFields.HOLDING;
import static org.sigcert.codecs.isup.IsupFields.INTERWORKING;
import static org.sigcert.codecs.isup.IsupFields.ISDN_ACCESS;
import static org.sigcert.codecs.isup.IsupFields.ISUP_INDICATOR;
import static org.sigcert.codecs.isup.IsupMessage.ACM;
import static org.sigcert.codecs.isup.IsupParameter.BACKWARD_CALL_INDICATORS;
import static org.sigcert.forms.Condition.all;
import static org.sigcert.forms.Condition.any;
import static org.sigcert.forms.Condition.not;
import static org.sigcert.forms.Condition.yes;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.proforma.NumberItems;
import org.sigcert.catalog.ts186002_4.proforma.Pics;
import org.sigcert.catalog.ts186002_4.proforma.TimerItems;
import org.sigcert.catalog.ts186002_4.proforma.TrunkItems;
import org.sigcert.catalog.ts186002_4.system.Dialled;
import org.sigcert.forms.Condition;

/** Groups 303 and 304: what provisional responses become. */
public final class AlertingCases {
    static final Condition SENDS_EARLY_ACM = any(ACM_ON_TIMER, ACM_AT_ONCE);

    static final Check INDICATORS = has(
            BACKWARD_CALL_INDICATORS,
            underQ1912(Check.allOf(is(INTERWORKING, 1), is(ISUP_INDICATOR, 0), is(ISDN_ACCESS, 0))),
            underRfc(Check.allOf(
                    is(CHARGE, 2),
                    is(CALLED_CATEGORY, 1),
                    is(END_TO_END_METHOD, 0),
                    is(HOLDING, 0),
                    is(ISDN_ACCESS, 0),
                    EITHER_WAY)));

    static final Condition HAS_FIXED_INDICATORS = any(BY_RFC, PROFILE_A);

    static final State PROGRESSING = State.named("a call to SIP after an early ACM")
            .reachedBy(USUAL_IAM.sent(together(
                    invited(USUAL_IAM.called()),
                    before(
                            beyond(Span.of(TimerItems.TOIW2)).plus(REACTION),
                            THE_IAM,
                            addressCompleteWith(NO_INDICATION)))));

    private AlertingCases() {}

    public static List<TestCase> cases() {
        return Stream.concat(ofAcm().stream(), ofCpg().stream()).toList();
    }

    private static List<TestCase> ofAcm() {
        Step anyAcm = fromTrunk(
                ACM,
                NO_ACM_YET,
                INDICATORS,
                has(
                        BACKWARD_CALL_INDICATORS,
                        is(CALLED_STATUS, NO_INDICATION, SUBSCRIBER_FREE),
                        capture(CALLED_STATUS, ACM_STATUS)));
        Dialled open = Dialled.complete(NumberItems.OPEN).withoutStop();
        Span collected = Span.of(TimerItems.TOIW1);
        return List.of(
                lab(
                                "303_001",
                                "A 180 gives ACM with subscriber free, or CPG after an early ACM, and the caller is given ringing.",
                                mapping("8.2.3"),
                                Q1912)
                        .in(INVITED)
                        .then(progressing(180), alerting(), callerHearsRinging(TrunkItems.TRUNK_RINGING, "trunk"))
                        .endsIn(ALERTED),
                lab("303_002", "The ACM has the backward call indicators that the rules give.", mapping("8.2.3"), Q1912)
                        .selectedIf(HAS_FIXED_INDICATORS)
                        .in(IDLE)
                        .then(USUAL_IAM.sent(together(sequence(invited(USUAL_IAM.called()), progressing(180)), anyAcm)))
                        .then(when(ACM_STATUS.is(Expr.of(NO_INDICATION)), event(EVENT_ALERTING)))
                        .endsIn(ALERTED),
                table(
                        List.of(
                                row("100", NOTHING),
                                row("183", progressing(183)),
                                row("an unknown 189", progressing(189))),
                        response -> lab(
                                        "303_003",
                                        "A provisional response other than 180 is not reported as alerting.",
                                        mapping("8.2.2 and 8.2.3"),
                                        rfc(3261, "8.1.3.2"),
                                        Q1912)
                                .variant(response.name())
                                .in(INVITED)
                                .then(response.value(), silence(TRUNK))
                                .endsIn(INVITED)),
                table(
                        List.of(181, 182, 183),
                        status -> lab(
                                        "303_004",
                                        "A 181, 182 or 183 gives an early ACM, and a 181 a CPG as well.",
                                        mapping("8.2.3"))
                                .variant("response " + status)
                                .selectedIf(all(BY_RFC, not(ACM_AT_ONCE)))
                                .in(IDLE)
                                .then(USUAL_IAM.sent(together(
                                        sequence(invited(USUAL_IAM.called()), progressing(status)),
                                        sequence(
                                                before(
                                                        Span.of(TimerItems.TOIW2)
                                                                .percent(90),
                                                        THE_IAM,
                                                        addressCompleteWith(NO_INDICATION)),
                                                status == 181 ? event(EVENT_FORWARDED) : NOTHING))))
                                .endsIn(INVITED)),
                lab("303_005", "Without an 18x, an early ACM is sent when TOIW2 runs out.", mapping("8.2.8"), Q1912)
                        .selectedIf(ACM_ON_TIMER)
                        .in(IDLE)
                        .then(USUAL_IAM.sent(
                                invited(USUAL_IAM.called()),
                                onExpiry(TimerItems.TOIW2, INVITED_AT, addressCompleteWith(NO_INDICATION))))
                        .endsIn(INVITED),
                lab(
                                "303_006",
                                "A unit that sends its ACM at once gives no indication in it.",
                                mapping("7.2.5 and 8.2.8"),
                                Q764)
                        .selectedIf(ACM_AT_ONCE)
                        .in(IDLE)
                        .then(USUAL_IAM.sent(together(invited(USUAL_IAM.called()), addressCompleteWith(NO_INDICATION))))
                        .endsIn(INVITED),
                lab(
                                "303_007",
                                "A number that TOIW1 has completed gives an early ACM, with the INVITE or by the time TOIW2 runs out.",
                                Q1912,
                                mapping("8.2.8"))
                        .selectedIf(all(COLLECTS_DIGITS, ACM_ON_TIMER))
                        .in(IDLE)
                        .then(USUAL_IAM
                                .to(open)
                                .sent(together(
                                        onExpiry(TimerItems.TOIW1, THE_IAM, invited(open)),
                                        onExpiry(
                                                collected,
                                                collected.plus(Span.of(TimerItems.TOIW2)),
                                                THE_IAM,
                                                addressCompleteWith(NO_INDICATION)))))
                        .endsIn(INVITED),
                lab("303_008", "A 180 stops TOIW2, so that no second ACM follows.", mapping("8.2.8"), Q1912)
                        .selectedIf(ACM_ON_TIMER)
                        .in(ALERTED)
                        .then(silence(beyond(Span.of(TimerItems.TOIW2)), TRUNK))
                        .endsIn(ALERTED),
                lab(
                                "303_009",
                                "A reliable 180 gets its PRACK, and is reported as any other.",
                                rfc(3262, "4"),
                                mapping("8.2.3"))
                        .selectedIf(yes(Pics.RELIABLE_PROVISIONAL))
                        .in(INVITED)
                        .then(together(progressingReliably(180, answering(text(""))), alerting()))
                        .endsIn(ALERTED));
    }

    private static List<TestCase> ofCpg() {
        Step again = oneOf(event(EVENT_ALERTING)).orAfter(QUIET);
        return List.of(
                lab("304_001", "After an early ACM, a 180 gives CPG with alerting.", mapping("8.2.3 and 8.2.8"), Q1912)
                        .selectedIf(SENDS_EARLY_ACM)
                        .in(PROGRESSING)
                        .then(
                                progressing(180),
                                event(EVENT_ALERTING),
                                callerHearsRinging(TrunkItems.TRUNK_RINGING, "trunk"))
                        .endsIn(ALERTED),
                table(
                        RFC_STATUS_TO_EVENT,
                        status -> lab(
                                        "304_002",
                                        "After ACM, the other provisional responses give CPG.",
                                        mapping("8.2.3"))
                                .variant("response " + status)
                                .selectedIf(BY_RFC)
                                .in(ALERTED)
                                .then(progressing(status.from()), event(status.allowed()))
                                .endsIn(ALERTED)),
                lab("304_003", "A 180 after a 183 is reported as alerting.", mapping("8.2.3"), Q1912)
                        .in(INVITED)
                        .then(progressing(183), pause(QUIET), progressing(180), alerting())
                        .endsIn(ALERTED),
                lab(
                                "304_004",
                                "A 180 from a second party that the call was forked to gives no second ACM.",
                                mapping("8.2.3"),
                                Q1912)
                        .in(ALERTED)
                        .then(progressingAs(joined(OWN_TAG, text("-fork")), 180), again, testerAnswers(through()))
                        .endsIn(ACTIVE));
    }
}
