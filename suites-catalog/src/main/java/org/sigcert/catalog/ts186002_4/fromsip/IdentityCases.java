package org.sigcert.catalog.ts186002_4.fromsip;

import static org.sigcert.catalog.isup.Indicators.ALLOWED;
import static org.sigcert.catalog.isup.Indicators.NETWORK_PROVIDED;
import static org.sigcert.catalog.isup.Indicators.RESTRICTED;
import static org.sigcert.catalog.notation.Check.anyOf;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.ifPresent;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.holds;
import static org.sigcert.catalog.notation.Expr.text;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Steps.judged;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.silence;
import static org.sigcert.catalog.notation.Steps.within;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BY_Q1912;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BY_RFC;
import static org.sigcert.catalog.ts186002_4.rules.Lab.byRules;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Lab.row;
import static org.sigcert.catalog.ts186002_4.rules.Lab.table;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.TS29163;
import static org.sigcert.catalog.ts186002_4.rules.Sources.mapping;
import static org.sigcert.catalog.ts186002_4.rules.Sources.recalled;
import static org.sigcert.catalog.ts186002_4.rules.Sources.rfc;
import static org.sigcert.catalog.ts186002_4.system.Circuit.TRUNK;
import static org.sigcert.catalog.ts186002_4.system.Circuit.fromTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.incoming;
import static org.sigcert.catalog.ts186002_4.system.Circuit.testerReleases;
import static org.sigcert.catalog.ts186002_4.system.Circuit.toTrunk;
import static org.sigcert.catalog.ts186002_4.system.Dialog.SIP;
import static org.sigcert.catalog.ts186002_4.system.Dialog.conceals;
import static org.sigcert.catalog.ts186002_4.system.Dialog.lists;
import static org.sigcert.catalog.ts186002_4.system.Dialog.names;
import static org.sigcert.catalog.ts186002_4.system.Dialog.option;
import static org.sigcert.catalog.ts186002_4.system.FromSip.SUBSCRIBER_FREE;
import static org.sigcert.catalog.ts186002_4.system.FromSip.addressComplete;
import static org.sigcert.catalog.ts186002_4.system.FromSip.answered;
import static org.sigcert.catalog.ts186002_4.system.FromSip.connect;
import static org.sigcert.catalog.ts186002_4.system.FromSip.refusedWith;
import static org.sigcert.catalog.ts186002_4.system.FromSip.ringing;
import static org.sigcert.catalog.ts186002_4.system.FromSip.seizure;
import static org.sigcert.catalog.ts186002_4.system.Invitation.USUAL_INVITE;
import static org.sigcert.catalog.ts186002_4.system.Numbers.differs;
import static org.sigcert.catalog.ts186002_4.system.Numbers.inEitherForm;
import static org.sigcert.catalog.ts186002_4.system.Numbers.signals;
import static org.sigcert.catalog.ts186002_4.system.Services.globalForm;
import static org.sigcert.catalog.ts186002_4.system.Services.number;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE;
import static org.sigcert.catalog.ts186002_4.system.States.IDLE;
import static org.sigcert.catalog.ts186002_4.system.States.RINGING;
import static org.sigcert.catalog.ts186002_4.system.States.SEIZED;
import static org.sigcert.catalog.ts186002_4.system.States.STILL_ACTIVE;
import static org.sigcert.codecs.isup.IsupFields.ADDRESS_SIGNALS;
import static org.sigcert.codecs.isup.IsupFields.NUMBERING_PLAN;
import static org.sigcert.codecs.isup.IsupFields.NUMBER_INCOMPLETE;
import static org.sigcert.codecs.isup.IsupFields.NUMBER_QUALIFIER;
import static org.sigcert.codecs.isup.IsupFields.PRESENTATION;
import static org.sigcert.codecs.isup.IsupFields.SCREENING;
import static org.sigcert.codecs.isup.IsupMessage.ANM;
import static org.sigcert.codecs.isup.IsupMessage.IDR;
import static org.sigcert.codecs.isup.IsupMessage.IRS;
import static org.sigcert.codecs.isup.IsupParameter.CALLING_PARTY_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.CONNECTED_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.GENERIC_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.MCID_REQUEST_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.MCID_RESPONSE_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.MESSAGE_COMPATIBILITY_INFORMATION;
import static org.sigcert.codecs.isup.IsupServiceFields.DISCARD_MESSAGE;
import static org.sigcert.codecs.isup.IsupServiceFields.MCID_REQUEST;
import static org.sigcert.codecs.isup.IsupServiceFields.MESSAGE_NOT_PASSED_ON;
import static org.sigcert.codecs.sip.SipElement.PRIVACY;
import static org.sigcert.codecs.sip.SipElement.P_ASSERTED_IDENTITY;
import static org.sigcert.codecs.sip.SipFields.STATUS_CODE;
import static org.sigcert.forms.Condition.all;
import static org.sigcert.forms.Condition.no;
import static org.sigcert.forms.Condition.yes;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Rule;
import org.sigcert.catalog.notation.Rules;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.proforma.FieldItems;
import org.sigcert.catalog.ts186002_4.proforma.NumberItems;
import org.sigcert.catalog.ts186002_4.proforma.Pics;
import org.sigcert.catalog.ts186002_4.proforma.SipItems;
import org.sigcert.catalog.ts186002_4.proforma.TimerItems;
import org.sigcert.catalog.ts186002_4.system.Invitation;
import org.sigcert.forms.Condition;

