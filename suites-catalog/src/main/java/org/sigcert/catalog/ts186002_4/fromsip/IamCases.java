package org.sigcert.catalog.ts186002_4.fromsip;

import static org.sigcert.catalog.notation.Check.between;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.ifPresent;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.holds;
import static org.sigcert.catalog.notation.Expr.joined;
import static org.sigcert.catalog.notation.Expr.text;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.silence;
import static org.sigcert.catalog.notation.Steps.together;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BICC;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BY_Q1912;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BY_RFC;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.FORWARD_BEARER;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.PROFILE_A;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.PROFILE_B;
import static org.sigcert.catalog.ts186002_4.rules.Lab.byRules;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Lab.row;
import static org.sigcert.catalog.ts186002_4.rules.Lab.table;
import static org.sigcert.catalog.ts186002_4.rules.ProgressMappings.EITHER_WAY;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1902;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.mapping;
import static org.sigcert.catalog.ts186002_4.rules.Sources.rfc;
import static org.sigcert.catalog.ts186002_4.rules.Sources.testSystem;
import static org.sigcert.catalog.ts186002_4.system.Bearers.CONNECT_BACKWARD;
import static org.sigcert.catalog.ts186002_4.system.Bearers.CONNECT_FORWARD;
import static org.sigcert.catalog.ts186002_4.system.Bearers.IS_SET_UP;
import static org.sigcert.catalog.ts186002_4.system.Bearers.bearerAction;
import static org.sigcert.catalog.ts186002_4.system.Circuit.TRUNK;
import static org.sigcert.catalog.ts186002_4.system.Circuit.TRUNK_IS_ALIVE;
import static org.sigcert.catalog.ts186002_4.system.Dialog.lists;
import static org.sigcert.catalog.ts186002_4.system.Dialog.offer;
import static org.sigcert.catalog.ts186002_4.system.Dialog.offerAccepted;
import static org.sigcert.catalog.ts186002_4.system.Dialog.option;
import static org.sigcert.catalog.ts186002_4.system.FromSip.earlyAnswer;
import static org.sigcert.catalog.ts186002_4.system.FromSip.refused;
import static org.sigcert.catalog.ts186002_4.system.FromSip.refusedWith;
import static org.sigcert.catalog.ts186002_4.system.FromSip.seizure;
import static org.sigcert.catalog.ts186002_4.system.FromSip.seizureFor;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.ofThisCall;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.uriOfThisCall;
import static org.sigcert.catalog.ts186002_4.system.Invitation.USUAL_INVITE;
import static org.sigcert.catalog.ts186002_4.system.Numbers.INTERNATIONAL;
import static org.sigcert.catalog.ts186002_4.system.Numbers.NATIONAL;
import static org.sigcert.catalog.ts186002_4.system.Numbers.inEitherForm;
import static org.sigcert.catalog.ts186002_4.system.Numbers.numberIn;
import static org.sigcert.catalog.ts186002_4.system.Numbers.withNumber;
import static org.sigcert.catalog.ts186002_4.system.Sessions.CLEAR_CHANNEL;
import static org.sigcert.catalog.ts186002_4.system.Sessions.DYNAMIC_PCMA;
import static org.sigcert.catalog.ts186002_4.system.Sessions.FAX;
import static org.sigcert.catalog.ts186002_4.system.Sessions.STATIC_PCMA;
import static org.sigcert.catalog.ts186002_4.system.Sessions.UNKNOWN_CODEC;
import static org.sigcert.catalog.ts186002_4.system.Sessions.VIDEO;
import static org.sigcert.catalog.ts186002_4.system.Sessions.changed;
import static org.sigcert.catalog.ts186002_4.system.Sessions.preconditions;
import static org.sigcert.catalog.ts186002_4.system.States.IDLE;
import static org.sigcert.catalog.ts186002_4.system.States.SEIZED;
import static org.sigcert.catalog.ts186002_4.system.Timing.silenceBefore;
import static org.sigcert.codecs.isup.BiccFields.ACTION;
import static org.sigcert.codecs.isup.IsupFields.CALLING_CATEGORY;
import static org.sigcert.codecs.isup.IsupFields.CONTINUITY_CHECK;
import static org.sigcert.codecs.isup.IsupFields.HOP_COUNT;
import static org.sigcert.codecs.isup.IsupFields.INTERNAL_NETWORK_NUMBER;
import static org.sigcert.codecs.isup.IsupFields.INTERWORKING;
import static org.sigcert.codecs.isup.IsupFields.ISDN_ACCESS;
import static org.sigcert.codecs.isup.IsupFields.ISUP_INDICATOR;
import static org.sigcert.codecs.isup.IsupFields.ISUP_PREFERENCE;
import static org.sigcert.codecs.isup.IsupFields.NATURE_OF_ADDRESS;
import static org.sigcert.codecs.isup.IsupFields.NUMBERING_PLAN;
import static org.sigcert.codecs.isup.IsupFields.TRANSMISSION_MEDIUM;
import static org.sigcert.codecs.isup.IsupParameter.CALLED_PARTY_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.CALLING_PARTYS_CATEGORY;
import static org.sigcert.codecs.isup.IsupParameter.FORWARD_CALL_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.HOP_COUNTER;
import static org.sigcert.codecs.isup.IsupParameter.NATURE_OF_CONNECTION_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.ORIGINAL_CALLED_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.TRANSMISSION_MEDIUM_REQUIREMENT;
import static org.sigcert.codecs.isup.IsupParameter.USER_SERVICE_INFORMATION;
import static org.sigcert.codecs.sip.SipElement.BODY;
import static org.sigcert.codecs.sip.SipElement.REQUIRE;
import static org.sigcert.codecs.sip.SipElement.SUPPORTED;
import static org.sigcert.codecs.sip.SipElement.UNSUPPORTED;
import static org.sigcert.codecs.sip.SipFields.CONTENT_TYPE;
import static org.sigcert.codecs.sip.SipFields.DATA;
import static org.sigcert.codecs.sip.SipFields.MAX_FORWARDS;
import static org.sigcert.codecs.sip.SipFields.PARAMETERS;
import static org.sigcert.codecs.sip.SipFields.STATUS_CODE;
import static org.sigcert.codecs.sip.SipFields.TEXT;
import static org.sigcert.codecs.sip.SipMethod.UPDATE;
import static org.sigcert.forms.Condition.all;
import static org.sigcert.forms.Condition.no;
import static org.sigcert.forms.Condition.not;
import static org.sigcert.forms.Condition.yes;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.proforma.NumberItems;
import org.sigcert.catalog.ts186002_4.proforma.Pics;
import org.sigcert.catalog.ts186002_4.proforma.SipItems;
import org.sigcert.catalog.ts186002_4.proforma.TimerItems;
import org.sigcert.catalog.ts186002_4.proforma.TrunkItems;
import org.sigcert.catalog.ts186002_4.system.Invitation;
import org.sigcert.codecs.dss1.BearerFields;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sip.SipElement;

