package org.sigcert.catalog.ts186002_4.tosip;

import static org.sigcert.catalog.notation.Check.anyOf;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.text;
import static org.sigcert.catalog.notation.Expr.variable;
import static org.sigcert.catalog.notation.Steps.NOTHING;
import static org.sigcert.catalog.notation.Steps.let;
import static org.sigcert.catalog.notation.Steps.mark;
import static org.sigcert.catalog.notation.Steps.pause;
import static org.sigcert.catalog.notation.Steps.send;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.silence;
import static org.sigcert.catalog.notation.Steps.together;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BY_Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.rfc;
import static org.sigcert.catalog.ts186002_4.system.Circuit.causeIs;
import static org.sigcert.catalog.ts186002_4.system.Circuit.unitReleases;
import static org.sigcert.catalog.ts186002_4.system.Dialog.DIALOG;
import static org.sigcert.catalog.ts186002_4.system.Dialog.SIP;
import static org.sigcert.catalog.ts186002_4.system.Dialog.THEIR_TAG;
import static org.sigcert.catalog.ts186002_4.system.Dialog.acknowledged;
import static org.sigcert.catalog.ts186002_4.system.Dialog.names;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.OWN_TAG;
import static org.sigcert.catalog.ts186002_4.system.Numbers.INTERNATIONAL;
import static org.sigcert.catalog.ts186002_4.system.Numbers.NATIONAL;
import static org.sigcert.catalog.ts186002_4.system.Numbers.SUBSCRIBER;
import static org.sigcert.catalog.ts186002_4.system.Numbers.global;
import static org.sigcert.catalog.ts186002_4.system.Numbers.signals;
import static org.sigcert.catalog.ts186002_4.system.Numbers.stopped;
import static org.sigcert.catalog.ts186002_4.system.Seizure.CALLER;
import static org.sigcert.catalog.ts186002_4.system.Seizure.THE_IAM;
import static org.sigcert.catalog.ts186002_4.system.Seizure.USUAL_IAM;
import static org.sigcert.catalog.ts186002_4.system.States.ABANDONED;
import static org.sigcert.catalog.ts186002_4.system.States.ALERTED;
import static org.sigcert.catalog.ts186002_4.system.States.IDLE;
import static org.sigcert.catalog.ts186002_4.system.States.INVITED;
import static org.sigcert.catalog.ts186002_4.system.States.STILL_ACTIVE;
import static org.sigcert.catalog.ts186002_4.system.Timing.REACTION;
import static org.sigcert.catalog.ts186002_4.system.Timing.SETTLE;
import static org.sigcert.catalog.ts186002_4.system.Timing.before;
import static org.sigcert.catalog.ts186002_4.system.Timing.beyond;
import static org.sigcert.catalog.ts186002_4.system.Timing.onExpiry;
import static org.sigcert.catalog.ts186002_4.system.Timing.silenceBefore;
import static org.sigcert.catalog.ts186002_4.system.ToSip.THE_INVITE;
import static org.sigcert.catalog.ts186002_4.system.ToSip.alerting;
import static org.sigcert.catalog.ts186002_4.system.ToSip.invited;
import static org.sigcert.catalog.ts186002_4.system.ToSip.progressing;
import static org.sigcert.catalog.ts186002_4.system.ToSip.refusal;
import static org.sigcert.catalog.ts186002_4.system.ToSip.subsequentAddress;
import static org.sigcert.catalog.ts186002_4.system.ToSip.testerAnswers;
import static org.sigcert.catalog.ts186002_4.system.ToSip.testerRefuses;
import static org.sigcert.catalog.ts186002_4.system.ToSip.through;
import static org.sigcert.catalog.ts186002_4.tosip.InviteCases.COLLECTS_DIGITS;
import static org.sigcert.codecs.sip.SipElement.FROM;
import static org.sigcert.codecs.sip.SipElement.P_ASSERTED_IDENTITY;
import static org.sigcert.codecs.sip.SipElement.TO;
import static org.sigcert.codecs.sip.SipElement.URI;
import static org.sigcert.codecs.sip.SipFields.CALL_ID;
import static org.sigcert.codecs.sip.SipFields.TAG;
import static org.sigcert.codecs.sip.SipFields.USER_TYPE;
import static org.sigcert.codecs.sip.SipMethod.INVITE;
import static org.sigcert.forms.Condition.all;
import static org.sigcert.forms.Condition.yes;

