package org.sigcert.catalog.ts186002_4.tosip;

import static org.sigcert.catalog.isup.Indicators.ALLOWED;
import static org.sigcert.catalog.isup.Indicators.EVENT_ALERTING;
import static org.sigcert.catalog.isup.Indicators.RESTRICTED;
import static org.sigcert.catalog.notation.Check.anyOf;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.ifPresent;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.notation.Steps.judged;
import static org.sigcert.catalog.notation.Steps.oneOf;
import static org.sigcert.catalog.notation.Steps.pause;
import static org.sigcert.catalog.notation.Steps.sequence;
import static org.sigcert.catalog.notation.Steps.together;
import static org.sigcert.catalog.ts186002_4.eitherway.UserToUserCases.ESSENTIAL;
import static org.sigcert.catalog.ts186002_4.eitherway.UserToUserCases.NOT_ESSENTIAL;
import static org.sigcert.catalog.ts186002_4.eitherway.UserToUserCases.NOT_PROVIDED;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BY_RFC;
import static org.sigcert.catalog.ts186002_4.rules.DiversionMappings.DIVERSIONS;
import static org.sigcert.catalog.ts186002_4.rules.DiversionMappings.OF_HISTORY;
import static org.sigcert.catalog.ts186002_4.rules.DiversionMappings.UNCONDITIONAL;
import static org.sigcert.catalog.ts186002_4.rules.DiversionMappings.history;
import static org.sigcert.catalog.ts186002_4.rules.DiversionMappings.keptPrivate;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Lab.row;
import static org.sigcert.catalog.ts186002_4.rules.Lab.table;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.mapping;
import static org.sigcert.catalog.ts186002_4.rules.Sources.recalled;
import static org.sigcert.catalog.ts186002_4.system.Circuit.TRUNK;
import static org.sigcert.catalog.ts186002_4.system.Circuit.causeIs;
import static org.sigcert.catalog.ts186002_4.system.Circuit.fromTrunk;
import static org.sigcert.catalog.ts186002_4.system.Circuit.incoming;
import static org.sigcert.catalog.ts186002_4.system.Circuit.unitReleases;
import static org.sigcert.catalog.ts186002_4.system.Dialog.NO_INVITE;
import static org.sigcert.catalog.ts186002_4.system.Dialog.names;
import static org.sigcert.catalog.ts186002_4.system.FromSip.NO_INDICATION;
import static org.sigcert.catalog.ts186002_4.system.FromSip.SUBSCRIBER_FREE;
import static org.sigcert.catalog.ts186002_4.system.Seizure.SERVICE_IAM;
import static org.sigcert.catalog.ts186002_4.system.Services.globalForm;
import static org.sigcert.catalog.ts186002_4.system.Services.number;
import static org.sigcert.catalog.ts186002_4.system.Services.subaddress;
import static org.sigcert.catalog.ts186002_4.system.Services.userData;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE_TO_SIP;
import static org.sigcert.catalog.ts186002_4.system.States.IDLE;
import static org.sigcert.catalog.ts186002_4.system.States.INVITED;
import static org.sigcert.catalog.ts186002_4.system.States.STILL_ACTIVE;
import static org.sigcert.catalog.ts186002_4.system.Timing.QUIET;
import static org.sigcert.catalog.ts186002_4.system.ToSip.addressCompleteWith;
import static org.sigcert.catalog.ts186002_4.system.ToSip.alerting;
import static org.sigcert.catalog.ts186002_4.system.ToSip.invited;
import static org.sigcert.catalog.ts186002_4.system.ToSip.progressing;
import static org.sigcert.catalog.ts186002_4.system.ToSip.testerAnswers;
import static org.sigcert.catalog.ts186002_4.system.ToSip.through;
import static org.sigcert.codecs.isup.IsupFields.CUG_CALL;
import static org.sigcert.codecs.isup.IsupFields.EVENT;
import static org.sigcert.codecs.isup.IsupFields.PRESENTATION;
import static org.sigcert.codecs.isup.IsupMessage.ACM;
import static org.sigcert.codecs.isup.IsupMessage.CPG;
import static org.sigcert.codecs.isup.IsupParameter.CUG_INTERLOCK_CODE;
import static org.sigcert.codecs.isup.IsupParameter.EVENT_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.OPTIONAL_FORWARD_CALL_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.ORIGINAL_CALLED_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.REDIRECTING_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.REDIRECTION_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.USER_TO_USER_INDICATORS;
import static org.sigcert.codecs.isup.IsupServiceFields.BINARY_CODE;
import static org.sigcert.codecs.isup.IsupServiceFields.NETWORK_IDENTITY;
import static org.sigcert.codecs.isup.IsupServiceFields.REDIRECTING;
import static org.sigcert.codecs.isup.IsupServiceFields.REDIRECTING_REASON;
import static org.sigcert.codecs.isup.IsupServiceFields.REDIRECTION_COUNTER;
import static org.sigcert.codecs.isup.IsupServiceFields.SERVICE_1;
import static org.sigcert.codecs.isup.IsupServiceFields.SERVICE_2;
import static org.sigcert.codecs.isup.IsupServiceFields.SERVICE_3;
import static org.sigcert.codecs.sip.SipElement.HISTORY_INFO;
import static org.sigcert.codecs.sip.SipElement.REASON;
import static org.sigcert.codecs.sip.SipElement.TO;
import static org.sigcert.codecs.sip.SipElement.URI;
import static org.sigcert.codecs.sip.SipFields.CAUSE;
import static org.sigcert.forms.Condition.yes;

