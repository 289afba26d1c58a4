package org.sigcert.catalog.ts186002_4.tosip;

import static org.sigcert.catalog.notation.Check.anyOf;
import static org.sigcert.catalog.notation.Check.between;
import static org.sigcert.catalog.notation.Check.capture;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Check.provided;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.holds;
import static org.sigcert.catalog.notation.Expr.minimumSilence;
import static org.sigcert.catalog.notation.Expr.text;
import static org.sigcert.catalog.notation.Expr.variable;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Piece.verbatim;
import static org.sigcert.catalog.notation.Steps.pause;
import static org.sigcert.catalog.notation.Steps.together;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BICC;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BY_Q1912;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.PROFILE_B;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Lab.row;
import static org.sigcert.catalog.ts186002_4.rules.Lab.table;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1902;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q764;
import static org.sigcert.catalog.ts186002_4.rules.Sources.mapping;
import static org.sigcert.catalog.ts186002_4.rules.Sources.rfc;
import static org.sigcert.catalog.ts186002_4.rules.Sources.testSystem;
import static org.sigcert.catalog.ts186002_4.system.Bearers.IS_SET_UP;
import static org.sigcert.catalog.ts186002_4.system.Circuit.causeIs;
import static org.sigcert.catalog.ts186002_4.system.Circuit.continuity;
import static org.sigcert.catalog.ts186002_4.system.Circuit.fromTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.unitReleases;
import static org.sigcert.catalog.ts186002_4.system.Dialog.NO_INVITE;
import static org.sigcert.catalog.ts186002_4.system.Dialog.SIP;
import static org.sigcert.catalog.ts186002_4.system.Dialog.SIP_IS_ALIVE;
import static org.sigcert.catalog.ts186002_4.system.Dialog.lists;
import static org.sigcert.catalog.ts186002_4.system.Dialog.offerIn;
import static org.sigcert.catalog.ts186002_4.system.Numbers.INTERNATIONAL;
import static org.sigcert.catalog.ts186002_4.system.Numbers.NATIONAL;
import static org.sigcert.catalog.ts186002_4.system.Seizure.THE_IAM;
import static org.sigcert.catalog.ts186002_4.system.Seizure.USUAL_IAM;
import static org.sigcert.catalog.ts186002_4.system.Services.unknownParameter;
import static org.sigcert.catalog.ts186002_4.system.Sessions.answering;
import static org.sigcert.catalog.ts186002_4.system.Sessions.attribute;
import static org.sigcert.catalog.ts186002_4.system.Sessions.audioStream;
import static org.sigcert.catalog.ts186002_4.system.Sessions.codec;
import static org.sigcert.catalog.ts186002_4.system.States.ABANDONED;
import static org.sigcert.catalog.ts186002_4.system.States.AFTER_FAILED_CHECK;
import static org.sigcert.catalog.ts186002_4.system.States.IDLE;
import static org.sigcert.catalog.ts186002_4.system.States.INVITED;
import static org.sigcert.catalog.ts186002_4.system.Timing.before;
import static org.sigcert.catalog.ts186002_4.system.Timing.onExpiry;
import static org.sigcert.catalog.ts186002_4.system.Timing.silenceBefore;
import static org.sigcert.catalog.ts186002_4.system.ToSip.invited;
import static org.sigcert.catalog.ts186002_4.system.ToSip.progressingReliably;
import static org.sigcert.catalog.ts186002_4.system.ToSip.unitCancels;
import static org.sigcert.catalog.ts186002_4.tosip.SubsequentAddressCases.OF_THIS_CALLER;
import static org.sigcert.codecs.isup.IsupFields.HOP_COUNT;
import static org.sigcert.codecs.isup.IsupMessage.CFN;
import static org.sigcert.codecs.isup.IsupParameter.HOP_COUNTER;
import static org.sigcert.codecs.isup.IsupParameter.USER_SERVICE_INFORMATION;
import static org.sigcert.codecs.sip.SipElement.REQUIRE;
import static org.sigcert.codecs.sip.SipElement.SUPPORTED;
import static org.sigcert.codecs.sip.SipElement.TO;
import static org.sigcert.codecs.sip.SipElement.URI;
import static org.sigcert.codecs.sip.SipElement.VIA;
import static org.sigcert.codecs.sip.SipFields.BRANCH;
import static org.sigcert.codecs.sip.SipFields.MAX_FORWARDS;
import static org.sigcert.codecs.sip.SipFields.SCHEME;
import static org.sigcert.codecs.sip.SipFields.USER_TYPE;
import static org.sigcert.codecs.sip.SipMethod.UPDATE;
import static org.sigcert.forms.Condition.all;
import static org.sigcert.forms.Condition.no;
import static org.sigcert.forms.Condition.not;
import static org.sigcert.forms.Condition.yes;

