package org.sigcert.catalog.ts186002_4.tosip;

import static org.sigcert.catalog.isup.Indicators.ALLOWED;
import static org.sigcert.catalog.isup.Indicators.NETWORK_PROVIDED;
import static org.sigcert.catalog.isup.Indicators.RESTRICTED;
import static org.sigcert.catalog.notation.Check.absent;
import static org.sigcert.catalog.notation.Check.anyOf;
import static org.sigcert.catalog.notation.Check.capture;
import static org.sigcert.catalog.notation.Check.has;
import static org.sigcert.catalog.notation.Check.ifPresent;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.catalog.notation.Check.lacks;
import static org.sigcert.catalog.notation.Check.provided;
import static org.sigcert.catalog.notation.Expr.answer;
import static org.sigcert.catalog.notation.Expr.apply;
import static org.sigcert.catalog.notation.Expr.text;
import static org.sigcert.catalog.notation.Expr.variable;
import static org.sigcert.catalog.notation.Piece.element;
import static org.sigcert.catalog.notation.Piece.set;
import static org.sigcert.catalog.ts186002_4.proforma.Pics.BY_Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Lab.lab;
import static org.sigcert.catalog.ts186002_4.rules.Lab.row;
import static org.sigcert.catalog.ts186002_4.rules.Lab.table;
import static org.sigcert.catalog.ts186002_4.rules.Sources.Q1912;
import static org.sigcert.catalog.ts186002_4.rules.Sources.TS29163;
import static org.sigcert.catalog.ts186002_4.rules.Sources.mapping;
import static org.sigcert.catalog.ts186002_4.rules.Sources.recalled;
import static org.sigcert.catalog.ts186002_4.rules.Sources.rfc;
import static org.sigcert.catalog.ts186002_4.system.Dialog.address;
import static org.sigcert.catalog.ts186002_4.system.Dialog.lists;
import static org.sigcert.catalog.ts186002_4.system.Dialog.names;
import static org.sigcert.catalog.ts186002_4.system.Dialog.option;
import static org.sigcert.catalog.ts186002_4.system.Numbers.INTERNATIONAL;
import static org.sigcert.catalog.ts186002_4.system.Numbers.NATIONAL;
import static org.sigcert.catalog.ts186002_4.system.Numbers.differs;
import static org.sigcert.catalog.ts186002_4.system.Numbers.global;
import static org.sigcert.catalog.ts186002_4.system.Numbers.inEitherForm;
import static org.sigcert.catalog.ts186002_4.system.Numbers.signals;
import static org.sigcert.catalog.ts186002_4.system.Seizure.CALLER;
import static org.sigcert.catalog.ts186002_4.system.Seizure.SERVICE_IAM;
import static org.sigcert.catalog.ts186002_4.system.Seizure.callingNumber;
import static org.sigcert.catalog.ts186002_4.system.States.ACTIVE;
import static org.sigcert.catalog.ts186002_4.system.States.IDLE;
import static org.sigcert.catalog.ts186002_4.system.States.INVITED;
import static org.sigcert.catalog.ts186002_4.system.States.STILL_ACTIVE;
import static org.sigcert.catalog.ts186002_4.system.ToSip.alerting;
import static org.sigcert.catalog.ts186002_4.system.ToSip.progressing;
import static org.sigcert.catalog.ts186002_4.system.ToSip.testerAnswers;
import static org.sigcert.catalog.ts186002_4.system.ToSip.through;
import static org.sigcert.codecs.isup.IsupFields.ADDRESS_SIGNALS;
import static org.sigcert.codecs.isup.IsupFields.CONNECTED_LINE_REQUEST;
import static org.sigcert.codecs.isup.IsupFields.NATURE_OF_ADDRESS;
import static org.sigcert.codecs.isup.IsupFields.NUMBERING_PLAN;
import static org.sigcert.codecs.isup.IsupFields.NUMBER_INCOMPLETE;
import static org.sigcert.codecs.isup.IsupFields.NUMBER_QUALIFIER;
import static org.sigcert.codecs.isup.IsupFields.PRESENTATION;
import static org.sigcert.codecs.isup.IsupFields.SCREENING;
import static org.sigcert.codecs.isup.IsupParameter.CALLING_PARTY_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.CONNECTED_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.GENERIC_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.OPTIONAL_FORWARD_CALL_INDICATORS;
import static org.sigcert.codecs.sip.SipElement.CONTACT;
import static org.sigcert.codecs.sip.SipElement.FROM;
import static org.sigcert.codecs.sip.SipElement.PRIVACY;
import static org.sigcert.codecs.sip.SipElement.P_ASSERTED_IDENTITY;
import static org.sigcert.codecs.sip.SipElement.URI;
import static org.sigcert.codecs.sip.SipFields.DISPLAY_NAME;
import static org.sigcert.codecs.sip.SipFields.NUMBER;
import static org.sigcert.codecs.sip.SipFields.TOKEN;
import static org.sigcert.codecs.sip.SipFields.USER;
import static org.sigcert.forms.Condition.all;
import static org.sigcert.forms.Condition.yes;