/** Group 101: what an INVITE becomes. */
public final class IamCases {
    private static final Invitation HOME = USUAL_INVITE.calling(uriOfThisCall(SipItems.CALLED_HOME));
    private static final Expr HOME_DIGITS = ofThisCall(NumberItems.HOME_RECEIVED);
    private static final Expr HOME_NUMBER = numberIn(uriOfThisCall(SipItems.CALLED_HOME));
    private static final Check E164 = is(NUMBERING_PLAN, 1);

    /** RFC 3398 leaves the medium to the unit's settings. */
    private static final Check AUDIO =
            has(TRANSMISSION_MEDIUM_REQUIREMENT, is(TRANSMISSION_MEDIUM, Expr.of(3), byRules(3, 0)));

    private static final Step NO_IAM = sequence(silence(TRUNK), TRUNK_IS_ALIVE);

    private IamCases() {}

    public static List<TestCase> cases() {
        return Stream.of(addresses(), indicators(), media(), syntax())
                .flatMap(List::stream)
                .toList();
    }

    private static List<TestCase> addresses() {
        return List.of(
                lab(
                                "101_001",
                                "An INVITE gives an IAM for the number in its Request-URI, of the E.164 plan.",
                                mapping("7.2.1.1"),
                                Q1912)
                        .in(IDLE)
                        .then(USUAL_INVITE.sent(), seizure(has(CALLED_PARTY_NUMBER, E164)))
                        .endsIn(SEIZED),
                lab(
                                "101_002",
                                "A number of the unit's own country loses its country code.",
                                mapping("12.2"),
                                testSystem("item 1.14"))
                        .in(IDLE)
                        .then(
                                HOME.sent(),
                                seizureFor(
                                        HOME_DIGITS, has(CALLED_PARTY_NUMBER, is(NATURE_OF_ADDRESS, NATIONAL), E164)))
                        .endsIn(SEIZED),
                lab(
                                "101_003",
                                "A number of another country keeps its country code.",
                                mapping("12.2"),
                                testSystem("item 1.15"))
                        .in(IDLE)
                        .then(USUAL_INVITE
                                .calling(uriOfThisCall(SipItems.CALLED_ABROAD))
                                .sent())
                        .then(seizureFor(
                                ofThisCall(NumberItems.ABROAD_RECEIVED),
                                has(CALLED_PARTY_NUMBER, is(NATURE_OF_ADDRESS, INTERNATIONAL), E164)))
                        .endsIn(SEIZED),
                table(
                        List.of(
                                row("plain", HOME_NUMBER),
                                row(
                                        "with visual separators",
                                        HOME_NUMBER.replacing("(?<=\\d)(?=(\\d{3}){1,2}$)", text("-")))),
                        number -> lab(
                                        "101_004",
                                        "A tel URI is taken as a sip URI is, with or without visual separators.",
                                        mapping("12"),
                                        rfc(3966, "5.1.1"))
                                .variant(number.name())
                                .selectedIf(BY_RFC)
                                .in(IDLE)
                                .then(
                                        USUAL_INVITE
                                                .calling(joined(text("tel:"), number.value())
                                                        .called("a tel URI"))
                                                .sent(),
                                        seizureFor(HOME_DIGITS))
                                .endsIn(SEIZED)),
                lab("101_005", "The called number comes from the Request-URI, not from To.", mapping("7.2.1.1"), Q1912)
                        .in(IDLE)
                        .then(
                                USUAL_INVITE
                                        .firstMeantFor(answer(SipItems.CALLED_HOME))
                                        .sent(),
                                seizure())
                        .endsIn(SEIZED),
                lab(
                                "101_006",
                                "A To with another number than the Request-URI gives the original called number.",
                                mapping("7.2.1.1"))
                        .selectedIf(BY_RFC)
                        .in(IDLE)
                        .then(USUAL_INVITE
                                .firstMeantFor(answer(SipItems.CALLED_HOME))
                                .sent())
                        .then(seizure(has(ORIGINAL_CALLED_NUMBER, inEitherForm(answer(SipItems.CALLED_HOME)))))
                        .endsIn(SEIZED),
                lab(
                                "101_007",
                                "A Request-URI without a telephone number is refused, and gives no IAM.",
                                mapping("7.2.1.1"),
                                Q1912)
                        .in(IDLE)
                        .then(USUAL_INVITE
                                .calling(withNumber(answer(SipItems.CALLED), text("nobody"))
                                        .replacing(";user=phone", text(""))
                                        .called("a user who has no number"))
                                .sent())
                        .then(refusedWith(), NO_IAM)
                        .endsIn(IDLE));
    }