import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.CaseBuilder;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.proforma.NumberItems;
import org.sigcert.catalog.ts186002_4.proforma.Pics;
import org.sigcert.catalog.ts186002_4.proforma.TimerItems;
import org.sigcert.catalog.ts186002_4.system.Dialled;
import org.sigcert.catalog.ts186002_4.system.Received;
import org.sigcert.forms.Condition;
import org.sigcert.forms.Item;

/** Group 302: a number that comes in parts. */
public final class SubsequentAddressCases {
    private static final String THE_SAM = "the SAM";

    /** The called number is not complete, so the calling one tells this call from those in other lanes. */
    static final Check OF_THIS_CALLER = Check.routine(
            anyOf(names(FROM, global(NATIONAL, CALLER)), names(P_ASSERTED_IDENTITY, global(NATIONAL, CALLER))));

    private static final Dialled NATIONAL_START = Dialled.leading(NATIONAL, NumberItems.NATIONAL_PARTS.leading());
    private static final Dialled OPEN_START =
            Dialled.leading(answer(NumberItems.SHORTEST.nature()), NumberItems.SHORTEST.digits());

    private static final State OVERLAPPING = State.named("a call to SIP with the start of its number")
            .reachedBy(USUAL_IAM.to(NATIONAL_START).sent(invited(NATIONAL_START, OF_THIS_CALLER)), SETTLE);

    private SubsequentAddressCases() {}

    public static List<TestCase> cases() {
        return Stream.concat(collected().stream(), passedOn().stream()).toList();
    }

    private static List<TestCase> collected() {
        Item middle = NumberItems.NATIONAL_PARTS.middle();
        Dialled longer = OPEN_START.followedBy(middle);
        Dialled open = Dialled.complete(NumberItems.OPEN).withoutStop();
        return List.of(
                inParts("302_001", "a national number", NATIONAL, NumberItems.NATIONAL_PARTS, COLLECTS_DIGITS),
                inParts("302_002", "a subscriber number", SUBSCRIBER, NumberItems.SUBSCRIBER_PARTS, COLLECTS_DIGITS),
                inParts(
                        "302_003",
                        "an international number",
                        INTERNATIONAL,
                        NumberItems.INTERNATIONAL_PARTS,
                        COLLECTS_DIGITS),
                inParts(
                        "302_004",
                        "a number that is written as a sip URI",
                        NATIONAL,
                        NumberItems.SIP_URI_PARTS,
                        all(COLLECTS_DIGITS, BY_Q1912),
                        has(TO, has(URI, is(USER_TYPE, text("phone"))))),
                inParts(
                        "302_005",
                        "a number that cannot be routed before its last part",
                        answer(NumberItems.TOO_SHORT.nature()),
                        NumberItems.SHORT_PARTS,
                        Condition.ALWAYS),
                lab("302_006", "Each SAM restarts TOIW1.", rfc(3578, "2.2"), Q1912)
                        .selectedIf(COLLECTS_DIGITS)
                        .in(IDLE)
                        .then(USUAL_IAM
                                .to(OPEN_START)
                                .sent(
                                        pause(Span.of(TimerItems.TOIW1).percent(50)),
                                        subsequentAddress(signals(answer(middle))),
                                        mark(THE_SAM),
                                        onExpiry(TimerItems.TOIW1, THE_SAM, invited(longer, OF_THIS_CALLER))))
                        .endsIn(INVITED),
                lab("302_007", "A SAM with ST alone completes the number.", rfc(3578, "2.2"), Q1912)
                        .selectedIf(COLLECTS_DIGITS)
                        .in(IDLE)
                        .then(USUAL_IAM
                                .to(open)
                                .sent(
                                        subsequentAddress(text("F").called("ST")),
                                        before(Span.of(TimerItems.TOIW1).percent(90), THE_IAM, invited(open))))
                        .endsIn(INVITED),
                lab("302_008", "A SAM that comes after the INVITE is ignored.", rfc(3578, "2.2"), Q1912)
                        .selectedIf(COLLECTS_DIGITS)
                        .in(IDLE)
                        .then(USUAL_IAM
                                .to(open)
                                .sent(before(beyond(Span.of(TimerItems.TOIW1)).plus(REACTION), THE_IAM, invited(open))))
                        .then(subsequentAddress(text("1")), silence(SIP), progressing(180), alerting())
                        .endsIn(ALERTED));
    }

