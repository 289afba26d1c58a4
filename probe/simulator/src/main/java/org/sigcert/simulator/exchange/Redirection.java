package org.sigcert.simulator.exchange;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.isup.IsupServiceFields;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.rose.RoseFields;

/** The parameters of a diverted call (Q.732), and what the diverted-to user is shown of them (Q.952). */
record Redirection(Reason reason, String digits, boolean international, boolean revealsServedUser) {
    enum Reason {
        UNKNOWN(0, 0),
        BUSY(1, 1),
        NO_REPLY(2, 2),
        UNCONDITIONAL(3, 15),
        DEFLECTION_DURING_ALERTING(4, 10),
        IMMEDIATE_DEFLECTION(5, 10);

        private final int isup;
        private final int dss1;

        Reason(int isup, int dss1) {
            this.isup = isup;
            this.dss1 = dss1;
        }

        private static Reason of(long isup) {
            return Stream.of(values()).filter(it -> it.isup == isup).findFirst().orElse(UNKNOWN);
        }
    }

    static final int NOTIFY_NOTHING = 1;
    static final int NOTIFY_WITH_NUMBER = 2;

    private static final int MOST_DIVERSIONS = 5;
    private static final int DIVERTED = 3;
    private static final int DIVERTED_AND_RESTRICTED = 4;

    /** A diversion to the number that was arranged. */
    static Redirection arranged(Reason reason, Arrangement data) {
        return new Redirection(reason, data.get(Setting.DIVERT_TO), true, data.has(Setting.NOTIFY));
    }

    static Redirection deflection(Element invoke, boolean alerted, Arrangement data) {
        return new Redirection(
                alerted ? Reason.DEFLECTION_DURING_ALERTING : Reason.IMMEDIATE_DEFLECTION,
                invoke.value(RoseFields.PARTY_DIGITS).map(Value::toString).orElse(""),
                invoke.number(RoseFields.PARTY_TYPE).orElse(0) == Numbers.DSS1_INTERNATIONAL,
                invoke.number(RoseFields.PRESENTATION_ALLOWED).orElse(data.has(Setting.NOTIFY) ? 1 : 0) == 1);
    }

    static boolean mayBeDiverted(Message iam) {
        return counter(iam) < MOST_DIVERSIONS;
    }

    /** The redirecting numbers for the SETUP: the last diverting user's, and after several diversions the first one's. */
    static List<Element> forAccess(Message iam) {
        return iam.first(IsupParameter.REDIRECTION_INFORMATION)
                .filter(it -> it.number(IsupServiceFields.REDIRECTING).orElse(0) != DIVERTED_AND_RESTRICTED)
                .map(it -> Stream.of(
                                redirecting(
                                        iam.first(IsupParameter.REDIRECTING_NUMBER),
                                        it.number(IsupServiceFields.REDIRECTING_REASON)),
                                redirecting(
                                        iam.first(IsupParameter.ORIGINAL_CALLED_NUMBER),
                                        it.number(IsupServiceFields.ORIGINAL_REDIRECTION_REASON)))
                        .limit(counter(iam) > 1 ? 2 : 1)
                        .toList())
                .orElse(List.of());
    }

    /** Whether the diverted-to user lets the caller see its number. Nothing if the call was not diverted. */
    static List<Element> restriction(Message iam, Arrangement data) {
        return iam
                .first(IsupParameter.REDIRECTION_INFORMATION)
                .map(it -> Element.of(IsupParameter.REDIRECTION_NUMBER_RESTRICTION)
                        .with(IsupServiceFields.REDIRECTION_RESTRICTED, data.has(Setting.COLR) ? 1 : 0))
                .stream()
                .toList();
    }

    /** The IAM for the diverted-to user. */
    Message onward(Message iam, Exchange exchange) {
        Element information = iam.first(IsupParameter.REDIRECTION_INFORMATION)
                .orElse(Element.of(IsupParameter.REDIRECTION_INFORMATION)
                        .with(
                                IsupServiceFields.ORIGINAL_REDIRECTION_REASON,
                                reason.isup <= Reason.UNCONDITIONAL.isup ? reason.isup : 0))
                .with(IsupServiceFields.REDIRECTING, revealsServedUser ? DIVERTED : DIVERTED_AND_RESTRICTED)
                .with(IsupServiceFields.REDIRECTION_COUNTER, counter(iam) + 1)
                .with(IsupServiceFields.REDIRECTING_REASON, code(exchange));
        Message onward = iam;
        for (Element parameter : List.of(
                Numbers.calledForTrunk(digits, international),
                information,
                served(iam, IsupParameter.REDIRECTING_NUMBER),
                iam.first(IsupParameter.ORIGINAL_CALLED_NUMBER)
                        .orElse(served(iam, IsupParameter.ORIGINAL_CALLED_NUMBER)))) {
            onward = Elements.replace(onward, parameter);
        }
        return onward;
    }

    /** What the calling side is told. Its own exchange decides what the caller sees. */
    List<Element> announcement(Exchange exchange) {
        return List.of(
                Notification.CALL_IS_DIVERTING.forTrunk(),
                Element.of(IsupParameter.CALL_DIVERSION_INFORMATION)
                        .with(
                                IsupServiceFields.NOTIFICATION_OPTION,
                                exchange.data().has(Setting.NOTIFY) ? NOTIFY_WITH_NUMBER : NOTIFY_NOTHING)
                        .with(IsupServiceFields.REDIRECTING_REASON, code(exchange)),
                Numbers.forTrunk(IsupParameter.REDIRECTION_NUMBER, digits, international));
    }

    private int code(Exchange exchange) {
        return exchange.has(ServiceFault.WRONG_REDIRECTION_REASON) ? Reason.UNKNOWN.isup : reason.isup;
    }

    private Element served(Message iam, IsupParameter type) {
        return Numbers.forTrunk(type, Numbers.called(iam), false)
                .with(IsupFields.PRESENTATION, revealsServedUser ? Numbers.ALLOWED : Numbers.RESTRICTED);
    }

    private static long counter(Message iam) {
        return Elements.number(iam, IsupParameter.REDIRECTION_INFORMATION, IsupServiceFields.REDIRECTION_COUNTER)
                .orElse(0);
    }

    private static Element redirecting(Optional<Element> number, OptionalLong reason) {
        long presentation = number.map(Numbers::presentation).orElse((long) Numbers.NOT_AVAILABLE);
        Element element = presentation == Numbers.ALLOWED
                ? Numbers.shown(Dss1Element.REDIRECTING_NUMBER, number.orElseThrow())
                : Numbers.withheld(Dss1Element.REDIRECTING_NUMBER, presentation);
        return element.with(Dss1Fields.DIVERSION_REASON, Reason.of(reason.orElse(0)).dss1);
    }
}