import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.sigcert.catalog.describe.Words;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.ts186002_4.proforma.NumberItems;
import org.sigcert.catalog.ts186002_4.proforma.Pics;
import org.sigcert.catalog.ts186002_4.proforma.SipItems;
import org.sigcert.catalog.ts186002_4.rules.Lab;
import org.sigcert.catalog.ts186002_4.system.Dialled;
import org.sigcert.catalog.ts186002_4.system.Seizure;
import org.sigcert.codecs.message.Field;
import org.sigcert.forms.Condition;

/** Groups 601 and 606: who calls from the trunk, and who answers. */
public final class PresentationCases {
    private static final Condition ASSERTS = yes(Pics.ASSERTED_IDENTITY);
    private static final Expr CALLER_IN_SIP = global(NATIONAL, CALLER);
    private static final Seizure HIDDEN =
            SERVICE_IAM.from(callingNumber(NATIONAL, CALLER, set(PRESENTATION, RESTRICTED)));

    private PresentationCases() {}

    public static List<TestCase> cases() {
        return Stream.concat(callingLine().stream(), connectedLine().stream()).toList();
    }

    private static List<TestCase> callingLine() {
        List<Lab.Row<Dialled>> callers = List.of(
                row("national", new Dialled(NATIONAL, CALLER, false)),
                row("international", new Dialled(INTERNATIONAL, answer(NumberItems.INTERNATIONAL_CALLING), false)));
        List<Lab.Row<Dialled>> additional = List.of(
                row("national", Dialled.leading(NATIONAL, NumberItems.NATIONAL_GENERIC)),
                row("international", Dialled.leading(INTERNATIONAL, NumberItems.INTERNATIONAL_GENERIC)));
        Dialled generic = additional.get(0).value();
        Check notPrivate = ifPresent(PRIVACY, differs(TOKEN, text("id"), "it is not id"));
        Check noNumber = has(FROM, has(URI, absent(NUMBER)));
        return List.of(
                table(
                        callers,
                        caller -> lab(
                                        "601_001",
                                        "A calling party number that may be shown gives From, in global form.",
                                        mapping("8.2.1.1 and 12.1"),
                                        Q1912)
                                .variant(caller.name())
                                .in(IDLE)
                                .then(from(caller.value()).becomesInvite(names(FROM, inSip(caller.value()))))
                                .endsIn(INVITED)),
                table(
                        callers,
                        caller -> lab(
                                        "601_002",
                                        "A calling party number that the network provides gives P-Asserted-Identity, with no privacy.",
                                        Q1912,
                                        rfc(3325, "9.1"))
                                .variant(caller.name())
                                .selectedIf(ASSERTS)
                                .in(IDLE)
                                .then(from(caller.value())
                                        .becomesInvite(names(P_ASSERTED_IDENTITY, inSip(caller.value())), notPrivate))
                                .endsIn(INVITED)),
                lab("601_003", "A number that the user provided and the network verified is asserted too.", Q1912)
                        .selectedIf(ASSERTS)
                        .in(IDLE)
                        .then(SERVICE_IAM
                                .from(callingNumber(NATIONAL, CALLER, set(SCREENING, 1)))
                                .becomesInvite(names(P_ASSERTED_IDENTITY, CALLER_IN_SIP)))
                        .endsIn(INVITED),
                lab(
                                "601_004",
                                "A restricted number is not in From or Contact, and is asserted only with privacy.",
                                mapping("5.7 and 12.1"),
                                rfc(3325, "7"),
                                Q1912)
                        .in(IDLE)
                        .then(HIDDEN.becomesInvite(
                                noNumber, withholds(CALLER), anyOf(lacks(P_ASSERTED_IDENTITY), lists(PRIVACY, "id"))))
                        .endsIn(INVITED),
                lab(
                                "601_005",
                                "A restricted number gives P-Asserted-Identity with Privacy id.",
                                rfc(3325, "7 and 9.3"),
                                Q1912)
                        .selectedIf(ASSERTS)
                        .in(IDLE)
                        .then(HIDDEN.becomesInvite(names(P_ASSERTED_IDENTITY, CALLER_IN_SIP), lists(PRIVACY, "id")))
                        .endsIn(INVITED),
                table(
                        List.of(
                                row("no calling party number", SERVICE_IAM.from()),
                                row(
                                        "address not available",
                                        SERVICE_IAM.from(element(
                                                CALLING_PARTY_NUMBER,
                                                set(PRESENTATION, 2),
                                                set(SCREENING, NETWORK_PROVIDED))))),
                        iam -> lab(
                                        "601_006",
                                        "Without a calling number, From has none and nothing is asserted.",
                                        mapping("8.2.1.1 and 12.1"),
                                        Q1912)
                                .variant(iam.name())
                                .in(IDLE)
                                .then(iam.value()
                                        .becomesInvite(
                                                noNumber, ifPresent(P_ASSERTED_IDENTITY, has(URI, absent(NUMBER)))))
                                .endsIn(INVITED)),
                lab("601_007", "A calling party number that is not complete is not asserted.", Q1912)
                        .selectedIf(BY_Q1912)
                        .in(IDLE)
                        .then(SERVICE_IAM
                                .from(callingNumber(NATIONAL, CALLER, set(NUMBER_INCOMPLETE, 1)))
                                .becomesInvite(lacks(P_ASSERTED_IDENTITY)))
                        .endsIn(INVITED),
                table(
                        additional,
                        number -> lab(
                                        "601_008",
                                        "An additional calling party number gives From, while the calling party number is asserted.",
                                        Q1912)
                                .variant(number.name())
                                .selectedIf(all(ASSERTS, yes(Pics.GENERIC_NUMBER)))
                                .in(IDLE)
                                .then(SERVICE_IAM
                                        .with(genericNumber(number.value(), ALLOWED))
                                        .becomesInvite(
                                                names(FROM, inSip(number.value())),
                                                names(P_ASSERTED_IDENTITY, CALLER_IN_SIP)))
                                .endsIn(INVITED)),
                lab("601_009", "A restricted additional calling party number is not shown.", Q1912, mapping("5.7"))
                        .in(IDLE)
                        .then(HIDDEN.with(genericNumber(generic, RESTRICTED))
                                .becomesInvite(noNumber, withholds(generic.digits())))
                        .endsIn(INVITED));
    }