import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Rule;
import org.sigcert.catalog.notation.Rules;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.eitherway.UserToUserCases;
import org.sigcert.catalog.ts186002_4.proforma.FieldItems;
import org.sigcert.catalog.ts186002_4.proforma.Pics;
import org.sigcert.catalog.ts186002_4.proforma.SipItems;
import org.sigcert.catalog.ts186002_4.rules.DiversionMappings;
import org.sigcert.catalog.ts186002_4.rules.Lab;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.message.Field;

/** Groups 607 to 610: services that an IAM asks for or tells of. */
public final class RequestedServiceCases {
    private static final Rule.Source UUS = recalled("Q.737.1");
    private static final Step COMPLETED = sequence(progressing(180), alerting(), testerAnswers(through()));

    private RequestedServiceCases() {}

    public static List<TestCase> cases() {
        return Stream.of(subaddressing(), closedUserGroup(), diversion(), userToUser())
                .flatMap(List::stream)
                .toList();
    }

    private static List<TestCase> subaddressing() {
        Rule.Source sub = recalled("Q.731.8");
        return List.of(
                goesOn(
                        "607_001",
                        "A calling party subaddress does no harm to the call.",
                        sub,
                        subaddress(Dss1Element.CALLING_PARTY_SUBADDRESS, FieldItems.CALLING_SUBADDRESS)),
                goesOn(
                        "607_002",
                        "A called party subaddress does no harm to the call, or to its number.",
                        sub,
                        subaddress(Dss1Element.CALLED_PARTY_SUBADDRESS, FieldItems.CONNECTED_SUBADDRESS)));
    }

    private static List<TestCase> closedUserGroup() {
        Rule.Source cug = recalled("Q.735.1");
        Piece interlock =
                element(CUG_INTERLOCK_CODE, Piece.routine(set(NETWORK_IDENTITY, 0x0999), set(BINARY_CODE, 1)));
        return List.of(
                goesOn(
                        "608_001",
                        "A closed user group call with outgoing access goes on as an ordinary call.",
                        cug,
                        element(OPTIONAL_FORWARD_CALL_INDICATORS, set(CUG_CALL, 2)),
                        interlock),
                lab(
                                "608_002",
                                "A closed user group call without outgoing access is released, and gives no INVITE.",
                                Q1912,
                                cug)
                        .selectedIf(yes(Pics.CUG))
                        .in(IDLE)
                        .then(
                                SERVICE_IAM
                                        .with(element(OPTIONAL_FORWARD_CALL_INDICATORS, set(CUG_CALL, 3)), interlock)
                                        .sentInVain(),
                                unitReleases(causeIs(29, 87)),
                                NO_INVITE)
                        .endsIn(IDLE));
    }