/** Groups 501, 506, 507 and 515: who calls from SIP, and who answers. */
public final class IdentityCases {
    private static final Condition ASSERTS = yes(Pics.ASSERTED_IDENTITY);
    private static final Expr ANONYMOUS = text("sip:anonymous@anonymous.invalid");
    private static final Check ASSERTED_NUMBER = inEitherForm(
            answer(NumberItems.CALLING_RECEIVED_NATIONAL), answer(NumberItems.CALLING_RECEIVED_INTERNATIONAL));
    private static final Check FROM_NUMBER = inEitherForm(
            answer(NumberItems.GENERIC_RECEIVED_NATIONAL), answer(NumberItems.GENERIC_RECEIVED_INTERNATIONAL));
    private static final Check VOUCHED_FOR =
            Check.allOf(is(NUMBERING_PLAN, 1), is(SCREENING, NETWORK_PROVIDED), is(PRESENTATION, ALLOWED));
    private static final Rule.Source COLP = recalled("Q.731.5");

    private IdentityCases() {}

    public static List<TestCase> cases() {
        return Stream.of(callingLine(), connectedLine(), maliciousCalls(), anonymousCalls())
                .flatMap(List::stream)
                .toList();
    }

    private static List<TestCase> callingLine() {
        Check usual = Check.allOf(
                is(ADDRESS_SIGNALS, signals(answer(NumberItems.CALLING_RECEIVED))),
                is(NUMBER_INCOMPLETE, answer(NumberItems.CALLING_INCOMPLETE)));
        Check notFrom = ifPresent(
                CALLING_PARTY_NUMBER,
                differs(ADDRESS_SIGNALS, answer(NumberItems.GENERIC_RECEIVED_NATIONAL), "it is not the number in From"),
                differs(ADDRESS_SIGNALS, answer(NumberItems.GENERIC_RECEIVED_INTERNATIONAL), "in either form"));
        return List.of(
                lab(
                                "501_001",
                                "P-Asserted-Identity gives a calling party number that the network provides and that may be shown.",
                                Q1912,
                                rfc(3325, "8"),
                                mapping("12.2"))
                        .selectedIf(ASSERTS)
                        .in(IDLE)
                        .then(
                                USUAL_INVITE.asserting(SipItems.ASSERTED).sent(),
                                seizure(has(CALLING_PARTY_NUMBER, usual, VOUCHED_FOR)))
                        .endsIn(SEIZED),
                table(
                        List.of(
                                row("a tel URI", USUAL_INVITE.asserting(SipItems.ASSERTED_TEL)),
                                row(
                                        "a sip and a tel URI",
                                        USUAL_INVITE.asserting(SipItems.ASSERTED, SipItems.ASSERTED_TEL))),
                        invite -> lab(
                                        "501_002",
                                        "An identity that is asserted as a tel URI gives the calling party number too.",
                                        rfc(3325, "9.1"),
                                        Q1912)
                                .variant(invite.name())
                                .selectedIf(ASSERTS)
                                .in(IDLE)
                                .then(
                                        invite.value().sent(),
                                        seizure(has(CALLING_PARTY_NUMBER, ASSERTED_NUMBER, VOUCHED_FOR)))
                                .endsIn(SEIZED)),
                table(
                        List.of(row("id", Condition.ALWAYS), row("header", BY_Q1912), row("user", BY_Q1912)),
                        privacy -> lab(
                                        "501_003",
                                        "Privacy restricts the presentation of the calling party number.",
                                        rfc(3325, "7 and 8"),
                                        Q1912)
                                .variant(privacy.name())
                                .selectedIf(all(ASSERTS, privacy.value()))
                                .in(IDLE)
                                .then(
                                        USUAL_INVITE
                                                .with(option(PRIVACY, privacy.name()))
                                                .sent(),
                                        seizure(has(
                                                CALLING_PARTY_NUMBER, ASSERTED_NUMBER, is(PRESENTATION, RESTRICTED))))
                                .endsIn(SEIZED)),
                lab("501_004", "Privacy none leaves the calling party number free to be shown.", rfc(3325, "7"), Q1912)
                        .selectedIf(ASSERTS)
                        .in(IDLE)
                        .then(
                                USUAL_INVITE.with(option(PRIVACY, "none")).sent(),
                                seizure(has(CALLING_PARTY_NUMBER, ASSERTED_NUMBER, is(PRESENTATION, ALLOWED))))
                        .endsIn(SEIZED),
                lab(
                                "501_005",
                                "The number in From gives an additional calling party number, which is not verified.",
                                Q1912)
                        .selectedIf(yes(Pics.GENERIC_NUMBER))
                        .in(IDLE)
                        .then(
                                USUAL_INVITE.sent(),
                                seizure(has(
                                        GENERIC_NUMBER,
                                        is(NUMBER_QUALIFIER, 6),
                                        FROM_NUMBER,
                                        is(SCREENING, 0),
                                        is(PRESENTATION, ALLOWED))))
                        .endsIn(SEIZED),
                lab("501_006", "Privacy of the user restricts an additional calling party number too.", Q1912)
                        .selectedIf(yes(Pics.GENERIC_NUMBER))
                        .in(IDLE)
                        .then(
                                USUAL_INVITE
                                        .with(option(PRIVACY, "user"), option(PRIVACY, "id"))
                                        .sent(),
                                seizure(ifPresent(GENERIC_NUMBER, is(PRESENTATION, RESTRICTED))))
                        .endsIn(SEIZED),
                lab(
                                "501_007",
                                "Without an asserted identity, From gives the calling party number.",
                                mapping("7.2.1.1 and 12.2"))
                        .selectedIf(all(BY_RFC, no(Pics.ASSERTED_IDENTITY)))
                        .in(IDLE)
                        .then(
                                USUAL_INVITE.asserting().sent(),
                                seizure(has(CALLING_PARTY_NUMBER, FROM_NUMBER, VOUCHED_FOR)))
                        .endsIn(SEIZED),
                lab("501_008", "A number that only From gives is not passed off as the calling party number.", Q1912)
                        .selectedIf(BY_Q1912)
                        .in(IDLE)
                        .then(USUAL_INVITE.asserting().sent(), seizure(notFrom))
                        .endsIn(SEIZED),
                lab("501_009", "A caller who has no telephone number can still call.", mapping("7.2.1.1"), Q1912)
                        .in(IDLE)
                        .then(
                                USUAL_INVITE
                                        .asserting()
                                        .from(text("sip:caller@example.com"))
                                        .sent(),
                                seizure())
                        .endsIn(SEIZED));
    }