    private static List<TestCase> indicators() {
        Expr hops = answer(SipItems.MAX_FORWARDS)
                .dividedBy(answer(TrunkItems.HOP_FACTOR))
                .called("PX_SIP_MAX_FORWARDS / PX_LAB_HopFactor");
        Expr capped = hops.atMost(Expr.of(31))
                .choose(hops, Expr.of(31))
                .called("PX_SIP_MAX_FORWARDS / PX_LAB_HopFactor, up to 31");
        return List.of(
                lab(
                                "101_008",
                                "The IAM is from an ordinary subscriber, and may not be routed to an internal number.",
                                Q1912)
                        .selectedIf(BY_Q1912)
                        .in(IDLE)
                        .then(USUAL_INVITE.sent())
                        .then(seizure(
                                has(CALLING_PARTYS_CATEGORY, is(CALLING_CATEGORY, 10)),
                                has(CALLED_PARTY_NUMBER, is(INTERNAL_NETWORK_NUMBER, 1))))
                        .endsIn(SEIZED),
                lab("101_009", "Without preconditions, the IAM announces no COT from a previous circuit.", Q1912)
                        .selectedIf(not(BICC))
                        .in(IDLE)
                        .then(
                                USUAL_INVITE.sent(),
                                seizure(has(NATURE_OF_CONNECTION_INDICATORS, is(CONTINUITY_CHECK, 0, 1))))
                        .endsIn(SEIZED),
                lab(
                                "101_010",
                                "In profile A, the forward call indicators tell of interworking and of an access that is not ISDN.",
                                Q1912)
                        .selectedIf(all(BY_Q1912, PROFILE_A))
                        .in(IDLE)
                        .then(USUAL_INVITE.sent())
                        .then(seizure(has(
                                FORWARD_CALL_INDICATORS,
                                is(INTERWORKING, 1),
                                is(ISUP_INDICATOR, 0),
                                is(ISUP_PREFERENCE, 1),
                                is(ISDN_ACCESS, 0))))
                        .endsIn(SEIZED),
                lab(
                                "101_011",
                                "The forward call indicators say ISUP all the way or, as an option, interworking.",
                                mapping("7.2.1.1"))
                        .selectedIf(BY_RFC)
                        .in(IDLE)
                        .then(USUAL_INVITE.sent(), seizure(has(FORWARD_CALL_INDICATORS, EITHER_WAY)))
                        .endsIn(SEIZED),
                lab("101_012", "Max-Forwards gives the hop counter, which the unit may count down by one.", Q1912)
                        .selectedIf(yes(Pics.HOP_COUNTER))
                        .in(IDLE)
                        .then(USUAL_INVITE
                                .with(set(MAX_FORWARDS, answer(SipItems.MAX_FORWARDS)))
                                .sent())
                        .then(seizure(has(HOP_COUNTER, between(HOP_COUNT, capped.minus(1), capped))))
                        .endsIn(SEIZED),
                lab(
                                "101_013",
                                "A BICC IAM asks for the declared bearer set-up, and the bearer is then set up.",
                                Q1902,
                                testSystem("4.3.2.3.1"))
                        .selectedIf(BICC)
                        .in(IDLE)
                        .then(USUAL_INVITE.sent())
                        .then(
                                seizure(bearerAction(is(
                                        ACTION,
                                        holds(FORWARD_BEARER)
                                                .choose(Expr.of(CONNECT_FORWARD), Expr.of(CONNECT_BACKWARD))))),
                                IS_SET_UP)
                        .endsIn(SEIZED));
    }