    private static List<TestCase> connectedLine() {
        State requested = State.named("a ringing call to SIP that asks for the connected number")
                .reachedBy(
                        SERVICE_IAM
                                .with(element(OPTIONAL_FORWARD_CALL_INDICATORS, set(CONNECTED_LINE_REQUEST, 1)))
                                .becomesInvite(),
                        progressing(180),
                        alerting());
        Piece asSip = address(P_ASSERTED_IDENTITY, answer(SipItems.CONNECTED));
        Piece asTel = address(P_ASSERTED_IDENTITY, answer(SipItems.CONNECTED_TEL));
        Check shown = has(
                CONNECTED_NUMBER,
                inEitherForm(answer(SipItems.CONNECTED)),
                is(PRESENTATION, ALLOWED),
                is(SCREENING, NETWORK_PROVIDED));
        return List.of(
                lab(
                                "606_001",
                                "A request for the connected number does no harm to a call whose callee asserts none.",
                                Q1912,
                                recalled("Q.731.5"))
                        .in(requested)
                        .then(testerAnswers(through()))
                        .endsIn(STILL_ACTIVE),
                table(
                        List.of(
                                row("a sip URI", new Piece[] {asSip}),
                                row("a sip and a tel URI", new Piece[] {asSip, asTel})),
                        identity -> lab(
                                        "606_002",
                                        "P-Asserted-Identity in the 200 gives the connected number that was asked for.",
                                        TS29163,
                                        rfc(3325, "9.1"))
                                .variant(identity.name())
                                .selectedIf(yes(Pics.COLP))
                                .in(requested)
                                .then(testerAnswers(through(shown), identity.value()))
                                .endsIn(ACTIVE)),
                lab(
                                "606_003",
                                "An identity with Privacy id gives no connected number that may be shown.",
                                rfc(3325, "8"),
                                TS29163)
                        .in(requested)
                        .then(testerAnswers(
                                through(ifPresent(CONNECTED_NUMBER, is(PRESENTATION, RESTRICTED, 2))),
                                asSip,
                                option(PRIVACY, "id")))
                        .endsIn(ACTIVE));
    }

    /** The digits are in neither the number nor the display name of From or Contact. */
    private static Check withholds(Expr digits) {
        Check[] clean = {without(DISPLAY_NAME, digits), ifPresent(URI, without(NUMBER, digits), without(USER, digits))};
        return Check.allOf(has(FROM, clean), ifPresent(CONTACT, clean));
    }

    private static Check without(Field field, Expr digits) {
        Expr.Variable found = variable("the " + field.name());
        Expr spared = apply(Expr.Operator.REPLACE, found, signals(digits), text(""));
        return anyOf(
                absent(field),
                Check.allOf(
                        capture(field, found),
                        provided(found.is(spared), "one without " + Words.GENERAL.expr(digits))));
    }

    private static Seizure from(Dialled caller) {
        return SERVICE_IAM.from(callingNumber(caller.nature(), caller.digits()));
    }

    private static Expr inSip(Dialled number) {
        return global(number.nature(), number.digits());
    }

    private static Piece genericNumber(Dialled number, int presentation) {
        return element(
                GENERIC_NUMBER,
                set(NUMBER_QUALIFIER, 6),
                Piece.routine(set(NUMBERING_PLAN, 1), set(SCREENING, 0)),
                set(NATURE_OF_ADDRESS, number.nature()),
                set(PRESENTATION, presentation),
                set(ADDRESS_SIGNALS, signals(number.digits())));
    }
}