    private static TestCase inParts(
            String number, String what, Expr nature, NumberItems.InParts parts, Condition applies, Check... checks) {
        Dialled start = Dialled.leading(nature, parts.leading());
        Dialled whole = start.followedBy(parts.middle()).followedBy(parts.last());
        return lab(number, "An IAM and two SAMs with " + what + " give one INVITE.", rfc(3578, "2"), Q1912)
                .selectedIf(applies)
                .in(IDLE)
                .then(USUAL_IAM
                        .to(start)
                        .sent(
                                subsequentAddress(signals(answer(parts.middle()))),
                                silenceBefore(TimerItems.TOIW1, SIP),
                                subsequentAddress(stopped(answer(parts.last()))),
                                invited(whole, OF_THIS_CALLER, Check.allOf(checks))))
                .endsIn(INVITED);
    }

    private static List<TestCase> passedOn() {
        NumberItems.InParts parts = NumberItems.NATIONAL_PARTS;
        Dialled second = NATIONAL_START.followedBy(parts.middle());
        Step incomplete = testerRefuses(484, NOTHING);
        Step secondInvite = further(signals(answer(parts.middle())), second);
        Step thirdInvite = further(stopped(answer(parts.last())), second.followedBy(parts.last()));
        Received earlier = new Received(INVITE, "the first INVITE");
        return List.of(
                overlap("302_009", "After a 484, a SAM gives a new INVITE of the same call with all digits so far.")
                        .in(OVERLAPPING)
                        .then(incomplete, secondInvite)
                        .endsIn(ABANDONED),
                overlap("302_010", "A call in overlap rings and is answered on its last INVITE.")
                        .in(OVERLAPPING)
                        .then(
                                incomplete,
                                secondInvite,
                                incomplete,
                                thirdInvite,
                                progressing(180),
                                alerting(),
                                testerAnswers(through()))
                        .endsIn(STILL_ACTIVE),
                lab(
                                "302_011",
                                "A SAM gives a new INVITE without cancelling the one before, whose 484 then does no harm.",
                                rfc(3578, "3.2 and 3.4"),
                                Q1912)
                        .selectedIf(yes(Pics.OVERLAP_TO_SIP))
                        .in(OVERLAPPING)
                        .then(
                                earlier.takenOverFrom(THE_INVITE),
                                secondInvite,
                                send(SIP, earlier.response(484, OWN_TAG)),
                                acknowledged(earlier))
                        .then(progressing(180), alerting())
                        .endsIn(ABANDONED),
                lab(
                                "302_012",
                                "After a 484 and no more digits, REL with cause 28 comes when TOIW3 runs out.",
                                rfc(3578, "3.2"),
                                Q1912)
                        .selectedIf(yes(Pics.OVERLAP_TO_SIP))
                        .reading(
                                "RFC 3578 runs its timer from the last digit, and Q.1912.5 from the 484. The 484 is sent at once, so the two agree.")
                        .in(OVERLAPPING)
                        .then(
                                refusal(484),
                                mark("the 484"),
                                together(
                                        acknowledged(THE_INVITE),
                                        onExpiry(TimerItems.TOIW3, "the 484", unitReleases(causeIs(28)))))
                        .endsIn(IDLE));
    }

    private static Step further(Expr signals, Dialled soFar) {
        Expr.Variable tag = variable("the tag of the first INVITE");
        Check sameCall = Check.allOf(is(CALL_ID, DIALOG), has(FROM, is(TAG, tag)), has(TO, has(URI, soFar.inUri())));
        return sequence(let(tag, THEIR_TAG), subsequentAddress(signals), invited(soFar, sameCall));
    }

    private static CaseBuilder overlap(String number, String statement) {
        return lab(number, statement, rfc(3578, "3.2"), Q1912).selectedIf(yes(Pics.OVERLAP_TO_SIP));
    }
}