    private static List<TestCase> connectedLine() {
        Expr number = globalForm(FieldItems.CONNECTED);
        Piece shown = number(CONNECTED_NUMBER, FieldItems.CONNECTED, set(PRESENTATION, ALLOWED));
        Piece hidden = number(CONNECTED_NUMBER, FieldItems.CONNECTED, set(PRESENTATION, RESTRICTED));
        return List.of(
                lab("506_001", "An ANM with a connected number answers the call as any other.", Q1912, COLP)
                        .in(RINGING)
                        .then(toTrunk(ANM, number(CONNECTED_NUMBER, FieldItems.CONNECTED)), answered())
                        .endsIn(ACTIVE),
                table(
                        List.of(
                                row(
                                        "in ANM",
                                        sequence(addressComplete(SUBSCRIBER_FREE), ringing(), toTrunk(ANM, shown))),
                                row("in CON", connect(shown))),
                        answer -> lab(
                                        "506_002",
                                        "The connected number gives P-Asserted-Identity in the 200.",
                                        TS29163,
                                        rfc(3325, "9.1"))
                                .variant(answer.name())
                                .selectedIf(yes(Pics.COLP))
                                .in(SEIZED)
                                .then(answer.value(), answered(names(P_ASSERTED_IDENTITY, number)))
                                .endsIn(ACTIVE)),
                lab(
                                "506_003",
                                "A restricted connected number is left out, or marked as private.",
                                rfc(3325, "7"),
                                TS29163)
                        .in(RINGING)
                        .then(
                                toTrunk(ANM, hidden),
                                answered(anyOf(conceals(number, P_ASSERTED_IDENTITY), lists(PRIVACY, "id", "header"))))
                        .endsIn(ACTIVE));
    }

