package org.sigcert.catalog.ts186002_4.fromsip;

import static org.sigcert.catalog.cause.Causes.NORMAL_CLEARING;
import static org.sigcert.catalog.isup.Indicators.ALLOWED;
import static org.sigcert.catalog.isup.Indicators.EVENT_ALERTING;
import static org.sigcert.catalog.isup.Indicators.EVENT_PROGRESS;
import static org.sigcert.catalog.isup.Indicators.RESTRICTED;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.ifPresent;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.joined;
import static org.sigcert.catalog.notation.Expr.text;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Steps.judged;
import static org.sigcert.catalog.notation.Steps.oneOf;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.ts186002_4.rules.DiversionMappings.DIVERSIONS;
import static org.sigcert.catalog.ts186002_4.rules.DiversionMappings.OF_HISTORY;
import static org.sigcert.catalog.ts186002_4.rules.DiversionMappings.UNCONDITIONAL;
import static org.sigcert.catalog.ts186002_4.rules.DiversionMappings.history;
import static org.sigcert.catalog.ts186002_4.rules.DiversionMappings.keptPrivate;
import static org.sigcert.catalog.ts186002_4.rules.Lab.byRules;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Lab.row;
import static org.sigcert.catalog.ts186002_4.rules.Lab.table;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.TS29163;
import static org.sigcert.catalog.ts186002_4.rules.Sources.mapping;
import static org.sigcert.catalog.ts186002_4.rules.Sources.recalled;
import static org.sigcert.catalog.ts186002_4.rules.Sources.rfc;
import static org.sigcert.catalog.ts186002_4.system.Circuit.cause;
import static org.sigcert.catalog.ts186002_4.system.Circuit.outgoing;
import static org.sigcert.catalog.ts186002_4.system.Circuit.testerReleases;
import static org.sigcert.catalog.ts186002_4.system.Circuit.toTrunk;
import static org.sigcert.catalog.ts186002_4.system.Dialog.SIP;
import static org.sigcert.catalog.ts186002_4.system.Dialog.names;
import static org.sigcert.catalog.ts186002_4.system.Dialog.unitHangsUp;
import static org.sigcert.catalog.ts186002_4.system.FromSip.NO_INDICATION;
import static org.sigcert.catalog.ts186002_4.system.FromSip.SUBSCRIBER_FREE;
import static org.sigcert.catalog.ts186002_4.system.FromSip.addressComplete;
import static org.sigcert.catalog.ts186002_4.system.FromSip.answered;
import static org.sigcert.catalog.ts186002_4.system.FromSip.provisional;
import static org.sigcert.catalog.ts186002_4.system.FromSip.refused;
import static org.sigcert.catalog.ts186002_4.system.FromSip.refusedWith;
import static org.sigcert.catalog.ts186002_4.system.FromSip.ringing;
import static org.sigcert.catalog.ts186002_4.system.FromSip.seizure;
import static org.sigcert.catalog.ts186002_4.system.Identifiers.uriOfThisCall;
import static org.sigcert.catalog.ts186002_4.system.Invitation.USUAL_INVITE;
import static org.sigcert.catalog.ts186002_4.system.Numbers.inEitherForm;
import static org.sigcert.catalog.ts186002_4.system.Numbers.numberIn;
import static org.sigcert.catalog.ts186002_4.system.Numbers.withNumber;
import static org.sigcert.catalog.ts186002_4.system.Services.globalForm;
import static org.sigcert.catalog.ts186002_4.system.Services.number;
import static org.sigcert.catalog.ts186002_4.system.Services.progress;
import static org.sigcert.catalog.ts186002_4.system.Services.subaddress;
import static org.sigcert.catalog.ts186002_4.system.Services.userData;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE_FROM_SIP;
import static org.sigcert.catalog.ts186002_4.system.States.ADDRESS_COMPLETE;
import static org.sigcert.catalog.ts186002_4.system.States.IDLE;
import static org.sigcert.catalog.ts186002_4.system.States.RINGING;
import static org.sigcert.catalog.ts186002_4.system.States.SEIZED;
import static org.sigcert.catalog.ts186002_4.system.States.STILL_ACTIVE;
import static org.sigcert.codecs.cause.CauseFields.DIAGNOSTICS;
import static org.sigcert.codecs.isup.IsupFields.PRESENTATION;
import static org.sigcert.codecs.isup.IsupMessage.ANM;
import static org.sigcert.codecs.isup.IsupMessage.REL;
import static org.sigcert.codecs.isup.IsupMessage.USR;
import static org.sigcert.codecs.isup.IsupParameter.CALL_DIVERSION_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.CCNR_POSSIBLE_INDICATOR;
import static org.sigcert.codecs.isup.IsupParameter.CONNECTED_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.ORIGINAL_CALLED_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.PARAMETER_COMPATIBILITY_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.REDIRECTING_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.REDIRECTION_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.REDIRECTION_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.REDIRECTION_NUMBER_RESTRICTION;
import static org.sigcert.codecs.isup.IsupServiceFields.CCNR_POSSIBLE;
import static org.sigcert.codecs.isup.IsupServiceFields.DISCARD_PARAMETER;
import static org.sigcert.codecs.isup.IsupServiceFields.NOTIFICATION_OPTION;
import static org.sigcert.codecs.isup.IsupServiceFields.PARAMETER_NAME;
import static org.sigcert.codecs.isup.IsupServiceFields.PARAMETER_NOT_PASSED_ON;
import static org.sigcert.codecs.isup.IsupServiceFields.REDIRECTING_REASON;
import static org.sigcert.codecs.isup.IsupServiceFields.REDIRECTION_COUNTER;
import static org.sigcert.codecs.isup.IsupServiceFields.REDIRECTION_RESTRICTED;
import static org.sigcert.codecs.sip.SipElement.HISTORY_INFO;
import static org.sigcert.codecs.sip.SipFields.STATUS_CODE;
import static org.sigcert.forms.Condition.yes;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Rule;
import org.sigcert.catalog.notation.Rules;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Template;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.eitherway.UserToUserCases;
import org.sigcert.catalog.ts186002_4.proforma.FieldItems;
import org.sigcert.catalog.ts186002_4.proforma.Pics;
import org.sigcert.catalog.ts186002_4.proforma.SipItems;
import org.sigcert.catalog.ts186002_4.system.Services;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.isup.CompatibilityEntry;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sip.SipStatus;