import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Rule;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.proforma.FieldItems;
import org.sigcert.catalog.ts186002_4.proforma.NumberItems;
import org.sigcert.catalog.ts186002_4.proforma.Pics;
import org.sigcert.catalog.ts186002_4.proforma.SipItems;
import org.sigcert.catalog.ts186002_4.proforma.TimerItems;
import org.sigcert.catalog.ts186002_4.proforma.TrunkItems;
import org.sigcert.catalog.ts186002_4.system.Dialled;
import org.sigcert.catalog.ts186002_4.system.Received;
import org.sigcert.catalog.ts186002_4.system.Seizure;
import org.sigcert.catalog.ts186002_4.system.Services;
import org.sigcert.codecs.message.Octets;
import org.sigcert.forms.Condition;

/** Group 301: when an IAM gives an INVITE, and what that holds. */
public final class InviteCases {
    static final Condition COLLECTS_DIGITS = no(Pics.OVERLAP_TO_SIP);

    private static final Condition WAITS_FOR_COT = all(yes(Pics.CONTINUITY), no(Pics.OFFERS_PRECONDITIONS));
    private static final Condition WITH_PRECONDITIONS = all(yes(Pics.CONTINUITY), yes(Pics.OFFERS_PRECONDITIONS));

    private InviteCases() {}

    public static List<TestCase> cases() {
        return Stream.of(addresses(), contents(), continuityCheck(), compatibility())
                .flatMap(List::stream)
                .toList();
    }

    private static List<TestCase> addresses() {
        Dialled asSipUri = Dialled.complete(NumberItems.AS_SIP_URI);
        Dialled open = Dialled.complete(NumberItems.OPEN).withoutStop();
        Dialled shortest = Dialled.leading(answer(NumberItems.SHORTEST.nature()), NumberItems.SHORTEST.digits());
        Dialled tooShort = Dialled.leading(answer(NumberItems.TOO_SHORT.nature()), NumberItems.TOO_SHORT.digits());
        return List.of(
                atOnce(
                        "301_001",
                        "An IAM with ST gives an INVITE at once, with the number in the Request-URI and in To.",
                        USUAL_IAM.called(),
                        mapping("8.2.1.1")),
                atOnce(
                        "301_002",
                        "A national number is called, with the country code before it where the rules ask for that.",
                        Dialled.complete(NATIONAL, NumberItems.NATIONAL_CALLED),
                        mapping("12.1")),
                atOnce(
                        "301_003",
                        "An international number is called as it stands.",
                        Dialled.complete(INTERNATIONAL, NumberItems.INTERNATIONAL_CALLED),
                        mapping("12.1")),
                atOnce(
                        "301_004",
                        "A number that analysis shows to be complete needs no ST.",
                        Dialled.complete(NumberItems.ANALYSED).withoutStop(),
                        rfc(3578, "2.2")),
                atOnce(
                        "301_005",
                        "A number of the greatest length needs no ST.",
                        Dialled.complete(NumberItems.LONGEST).withoutStop(),
                        rfc(3578, "2.2")),
                lab("301_006", "A number of open length gives an INVITE when TOIW1 runs out.", rfc(3578, "2.2"), Q1912)
                        .selectedIf(COLLECTS_DIGITS)
                        .in(IDLE)
                        .then(USUAL_IAM.to(open).sent(onExpiry(TimerItems.TOIW1, THE_IAM, invited(open))))
                        .endsIn(INVITED),
                lab(
                                "301_007",
                                "In overlap, the fewest digits that can be routed give an INVITE.",
                                rfc(3578, "3.2"),
                                Q1912)
                        .selectedIf(yes(Pics.OVERLAP_TO_SIP))
                        .in(IDLE)
                        .then(USUAL_IAM.to(shortest).sent(invited(shortest, OF_THIS_CALLER)))
                        .endsIn(ABANDONED),
                lab(
                                "301_008",
                                "Too few digits give no INVITE, and REL with cause 28 when T35 runs out.",
                                rfc(3578, "2.1"),
                                Q764)
                        .in(IDLE)
                        .then(
                                USUAL_IAM.to(tooShort).sentInVain(),
                                onExpiry(TimerItems.T35, THE_IAM, unitReleases(causeIs(28))),
                                SIP_IS_ALIVE)
                        .endsIn(IDLE),
                lab(
                                "301_009",
                                "A sip URI in To says that its user is a telephone number.",
                                Q1912,
                                testSystem("item 5.4.6.1"))
                        .selectedIf(BY_Q1912)
                        .in(IDLE)
                        .then(USUAL_IAM
                                .to(asSipUri)
                                .becomesInvite(
                                        has(TO, has(URI, is(SCHEME, text("sip")), is(USER_TYPE, text("phone"))))))
                        .endsIn(INVITED));
    }

