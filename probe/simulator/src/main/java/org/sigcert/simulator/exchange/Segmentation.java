package org.sigcert.simulator.exchange;

import java.util.List;
import java.util.Set;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;

/** Simple segmentation (Q.764 2.1.12): what does not fit in a message follows it in an SGM. */
final class Segmentation {
    /** The signalling information field of 272 octets, and the service information octet. */
    private static final int LONGEST = 273;

    private static final Set<ElementType> MOVABLE = Set.of(
            IsupParameter.USER_TO_USER_INFORMATION,
            IsupParameter.GENERIC_DIGITS,
            IsupParameter.GENERIC_NOTIFICATION_INDICATOR,
            IsupParameter.GENERIC_NUMBER,
            IsupParameter.ACCESS_TRANSPORT);
    private static final int BALLAST_OCTETS = 60;

    private Segmentation() {}

    /** Two long account codes, with which an IAM that has long user data no longer fits. */
    static List<Element> ballast() {
        Element digits = Element.of(IsupParameter.GENERIC_DIGITS)
                .with(Element.CONTENTS, Octets.hex("00" + "21".repeat(BALLAST_OCTETS)));
        return List.of(digits, digits);
    }

    /** The message, and an SGM if it needs one. A parameter that may move does so, while the SGM has room. */
    static List<Message> split(Message message) {
        if (fits(message)) {
            return List.of(message);
        }
        Message first = announce(Elements.filter(message, it -> !MOVABLE.contains(it.type())), 1);
        Message second = Message.of(IsupMessage.SGM);
        for (Element parameter : message.elements()) {
            if (MOVABLE.contains(parameter.type()) && fits(second.plus(parameter))) {
                second = second.plus(parameter);
            } else if (MOVABLE.contains(parameter.type()) && fits(first.plus(parameter))) {
                first = first.plus(parameter);
            }
        }
        return List.of(first, second);
    }

    static boolean isAnnounced(Message message) {
        return Elements.isSet(message, indicators(message), IsupFields.SEGMENTATION);
    }

    static Message join(Message first, List<Element> rest) {
        return Elements.plus(announce(first, 0), rest);
    }

    private static Message announce(Message message, int value) {
        return Elements.set(message, indicators(message), IsupFields.SEGMENTATION, value);
    }

    private static IsupParameter indicators(Message message) {
        return message.type() == IsupMessage.IAM
                ? IsupParameter.OPTIONAL_FORWARD_CALL_INDICATORS
                : IsupParameter.OPTIONAL_BACKWARD_CALL_INDICATORS;
    }

    private static boolean fits(Message message) {
        return message.encode().length() <= LONGEST;
    }
}