/** Groups 508 to 511, 513 and 514: services that the callee's side of the trunk has. */
public final class ServiceCases {
    private static final Rule.Source DIVERSION = recalled("Q.732.2");
    private static final Rule.Source UUS = recalled("Q.737.1");

    private ServiceCases() {}

    public static List<TestCase> cases() {
        return Stream.of(subaddressing(), diversion(), waiting(), userToUser(), completion())
                .flatMap(List::stream)
                .toList();
    }

    private static List<TestCase> subaddressing() {
        Rule.Source sub = recalled("Q.731.8");
        Expr called = uriOfThisCall(SipItems.CALLED);
        return List.of(
                lab(
                                "508_001",
                                "A subaddress in the Request-URI is no part of the called number.",
                                Q1912,
                                rfc(3966, "5.2"))
                        .in(IDLE)
                        .then(
                                USUAL_INVITE
                                        .calling(withNumber(called, joined(numberIn(called), text(";isub=1234"))))
                                        .sent(),
                                seizure())
                        .endsIn(SEIZED),
                lab("508_002", "An ANM with a connected subaddress answers the call as any other.", Q1912, sub)
                        .in(RINGING)
                        .then(
                                toTrunk(
                                        ANM,
                                        number(CONNECTED_NUMBER, FieldItems.CONNECTED),
                                        subaddress(Dss1Element.CONNECTED_SUBADDRESS, FieldItems.CONNECTED_SUBADDRESS)),
                                answered())
                        .endsIn(ACTIVE));
    }

