package org.sigcert.catalog.q788;

import static org.sigcert.catalog.isup.Indicators.EVENT_ALERTING;
import static org.sigcert.catalog.isup.Indicators.EVENT_PROGRESS;
import static org.sigcert.catalog.q788.Part.is;
import static org.sigcert.catalog.q788.Part.with;
import static org.sigcert.codecs.isup.IsupFields.ADDRESS_SIGNALS;
import static org.sigcert.codecs.isup.IsupFields.CALLED_CATEGORY;
import static org.sigcert.codecs.isup.IsupFields.CALLED_STATUS;
import static org.sigcert.codecs.isup.IsupFields.CALLING_CATEGORY;
import static org.sigcert.codecs.isup.IsupFields.CHARGE;
import static org.sigcert.codecs.isup.IsupFields.EVENT;
import static org.sigcert.codecs.isup.IsupFields.INTERNATIONAL_CALL;
import static org.sigcert.codecs.isup.IsupFields.INTERWORKING;
import static org.sigcert.codecs.isup.IsupFields.ISDN_ACCESS;
import static org.sigcert.codecs.isup.IsupFields.ISUP_INDICATOR;
import static org.sigcert.codecs.isup.IsupFields.ISUP_PREFERENCE;
import static org.sigcert.codecs.isup.IsupFields.NATURE_OF_ADDRESS;
import static org.sigcert.codecs.isup.IsupFields.NUMBERING_PLAN;
import static org.sigcert.codecs.isup.IsupFields.PRESENTATION;
import static org.sigcert.codecs.isup.IsupFields.SCREENING;
import static org.sigcert.codecs.isup.IsupParameter.BACKWARD_CALL_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.CALLED_PARTY_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.CALLING_PARTYS_CATEGORY;
import static org.sigcert.codecs.isup.IsupParameter.CAUSE_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.EVENT_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.FORWARD_CALL_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.GENERIC_NOTIFICATION_INDICATOR;
import static org.sigcert.codecs.isup.IsupParameter.NATURE_OF_CONNECTION_INDICATORS;

import org.sigcert.catalog.cause.Causes;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;

/** The ISUP messages and parameters that many charts have. */
final class IsupParts {

    static final Part ISDN_ALL_THE_WAY = Part.all(is(INTERWORKING, 0), is(ISUP_INDICATOR, 1), is(ISDN_ACCESS, 1));
    static final Part ISUP_REQUIRED = with(FORWARD_CALL_INDICATORS, is(ISUP_PREFERENCE, 2));
    static final Part NORMAL_CLEARING = cause(Causes.NORMAL_CLEARING, Causes.USER);
    static final Part ALERTING = with(EVENT_INFORMATION, is(EVENT, EVENT_ALERTING));
    static final Part PROGRESS = with(EVENT_INFORMATION, is(EVENT, EVENT_PROGRESS));

    private static final int NATIONAL_NUMBER = 3;
    private static final int INTERNATIONAL_NUMBER = 4;
    private static final Part E164 = is(NUMBERING_PLAN, 1).onlySent();
    private static final Part FILLING = Part.all(
                    with(NATURE_OF_CONNECTION_INDICATORS),
                    with(FORWARD_CALL_INDICATORS, is(INTERNATIONAL_CALL, 1)),
                    with(CALLING_PARTYS_CATEGORY, is(CALLING_CATEGORY, 10)))
            .onlySent()
            .routine();
    private static final Part ORDINARY_SUBSCRIBER =
            Part.all(is(CHARGE, 2), is(CALLED_CATEGORY, 1)).onlySent().routine();

    private IsupParts() {}

    static Signalling iam(Part origin, Address called, Part... parts) {
        return Signalling.of(
                IsupMessage.IAM, FILLING, with(FORWARD_CALL_INDICATORS, origin), calledNumber(called), Part.all(parts));
    }

    /** The last international exchange before the called country may take off the country code. ST is optional. */
    private static Part calledNumber(Address called) {
        Part number = Part.anyOf(
                dialled(INTERNATIONAL_NUMBER, called.international()), dialled(NATIONAL_NUMBER, called.national()));
        return with(CALLED_PARTY_NUMBER, E164, number).routine();
    }

    private static Part dialled(int nature, Expr digits) {
        return Part.all(is(NATURE_OF_ADDRESS, nature), is(ADDRESS_SIGNALS, Expr.joined(digits, Expr.text("F")), digits))
                .onlyLive();
    }

    static Part subscriberFree(Part destination) {
        return with(BACKWARD_CALL_INDICATORS, ORDINARY_SUBSCRIBER, is(CALLED_STATUS, 1), destination);
    }

    static Part noIndication(Part destination) {
        return with(BACKWARD_CALL_INDICATORS, is(CALLED_STATUS, 0), destination);
    }

    static Signalling acm(Part... parts) {
        return Signalling.of(IsupMessage.ACM, parts);
    }

    static Signalling cpg(Part... parts) {
        return Signalling.of(IsupMessage.CPG, parts);
    }

    static Signalling anm(Part... parts) {
        return Signalling.of(IsupMessage.ANM, parts);
    }

    static Part notification(int value) {
        return with(GENERIC_NOTIFICATION_INDICATOR, is(Dss1Fields.NOTIFICATION, value));
    }

    static Part cause(int value, long... locations) {
        return with(CAUSE_INDICATORS, is(CauseFields.CAUSE_VALUE, value), is(CauseFields.LOCATION, locations));
    }

    /** The digits of a number in international form. A capture must show some digits. */
    static Part digits(Address number) {
        Part exact = Part.all(
                E164.routine(),
                is(NATURE_OF_ADDRESS, INTERNATIONAL_NUMBER).routine(),
                is(ADDRESS_SIGNALS, number.international()));
        return new Part(exact.sent(), exact.checked(), someDigits().inCapture());
    }

    static Part someDigits() {
        Expr.Variable digits = Expr.variable("the digits");
        return Part.all(
                Part.demanding(Check.capture(ADDRESS_SIGNALS, digits)),
                Part.demanding(Check.provided(digits.is(Expr.text("")).negated(), "it has digits")));
    }

    static Part identity(IsupParameter parameter, Address number, int presentation, int screening, Part... more) {
        return with(
                parameter, Part.all(more), digits(number), is(PRESENTATION, presentation), is(SCREENING, screening));
    }
}