    private static List<TestCase> diversion() {
        Expr redirecting = globalForm(FieldItems.REDIRECTING);
        Piece original = number(ORIGINAL_CALLED_NUMBER, FieldItems.ORIGINAL_CALLED, set(PRESENTATION, ALLOWED));
        Piece[] twice = {
            number(REDIRECTING_NUMBER, FieldItems.REDIRECTING),
            number(ORIGINAL_CALLED_NUMBER, FieldItems.ORIGINAL_CALLED),
            redirection(3, 2, UNCONDITIONAL)
        };
        return List.of(
                goesOn(
                        "609_001",
                        "A call that has been diverted twice goes on as an ordinary call.",
                        recalled("Q.732.2"),
                        twice),
                lab("609_002", "The original called number gives To.", mapping("8.2.1.1"))
                        .selectedIf(BY_RFC)
                        .in(IDLE)
                        .then(SERVICE_IAM
                                .with(original, redirection(3, 1, UNCONDITIONAL))
                                .becomesInvite(names(TO, globalForm(FieldItems.ORIGINAL_CALLED))))
                        .endsIn(INVITED),
                table(
                        DIVERSIONS,
                        diversion -> lab(
                                        "609_003",
                                        "The redirecting number and the reason of the diversion give History-Info.",
                                        OF_HISTORY)
                                .variant(diversion.name())
                                .selectedIf(yes(Pics.HISTORY_INFO))
                                .reading(
                                        "The reason may stand as the cause parameter of the new target, or as an escaped Reason header of the old one.")
                                .in(IDLE)
                                .then(SERVICE_IAM
                                        .with(
                                                number(
                                                        REDIRECTING_NUMBER,
                                                        FieldItems.REDIRECTING,
                                                        set(PRESENTATION, ALLOWED)),
                                                redirection(3, 1, diversion))
                                        .becomesInvite(
                                                names(HISTORY_INFO, redirecting),
                                                has(
                                                        HISTORY_INFO,
                                                        has(
                                                                URI,
                                                                anyOf(
                                                                        is(CAUSE, diversion.cause()),
                                                                        has(REASON, is(CAUSE, diversion.cause())))))))
                                .endsIn(INVITED)),
                lab(
                                "609_004",
                                "A restricted redirecting number is left out of History-Info, or marked as private.",
                                OF_HISTORY)
                        .in(IDLE)
                        .then(SERVICE_IAM
                                .with(
                                        number(
                                                REDIRECTING_NUMBER,
                                                FieldItems.REDIRECTING,
                                                set(PRESENTATION, RESTRICTED)),
                                        redirection(4, 1, UNCONDITIONAL))
                                .becomesInvite(keptPrivate(redirecting)))
                        .endsIn(INVITED),
                lab(
                                "609_005",
                                "A call that the SIP side diverts goes on to ring and be answered.",
                                mapping("8.2.3"),
                                Q1912)
                        .in(INVITED)
                        .then(
                                progressing(
                                        181,
                                        history(
                                                answer(SipItems.CALLED_HOME),
                                                answer(SipItems.CONNECTED),
                                                UNCONDITIONAL,
                                                false)),
                                pause(QUIET),
                                COMPLETED)
                        .endsIn(ACTIVE));
    }

    private static List<TestCase> userToUser() {
        List<Lab.Row<Field>> services =
                List.of(row("service 1", SERVICE_1), row("service 2", SERVICE_2), row("service 3", SERVICE_3));
        return List.of(
                goesOn(
                        "610_001",
                        "User-to-user information in the IAM does no harm to the call.",
                        UUS,
                        userData(FieldItems.SERVICE_1_DATA)),
                table(
                        services,
                        service -> lab(
                                        "610_002",
                                        "A call that asks for a service which is not essential goes on, and is not told that it has the service.",
                                        Q1912,
                                        UUS)
                                .variant(service.name())
                                .in(IDLE)
                                .then(SERVICE_IAM
                                        .with(element(USER_TO_USER_INDICATORS, set(service.value(), NOT_ESSENTIAL)))
                                        .sent(together(
                                                sequence(invited(SERVICE_IAM.called()), progressing(180)),
                                                notProvided(service.value()))))
                                .then(testerAnswers(through(
                                        ifPresent(USER_TO_USER_INDICATORS, is(service.value(), 0, NOT_PROVIDED)))))
                                .endsIn(ACTIVE)),
                table(
                        services,
                        service -> lab(
                                        "610_003",
                                        "A call that cannot do without the service is released, and gives no INVITE.",
                                        Q1912,
                                        UUS)
                                .variant(service.name())
                                .selectedIf(yes(Pics.UUS))
                                .in(IDLE)
                                .then(
                                        SERVICE_IAM
                                                .with(element(USER_TO_USER_INDICATORS, set(service.value(), ESSENTIAL)))
                                                .sentInVain(),
                                        unitReleases(causeIs(29, 69)),
                                        NO_INVITE)
                                .endsIn(IDLE)),
                UserToUserCases.requestDuringCall("610_004", ACTIVE_TO_SIP));
    }

    /** The backward messages up to alerting, none of which may grant the service. */
    private static Step notProvided(Field service) {
        Check honest = ifPresent(USER_TO_USER_INDICATORS, is(service, 0, NOT_PROVIDED));
        Rules strict =
                Rules.INHERITED.with(List.of(Reflex.ignore(TRUNK, incoming(ACM)).butObject()));
        return judged(
                strict,
                oneOf(
                        addressCompleteWith(SUBSCRIBER_FREE, honest),
                        sequence(
                                addressCompleteWith(NO_INDICATION, honest),
                                fromTrunk(CPG, has(EVENT_INFORMATION, is(EVENT, EVENT_ALERTING)), honest))));
    }

    private static TestCase goesOn(String number, String statement, Rule.Source source, Piece... parameters) {
        return lab(number, statement, Q1912, source)
                .in(IDLE)
                .then(SERVICE_IAM.with(parameters).becomesInvite(), COMPLETED)
                .endsIn(STILL_ACTIVE);
    }

    private static Piece redirection(int indicator, int count, DiversionMappings.Diversion diversion) {
        return element(
                REDIRECTION_INFORMATION,
                set(REDIRECTING, indicator),
                set(REDIRECTION_COUNTER, count),
                set(REDIRECTING_REASON, diversion.reason()));
    }
}
