package org.sigcert.simulator.exchange;

import static org.sigcert.codecs.dss1.Dss1Message.ALERTING;
import static org.sigcert.codecs.dss1.Dss1Message.CALL_PROCEEDING;
import static org.sigcert.codecs.dss1.Dss1Message.PROGRESS;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.MessageType;

/** Which progress indicators from the called terminals go on to the trunk before answer. */
final class ProgressRules {
    static final int NOT_END_TO_END = 1;
    static final int DESTINATION_NOT_ISDN = 2;
    static final int ORIGIN_NOT_ISDN = 3;
    static final int RETURNED = 4;
    static final int IN_BAND = 8;

    /** What the calling side has been told so far. */
    private enum Told {
        NOT_ALERTING,
        ALERTING_IN_ISDN,
        ALERTING_OUTSIDE_ISDN
    }

    private record Rule(Told told, MessageType message, Set<Integer> passed) {}

    /** What is not listed is not passed on. */
    private static final List<Rule> TABLE = List.of(
            new Rule(Told.NOT_ALERTING, CALL_PROCEEDING, Set.of(NOT_END_TO_END, DESTINATION_NOT_ISDN)),
            new Rule(Told.NOT_ALERTING, PROGRESS, Set.of(NOT_END_TO_END, DESTINATION_NOT_ISDN, RETURNED)),
            new Rule(Told.NOT_ALERTING, ALERTING, Set.of(NOT_END_TO_END, DESTINATION_NOT_ISDN, RETURNED)),
            new Rule(Told.ALERTING_IN_ISDN, CALL_PROCEEDING, Set.of(NOT_END_TO_END, DESTINATION_NOT_ISDN)),
            new Rule(Told.ALERTING_IN_ISDN, PROGRESS, Set.of(NOT_END_TO_END, DESTINATION_NOT_ISDN)),
            new Rule(Told.ALERTING_OUTSIDE_ISDN, CALL_PROCEEDING, Set.of(NOT_END_TO_END, DESTINATION_NOT_ISDN)),
            new Rule(Told.ALERTING_OUTSIDE_ISDN, PROGRESS, Set.of(NOT_END_TO_END, DESTINATION_NOT_ISDN, RETURNED)));

    private boolean outsideIsdn;

    /** An indicator that arises in this exchange. */
    static Element indicator(int description) {
        return Element.of(Dss1Element.PROGRESS_INDICATOR)
                .with(CauseFields.LOCATION, Cause.LOCAL_NETWORK)
                .with(Dss1Fields.PROGRESS_DESCRIPTION, description);
    }

    /** The indicators that stand for what a backward message says. */
    static List<Element> indicatorsFor(Message backward) {
        List<Element> indicators = new ArrayList<>();
        if (backward.first(IsupParameter.BACKWARD_CALL_INDICATORS).isPresent()) {
            if (!Elements.isSet(backward, IsupParameter.BACKWARD_CALL_INDICATORS, IsupFields.ISUP_INDICATOR)) {
                indicators.add(indicator(NOT_END_TO_END));
            } else if (!Elements.isSet(backward, IsupParameter.BACKWARD_CALL_INDICATORS, IsupFields.ISDN_ACCESS)) {
                indicators.add(indicator(DESTINATION_NOT_ISDN));
            }
        }
        if (Elements.isSet(backward, IsupParameter.OPTIONAL_BACKWARD_CALL_INDICATORS, IsupFields.IN_BAND_INFORMATION)
                || Backward.event(backward) == Backward.IN_BAND) {
            indicators.add(indicator(IN_BAND));
        }
        return indicators;
    }

    /** Picks the indicators to pass on, and remembers what they tell the calling side. */
    List<Element> select(MessageType message, List<Element> indicators, boolean alerted) {
        Told told = !alerted ? Told.NOT_ALERTING : outsideIsdn ? Told.ALERTING_OUTSIDE_ISDN : Told.ALERTING_IN_ISDN;
        List<Element> passed = indicators.stream()
                .filter(it -> passes(told, message, description(it)))
                .toList();
        passed.forEach(it -> outsideIsdn = description(it) != RETURNED);
        return passed;
    }

    private static boolean passes(Told told, MessageType message, int description) {
        return TABLE.stream()
                .anyMatch(rule -> rule.told() == told
                        && rule.message().equals(message)
                        && rule.passed().contains(description));
    }

    private static int description(Element indicator) {
        return (int) indicator.number(Dss1Fields.PROGRESS_DESCRIPTION).orElse(0);
    }
}