    private static List<TestCase> maliciousCalls() {
        Rule.Source mcid = recalled("Q.731.7");
        Step request = toTrunk(
                IDR,
                element(MCID_REQUEST_INDICATORS, set(MCID_REQUEST, 1)),
                Piece.routine(element(
                        MESSAGE_COMPATIBILITY_INFORMATION, set(DISCARD_MESSAGE, 1), set(MESSAGE_NOT_PASSED_ON, 1))));
        Step response = within(Span.of(TimerItems.T39), fromTrunk(IRS, has(MCID_RESPONSE_INDICATORS)));
        Rules mayRespond = Rules.INHERITED.with(List.of(Reflex.ignore(TRUNK, incoming(IRS))));
        return List.of(
                lab("507_001", "IDR gets IRS before T39 runs out, and the call goes on.", Q1912, mcid)
                        .selectedIf(yes(Pics.MCID))
                        .in(SEIZED)
                        .then(request, response, addressComplete(SUBSCRIBER_FREE), ringing())
                        .endsIn(RINGING),
                lab("507_002", "IDR does no harm to a call, whether or not it gets IRS.", Q1912, mcid)
                        .in(SEIZED)
                        .then(judged(
                                mayRespond,
                                request,
                                addressComplete(SUBSCRIBER_FREE),
                                ringing(),
                                toTrunk(ANM),
                                answered(),
                                silence(SIP)))
                        .endsIn(STILL_ACTIVE));
    }

    private static List<TestCase> anonymousCalls() {
        Invitation anonymous = USUAL_INVITE.from(ANONYMOUS).with(option(PRIVACY, "id"));
        return List.of(
                lab(
                                "515_001",
                                "An anonymous caller's number is restricted, so that the callee's exchange can reject the call.",
                                Q1912,
                                rfc(3325, "8"))
                        .selectedIf(ASSERTS)
                        .in(IDLE)
                        .then(
                                anonymous.sent(),
                                seizure(
                                        has(CALLING_PARTY_NUMBER, is(PRESENTATION, RESTRICTED)),
                                        ifPresent(GENERIC_NUMBER, is(PRESENTATION, RESTRICTED))))
                        .endsIn(SEIZED),
                lab(
                                "515_002",
                                "Cause 24 gives 433 or, without that service, the response for a cause that is not listed.",
                                recalled("RFC 5079"),
                                mapping("7.2.4.1"),
                                Q1912)
                        .in(IDLE)
                        .then(anonymous.sent(), seizure())
                        .then(testerReleases(
                                24,
                                refusedWith(
                                        is(STATUS_CODE, holds(yes(Pics.ACR)).choose(Expr.of(433), byRules(480, 500))))))
                        .endsIn(IDLE));
    }
}
