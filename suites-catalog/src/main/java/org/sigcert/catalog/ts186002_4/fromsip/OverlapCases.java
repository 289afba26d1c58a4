package org.sigcert.catalog.ts186002_4.fromsip;

import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.joined;
import static org.sigcert.catalog.notation.Steps.mark;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.silence;
import static org.sigcert.catalog.notation.Steps.together;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BY_Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q764;
import static org.sigcert.catalog.ts186002_4.rules.Sources.rfc;
import static org.sigcert.catalog.ts186002_4.system.Circuit.TRUNK;
import static org.sigcert.catalog.ts186002_4.system.Circuit.fromTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.testerReleases;
import static org.sigcert.catalog.ts186002_4.system.Circuit.toTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.unitReleases;
import static org.sigcert.catalog.ts186002_4.system.FromSip.SUBSCRIBER_FREE;
import static org.sigcert.catalog.ts186002_4.system.FromSip.addressComplete;
import static org.sigcert.catalog.ts186002_4.system.FromSip.answered;
import static org.sigcert.catalog.ts186002_4.system.FromSip.discardedInFavourOf;
import static org.sigcert.catalog.ts186002_4.system.FromSip.overtaken;
import static org.sigcert.catalog.ts186002_4.system.FromSip.refused;
import static org.sigcert.catalog.ts186002_4.system.FromSip.refusedWith;
import static org.sigcert.catalog.ts186002_4.system.FromSip.ringing;
import static org.sigcert.catalog.ts186002_4.system.FromSip.seizureFor;
import static org.sigcert.catalog.ts186002_4.system.Invitation.USUAL_INVITE;
import static org.sigcert.catalog.ts186002_4.system.Numbers.NATIONAL;
import static org.sigcert.catalog.ts186002_4.system.Numbers.digitsAre;
import static org.sigcert.catalog.ts186002_4.system.Numbers.global;
import static org.sigcert.catalog.ts186002_4.system.Numbers.withNumber;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE;
import static org.sigcert.catalog.ts186002_4.system.States.IDLE;
import static org.sigcert.catalog.ts186002_4.system.States.SEIZED;
import static org.sigcert.catalog.ts186002_4.system.Timing.onExpiry;
import static org.sigcert.catalog.ts186002_4.system.Timing.silenceBefore;
import static org.sigcert.codecs.isup.IsupMessage.ANM;
import static org.sigcert.codecs.isup.IsupMessage.SAM;
import static org.sigcert.codecs.isup.IsupParameter.SUBSEQUENT_NUMBER;
import static org.sigcert.forms.Condition.yes;

import java.util.List;
import org.sigcert.catalog.notation.CaseBuilder;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Rule;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.proforma.NumberItems;
import org.sigcert.catalog.ts186002_4.proforma.Pics;
import org.sigcert.catalog.ts186002_4.proforma.SipItems;
import org.sigcert.catalog.ts186002_4.proforma.TimerItems;
import org.sigcert.catalog.ts186002_4.system.Invitation;
import org.sigcert.forms.Item;

/** Group 102: further INVITEs of one call, with more digits. */
public final class OverlapCases {
    private static final Expr START = answer(NumberItems.OVERLAP_START);
    private static final Invitation FIRST = invite(START);
    private static final Invitation SECOND = invite(joined(START, answer(NumberItems.FIRST_SAM)));
    private static final Invitation THIRD =
            invite(joined(START, answer(NumberItems.FIRST_SAM), answer(NumberItems.SECOND_SAM)));

    private static final State BEGUN =
            State.named("a call from SIP with the start of its number").reachedBy(FIRST.sent(), seizureFor(START));
    private static final State CONTINUED = State.named("a call from SIP after one SAM")
            .reachedBy(BEGUN.preamble(), further(FIRST, SECOND, NumberItems.FIRST_SAM));

    private OverlapCases() {}

    public static List<TestCase> cases() {
        return List.of(
                overlap(
                                "102_001",
                                "A second INVITE gives a SAM with the new digits, and the first gets 484.",
                                rfc(3578, "3.5"),
                                Q1912)
                        .in(BEGUN)
                        .then(further(FIRST, SECOND, NumberItems.FIRST_SAM))
                        .endsIn(SEIZED),
                overlap(
                                "102_002",
                                "A third INVITE gives a second SAM with its own digits alone.",
                                rfc(3578, "3.5"),
                                Q1912)
                        .in(CONTINUED)
                        .then(further(SECOND, THIRD, NumberItems.SECOND_SAM))
                        .endsIn(SEIZED),
                overlap("102_003", "The last INVITE is the one that rings and is answered.", rfc(3578, "3.5"), Q1912)
                        .in(CONTINUED)
                        .then(
                                further(SECOND, THIRD, NumberItems.SECOND_SAM),
                                addressComplete(SUBSCRIBER_FREE),
                                ringing(),
                                toTrunk(ANM),
                                answered())
                        .endsIn(ACTIVE),
                overlap("102_004", "A REL during overlap is reported on the last INVITE.", rfc(3578, "3.5"), Q1912)
                        .in(CONTINUED)
                        .then(testerReleases(1, refused(404)))
                        .endsIn(IDLE),
                overlap("102_005", "An INVITE with fewer digits than an earlier one gets 484, and gives no SAM.", Q1912)
                        .selectedIf(BY_Q1912)
                        .in(CONTINUED)
                        .then(FIRST.sentInOverlap(), discardedInFavourOf(SECOND), silenceBefore(TimerItems.T7, TRUNK))
                        .endsIn(SEIZED),
                overlap("102_006", "Each SAM restarts T7.", Q764)
                        .in(BEGUN)
                        .then(
                                silence(Span.of(TimerItems.T7).percent(40), TRUNK),
                                SECOND.sentInOverlap(),
                                mark("the second INVITE"))
                        .then(together(sam(NumberItems.FIRST_SAM), overtaken(FIRST)))
                        .then(onExpiry(TimerItems.T7, "the second INVITE", together(unitReleases(), refusedWith())))
                        .endsIn(IDLE));
    }

    private static CaseBuilder overlap(String number, String statement, Rule.Source... sources) {
        return lab(number, statement, sources).selectedIf(yes(Pics.OVERLAP_FROM_SIP));
    }

    private static Invitation invite(Expr digits) {
        return USUAL_INVITE.calling(withNumber(answer(SipItems.CALLED), global(NATIONAL, digits)));
    }

    private static Step further(Invitation earlier, Invitation later, Item digits) {
        return sequence(later.sentInOverlap(), together(sam(digits), overtaken(earlier)));
    }

    private static Step sam(Item digits) {
        return fromTrunk(SAM, has(SUBSEQUENT_NUMBER, digitsAre(answer(digits))));
    }
}