    private static TestCase atOnce(String number, String statement, Dialled called, Rule.Source source) {
        Span wait = Span.of(TimerItems.TOIW1).percent(90);
        Step invite = invited(called, has(TO, has(URI, called.inUri())));
        return lab(number, statement, source, Q1912)
                .in(IDLE)
                .then(USUAL_IAM.to(called).sent(called.stop() ? invite : before(wait, THE_IAM, invite)))
                .endsIn(INVITED);
    }

    private static List<TestCase> contents() {
        Expr.Variable branch = variable("the branch");
        Check cookie =
                provided(branch.replacing("^z9hG4bK.+", text("")).is(text("")), "the branch starts with z9hG4bK");
        Expr factor = answer(TrunkItems.HOP_FACTOR);
        Expr most = answer(FieldItems.HOPS).times(factor);
        Expr least = most.minus(factor);
        Check g711 = Check.onlyIf(holds(PROFILE_B), codec("PCMA/8000", "PCMU/8000"));
        return List.of(
                lab(
                                "301_010",
                                "The INVITE has what every request must have, and the unit's usual Max-Forwards.",
                                rfc(3261, "8.1.1"))
                        .in(IDLE)
                        .then(USUAL_IAM.becomesInvite(
                                is(MAX_FORWARDS, answer(SipItems.USUAL_FORWARDS)),
                                has(VIA, capture(BRANCH, branch), cookie)))
                        .endsIn(INVITED),
                lab("301_011", "The hop counter, which the unit may count down by one, gives Max-Forwards.", Q1912)
                        .selectedIf(yes(Pics.HOP_COUNTER))
                        .in(IDLE)
                        .then(USUAL_IAM
                                .with(element(HOP_COUNTER, set(HOP_COUNT, answer(FieldItems.HOPS))))
                                .becomesInvite(between(MAX_FORWARDS, least, most)))
                        .endsIn(INVITED),
                table(
                        List.of(row("speech", 0), row("3.1 kHz audio", 3)),
                        medium -> lab(
                                        "301_012",
                                        "Speech and 3.1 kHz audio give an offer of audio, in profile B with G.711.",
                                        Q1912,
                                        mapping("8.2.3"))
                                .variant(medium.name())
                                .in(IDLE)
                                .then(USUAL_IAM.asking(medium.value()).becomesInvite(audioStream(g711)))
                                .endsIn(INVITED)),
                lab(
                                "301_013",
                                "In profile B, 64 kbit/s unrestricted gives an offer of CLEARMODE.",
                                Q1912,
                                rfc(4040, "5"))
                        .selectedIf(all(PROFILE_B, yes(Pics.CLEARMODE)))
                        .in(IDLE)
                        .then(USUAL_IAM
                                .asking(2)
                                .with(verbatim(USER_SERVICE_INFORMATION, Expr.of(Octets.hex("8890"))))
                                .becomesInvite(audioStream(codec("CLEARMODE/8000"))))
                        .endsIn(INVITED),
                lab(
                                "301_014",
                                "A transmission medium that ISUP does not have gives REL with cause 65, and no INVITE.",
                                Q764,
                                Q1912)
                        .in(IDLE)
                        .then(USUAL_IAM.asking(0x55).sentInVain(), unitReleases(causeIs(65)), NO_INVITE)
                        .endsIn(IDLE),
                lab("301_015", "A unit that has reliable provisional responses says so in its INVITE.", rfc(3262, "4"))
                        .selectedIf(yes(Pics.RELIABLE_PROVISIONAL))
                        .in(IDLE)
                        .then(USUAL_IAM.becomesInvite(anyOf(lists(SUPPORTED, "100rel"), lists(REQUIRE, "100rel"))))
                        .endsIn(INVITED),
                lab("301_016", "A BICC IAM leads to a bearer as well as to an INVITE.", Q1902, testSystem("4.3.2.3.1"))
                        .selectedIf(BICC)
                        .in(IDLE)
                        .then(USUAL_IAM.becomesInvite(), IS_SET_UP)
                        .endsIn(INVITED));
    }