    private static List<TestCase> media() {
        Check audioService = ifPresent(
                USER_SERVICE_INFORMATION, is(BearerFields.TRANSFER_CAPABILITY, Expr.of(0x10), byRules(0x10, 0)));
        Invitation unmet = USUAL_INVITE.withPreconditions(preconditions(false));
        return List.of(
                table(
                        List.of(
                                row("PCMA", STATIC_PCMA),
                                row("PCMA as a dynamic payload type", DYNAMIC_PCMA),
                                row("PCMA and PCMU", answer(SipItems.BOTH_LAWS))),
                        offer -> lab("101_014", "An offer of G.711 asks for 3.1 kHz audio.", Q1912, mapping("7.2.1.1"))
                                .variant(offer.name())
                                .in(IDLE)
                                .then(USUAL_INVITE.offering(offer.value()).sent(), seizure(AUDIO, audioService))
                                .endsIn(SEIZED)),
                lab(
                                "101_015",
                                "In profile B, an offer of CLEARMODE asks for 64 kbit/s unrestricted.",
                                Q1912,
                                rfc(4040, "5"))
                        .selectedIf(all(PROFILE_B, yes(Pics.CLEARMODE)))
                        .in(IDLE)
                        .then(
                                USUAL_INVITE.offering(CLEAR_CHANNEL).sent(),
                                seizure(has(TRANSMISSION_MEDIUM_REQUIREMENT, is(TRANSMISSION_MEDIUM, 2))))
                        .endsIn(SEIZED),
                lab("101_016", "In profile B, an offer of T.38 asks for 3.1 kHz audio.", Q1912)
                        .selectedIf(all(PROFILE_B, yes(Pics.T38)))
                        .in(IDLE)
                        .then(USUAL_INVITE.offering(FAX).sent(), seizure(AUDIO))
                        .endsIn(SEIZED),
                lab(
                                "101_017",
                                "An INVITE without an offer and without 100rel gives an IAM at once.",
                                Q1912,
                                rfc(3261, "13.2.1"))
                        .in(IDLE)
                        .then(USUAL_INVITE.withoutOffer().sent(), seizure())
                        .endsIn(SEIZED),
                table(
                        List.of(row("an unknown codec", UNKNOWN_CODEC), row("video alone", VIDEO)),
                        offer -> lab(
                                        "101_018",
                                        "An offer that the unit cannot carry is refused, and gives no IAM.",
                                        Q1912,
                                        mapping("7.2.1"))
                                .variant(offer.name())
                                .in(IDLE)
                                .then(USUAL_INVITE.offering(offer.value()).sent(), refused(488, 415, 606), NO_IAM)
                                .endsIn(IDLE)),
                lab(
                                "101_019",
                                "Without continuity signalling, the IAM waits until the preconditions are met.",
                                rfc(3312, "6"),
                                Q1912)
                        .selectedIf(all(yes(Pics.PRECONDITIONS), no(Pics.CONTINUITY)))
                        .in(IDLE)
                        .then(
                                unmet.sent(),
                                earlyAnswer(),
                                silence(TRUNK),
                                offer(UPDATE, changed(preconditions(true))),
                                together(offerAccepted(UPDATE), seizure()))
                        .endsIn(SEIZED),
                lab(
                                "101_020",
                                "Preconditions that are met from the start do not hold the IAM back.",
                                rfc(3312, "6"),
                                Q1912)
                        .selectedIf(yes(Pics.PRECONDITIONS))
                        .in(IDLE)
                        .then(
                                USUAL_INVITE
                                        .withPreconditions(preconditions(true))
                                        .sent(),
                                seizure())
                        .endsIn(SEIZED));
    }