    private static List<TestCase> diversion() {
        Expr diverting = answer(SipItems.CALLED_HOME);
        Expr called = uriOfThisCall(SipItems.CALLED);
        Expr target = globalForm(FieldItems.REDIRECTION);
        Piece[] usual = diverted(2, answer(FieldItems.REDIRECTION_RESTRICTION));
        SipStatus any18x = new SipStatus(180, 183);
        return List.of(
                table(
                        List.of(
                                row("in ACM", addressComplete(NO_INDICATION, usual)),
                                row(
                                        "in CPG",
                                        sequence(addressComplete(NO_INDICATION), progress(EVENT_PROGRESS, usual)))),
                        news -> lab(
                                        "509_001",
                                        "A call that the trunk diverts goes on to ring and be answered.",
                                        Q1912,
                                        DIVERSION)
                                .variant(news.name())
                                .in(SEIZED)
                                .then(news.value(), progress(EVENT_ALERTING), ringing(), toTrunk(ANM), answered())
                                .endsIn(ACTIVE)),
                lab(
                                "509_002",
                                "A diversion that the caller may be told of gives a provisional response with the new number in History-Info.",
                                OF_HISTORY)
                        .selectedIf(yes(Pics.HISTORY_INFO))
                        .in(SEIZED)
                        .then(
                                addressComplete(NO_INDICATION, diverted(2, Expr.of(ALLOWED))),
                                progress(
                                        EVENT_ALERTING,
                                        element(REDIRECTION_NUMBER_RESTRICTION, set(REDIRECTION_RESTRICTED, ALLOWED))))
                        .then(oneOf(
                                sequence(provisional(new SipStatus(181, 183), names(HISTORY_INFO, target)), ringing()),
                                ringing(names(HISTORY_INFO, target))))
                        .endsIn(RINGING),
                lab(
                                "509_003",
                                "A new number that may not be shown is left out of the responses, or marked as private.",
                                TS29163,
                                DIVERSION)
                        .in(SEIZED)
                        .then(addressComplete(SUBSCRIBER_FREE, diverted(1, Expr.of(RESTRICTED))))
                        .then(
                                judged(objectingTo(any18x), untilRinging(keptPrivate(target))),
                                toTrunk(ANM),
                                answered(keptPrivate(target)))
                        .endsIn(ACTIVE),
                table(
                        DIVERSIONS,
                        diversion -> lab(
                                        "509_004",
                                        "History-Info gives the redirecting number and the reason of the diversion.",
                                        OF_HISTORY)
                                .variant(diversion.name())
                                .selectedIf(yes(Pics.HISTORY_INFO))
                                .in(IDLE)
                                .then(USUAL_INVITE
                                        .with(history(diverting, called, diversion, false))
                                        .sent())
                                .then(seizure(
                                        has(REDIRECTING_NUMBER, inEitherForm(diverting), is(PRESENTATION, ALLOWED)),
                                        has(
                                                REDIRECTION_INFORMATION,
                                                is(REDIRECTION_COUNTER, 1),
                                                is(REDIRECTING_REASON, diversion.reason()))))
                                .endsIn(SEIZED)),
                lab("509_005", "A private entry in History-Info gives no number that may be shown.", OF_HISTORY)
                        .selectedIf(yes(Pics.HISTORY_INFO))
                        .in(IDLE)
                        .then(USUAL_INVITE
                                .with(history(diverting, called, UNCONDITIONAL, true))
                                .sent())
                        .then(seizure(
                                has(REDIRECTION_INFORMATION),
                                ifPresent(REDIRECTING_NUMBER, is(PRESENTATION, RESTRICTED)),
                                ifPresent(ORIGINAL_CALLED_NUMBER, is(PRESENTATION, RESTRICTED))))
                        .endsIn(SEIZED));
    }

    /** Up to two other provisional responses may come before the 180. */
    private static Step untilRinging(Check check) {
        Step other = provisional(new SipStatus(181, 183), check);
        return oneOf(ringing(check), sequence(other, oneOf(ringing(check), sequence(other, ringing(check)))));
    }

    private static Rules objectingTo(SipStatus responses) {
        return Rules.INHERITED.with(
                List.of(Reflex.ignore(SIP, Pattern.of(responses)).butObject()));
    }

    /** @param notice 1 if the caller may not be told, and 2 if the caller may be told the new number */
    private static Piece[] diverted(int notice, Expr restriction) {
        return new Piece[] {
            Services.Notice.CALL_IS_DIVERTING.parameter(),
            element(
                    CALL_DIVERSION_INFORMATION,
                    set(NOTIFICATION_OPTION, notice),
                    Piece.routine(set(REDIRECTING_REASON, UNCONDITIONAL.reason()))),
            number(REDIRECTION_NUMBER, FieldItems.REDIRECTION),
            element(REDIRECTION_NUMBER_RESTRICTION, set(REDIRECTION_RESTRICTED, restriction))
        };
    }

