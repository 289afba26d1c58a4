package org.sigcert.simulator.exchange;

import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;

/** Building and reading the backward messages of a call's set-up. */
final class Backward {
    static final int ALERTING = 1;
    static final int PROGRESS = 2;
    static final int IN_BAND = 3;

    private static final int ORDINARY_SUBSCRIBER = 1;

    private Backward() {}

    /** An ACM or CON from an ISDN access. */
    static Message first(IsupMessage type, boolean subscriberFree) {
        return Message.of(type)
                .plus(Element.of(IsupParameter.BACKWARD_CALL_INDICATORS)
                        .with(IsupFields.CALLED_STATUS, subscriberFree ? 1 : 0)
                        .with(IsupFields.CALLED_CATEGORY, ORDINARY_SUBSCRIBER)
                        .with(IsupFields.ISUP_INDICATOR, 1)
                        .with(IsupFields.ISDN_ACCESS, 1));
    }

    static Message progress(int event) {
        return Message.of(IsupMessage.CPG)
                .plus(Element.of(IsupParameter.EVENT_INFORMATION).with(IsupFields.EVENT, event));
    }

    static Message flagged(Message message, Field optionalIndicator) {
        return Elements.set(message, IsupParameter.OPTIONAL_BACKWARD_CALL_INDICATORS, optionalIndicator, 1);
    }

    static long event(Message message) {
        return Elements.number(message, IsupParameter.EVENT_INFORMATION, IsupFields.EVENT)
                .orElse(0);
    }

    static boolean isAlerting(Message message) {
        return event(message) == ALERTING
                || (message.type() == IsupMessage.ACM
                        && Elements.isSet(message, IsupParameter.BACKWARD_CALL_INDICATORS, IsupFields.CALLED_STATUS));
    }

    static boolean isAnswer(Message message) {
        return message.type() == IsupMessage.ANM || message.type() == IsupMessage.CON;
    }

    static boolean isOfSetUp(Message message) {
        return isAnswer(message) || message.type() == IsupMessage.ACM || message.type() == IsupMessage.CPG;
    }
}