    private static List<TestCase> syntax() {
        Piece unknownBody = element(
                BODY,
                set(CONTENT_TYPE, text("application/x-lab-test")),
                Piece.routine(set(DATA, Expr.of(Octets.hex("00ff0d0a0d0a2d2d80")))),
                element(SipElement.header("Content-Disposition"), set(TEXT, text("render;handling=optional"))));
        Piece otherIam = element(
                BODY,
                set(CONTENT_TYPE, text("application/ISUP")),
                Piece.routine(set(PARAMETERS, text(";version=itu-t92+"))),
                set(
                        DATA,
                        Expr.of(Octets.hex("010020000a030200070310612369" + "9099"))
                                .called("an IAM for 1632960999")),
                element(SipElement.header("Content-Disposition"), set(TEXT, text("signal;handling=optional"))));
        return List.of(
                lab(
                                "101_021",
                                "An unknown option in Require is refused with 420, which names it.",
                                rfc(3261, "8.2.2.3"))
                        .in(IDLE)
                        .then(USUAL_INVITE.with(option(REQUIRE, "x-lab-test")).sent())
                        .then(refusedWith(is(STATUS_CODE, 420), lists(UNSUPPORTED, "x-lab-test")), NO_IAM)
                        .endsIn(IDLE),
                lab("101_022", "An unknown header and an unknown option in Supported are ignored.", rfc(3261, "8.2.2"))
                        .in(IDLE)
                        .then(
                                USUAL_INVITE
                                        .with(
                                                element(SipElement.header("X-Lab-Test"), set(TEXT, text("1"))),
                                                option(SUPPORTED, "x-lab-test"))
                                        .sent(),
                                seizure())
                        .endsIn(SEIZED),
                lab("101_023", "Compact header names and folded lines are understood.", rfc(3261, "7.3.1 and 7.3.3"))
                        .in(IDLE)
                        .then(USUAL_INVITE.sentCompact(), seizure())
                        .endsIn(SEIZED),
                lab(
                                "101_024",
                                "A multipart body with an optional binary part is understood.",
                                mapping("5.2"),
                                rfc(3261, "8.2.3"))
                        .selectedIf(BY_RFC)
                        .in(IDLE)
                        .then(USUAL_INVITE.with(unknownBody).sent(), seizure())
                        .endsIn(SEIZED),
                lab(
                                "101_025",
                                "The Request-URI overrides the called number of an encapsulated IAM.",
                                mapping("7.2.1.1"))
                        .selectedIf(BY_RFC)
                        .in(IDLE)
                        .then(USUAL_INVITE.with(otherIam).sent(), seizure())
                        .endsIn(SEIZED),
                lab("101_026", "A retransmitted INVITE gives no second IAM.", rfc(3261, "17.2.1"))
                        .in(SEIZED)
                        .then(USUAL_INVITE.repeated(), silenceBefore(TimerItems.T7, TRUNK))
                        .endsIn(SEIZED));
    }
}