    private static List<TestCase> waiting() {
        Rule.Source waiting = recalled("Q.733.1");
        Piece notice = Services.Notice.WAITING_CALL.parameter();
        return List.of(
                lab(
                                "510_001",
                                "An ACM that tells of a waiting call gives 180, and the call can be answered.",
                                Q1912,
                                waiting)
                        .in(SEIZED)
                        .then(addressComplete(SUBSCRIBER_FREE, notice), ringing(), toTrunk(ANM), answered())
                        .endsIn(ACTIVE),
                lab(
                                "510_002",
                                "A CPG that tells of a waiting call gives 180, and the call can be answered.",
                                Q1912,
                                waiting)
                        .in(ADDRESS_COMPLETE)
                        .then(progress(EVENT_ALERTING, notice), ringing(), toTrunk(ANM), answered())
                        .endsIn(ACTIVE));
    }

    private static List<TestCase> userToUser() {
        Piece data = userData(FieldItems.SERVICE_1_DATA);
        return List.of(
                lab("511_001", "User-to-user information in ACM, ANM and REL does no harm to the call.", Q1912, UUS)
                        .in(SEIZED)
                        .then(addressComplete(SUBSCRIBER_FREE, data), ringing(), toTrunk(ANM, data), answered())
                        .then(testerReleases(outgoing(REL, cause(Expr.of(NORMAL_CLEARING)), data), unitHangsUp()))
                        .endsIn(IDLE),
                lab("511_002", "A USR before answer does no harm to the call.", Q1912, UUS)
                        .in(RINGING)
                        .then(toTrunk(USR, userData(FieldItems.SERVICE_2_DATA)), toTrunk(ANM), answered())
                        .endsIn(STILL_ACTIVE),
                UserToUserCases.requestDuringCall("511_003", ACTIVE_FROM_SIP));
    }

    private static List<TestCase> completion() {
        Rule.Source onNoReply = recalled("Q.733.5");
        Expr busy = answer(FieldItems.CAUSE_WITH_CCBS);
        Piece possible = element(CCNR_POSSIBLE_INDICATOR, set(CCNR_POSSIBLE, 1));
        Piece discard = Piece.routine(element(
                PARAMETER_COMPATIBILITY_INFORMATION,
                element(
                        CompatibilityEntry.UPGRADED_PARAMETER,
                        set(PARAMETER_NAME, CCNR_POSSIBLE_INDICATOR.code()),
                        set(DISCARD_PARAMETER, 1),
                        set(PARAMETER_NOT_PASSED_ON, 2))));
        return List.of(
                completionPossible(
                        "513_001",
                        "A busy callee for whom CCBS is possible gives 486.",
                        busy,
                        busy.is(Expr.of(17)).choose(Expr.of(486), byRules(486, 503))),
                completionPossible(
                        "513_002",
                        "Cause 34 with CCBS possible counts as busy in Q.1912.5, and as congestion in RFC 3398.",
                        Expr.of(34),
                        byRules(486, 503)),
                lab("514_001", "An ACM that offers CCNR gives 180, and a release for no answer 480.", Q1912, onNoReply)
                        .in(SEIZED)
                        .then(
                                addressComplete(SUBSCRIBER_FREE, possible, discard),
                                ringing(),
                                testerReleases(19, refused(480)))
                        .endsIn(IDLE),
                lab("514_002", "A CPG that offers CCNR gives 180, and the call can be answered.", Q1912, onNoReply)
                        .in(ADDRESS_COMPLETE)
                        .then(progress(EVENT_ALERTING, possible, discard), ringing(), toTrunk(ANM), answered())
                        .endsIn(ACTIVE));
    }

    private static TestCase completionPossible(String number, String statement, Expr value, Expr status) {
        Template release = outgoing(
                REL, cause(value, set(DIAGNOSTICS, Expr.of(Octets.of(0x81)).called("CCBS possible"))));
        return lab(number, statement, Q1912, mapping("7.2.4.1"), recalled("Q.733.3"))
                .in(SEIZED)
                .then(testerReleases(release, refusedWith(is(STATUS_CODE, status))))
                .endsIn(IDLE);
    }
}