    private static List<TestCase> continuityCheck() {
        Seizure announcing = USUAL_IAM.announcingCot();
        Step unmet = invited(
                announcing.called(),
                audioStream(attribute("curr", "qos local none")),
                anyOf(lists(REQUIRE, "precondition"), lists(SUPPORTED, "precondition")));
        Expr confirm = text(
                "\na=curr:qos local sendrecv\na=curr:qos remote none\na=des:qos mandatory local sendrecv\na=des:qos mandatory remote sendrecv\na=conf:qos remote sendrecv");
        Step released = unitReleases();
        return List.of(
                lab("301_017", "Where the IAM announces COT, the INVITE waits for it.", mapping("11.3"), Q1912)
                        .selectedIf(WAITS_FOR_COT)
                        .in(IDLE)
                        .then(announcing.sent(
                                silenceBefore(TimerItems.T8, SIP), continuity(true), invited(announcing.called())))
                        .endsIn(INVITED),
                lab("301_018", "A continuity check that fails gives no INVITE.", mapping("11.3"), Q1912)
                        .selectedIf(all(WAITS_FOR_COT, not(BICC)))
                        .in(IDLE)
                        .then(announcing.sentInVain(), continuity(false), NO_INVITE)
                        .endsIn(AFTER_FAILED_CHECK),
                lab("301_019", "When T8 runs out, the call is released without an INVITE.", Q764, mapping("11.3"))
                        .selectedIf(WAITS_FOR_COT)
                        .in(IDLE)
                        .then(announcing.sent(onExpiry(TimerItems.T8, THE_IAM, released)), SIP_IS_ALIVE)
                        .endsIn(IDLE),
                lab(
                                "301_020",
                                "Where the IAM announces COT, the INVITE has unmet preconditions, and COT gives an UPDATE that meets them.",
                                Q1912,
                                rfc(3312, "7 and 11"))
                        .selectedIf(WITH_PRECONDITIONS)
                        .in(IDLE)
                        .then(
                                announcing.sent(unmet),
                                progressingReliably(183, answering(confirm)),
                                pause(new Span(minimumSilence())))
                        .then(continuity(true), offerIn(Received.of(UPDATE), attribute("curr", "qos local sendrecv")))
                        .endsIn(INVITED),
                lab(
                                "301_021",
                                "When T8 runs out after an INVITE with preconditions, the call is released both ways.",
                                Q1912,
                                Q764)
                        .selectedIf(WITH_PRECONDITIONS)
                        .in(IDLE)
                        .then(
                                announcing.sent(unmet),
                                onExpiry(TimerItems.T8, THE_IAM, together(released, unitCancels())))
                        .endsIn(IDLE));
    }

    private static List<TestCase> compatibility() {
        return List.of(
                lab("301_022", "An unknown parameter that is to be discarded does not spoil its IAM.", Q764)
                        .in(IDLE)
                        .then(USUAL_IAM
                                .with(unknownParameter(Services.Instruction.DISCARD))
                                .becomesInvite())
                        .endsIn(INVITED),
                lab(
                                "301_023",
                                "An unknown parameter whose discarding is to be notified gives CFN with cause 99, and the INVITE.",
                                Q764)
                        .in(IDLE)
                        .then(USUAL_IAM
                                .with(unknownParameter(Services.Instruction.DISCARD_AND_NOTIFY))
                                .sent(together(fromTrunk(CFN, causeIs(99)), invited(USUAL_IAM.called()))))
                        .endsIn(INVITED),
                lab(
                                "301_024",
                                "An unknown parameter that demands release gives REL with cause 99, and no INVITE.",
                                Q764)
                        .in(IDLE)
                        .then(
                                USUAL_IAM
                                        .with(unknownParameter(Services.Instruction.RELEASE))
                                        .sentInVain(),
                                unitReleases(causeIs(99)),
                                NO_INVITE)
                        .endsIn(IDLE));
    }
}
