package org.sigcert.simulator.exchange;

import java.util.List;
import java.util.Map;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;

/** The mandatory part of an IAM. */
final class InitialAddress {
    private static final int ORDINARY_SUBSCRIBER = 10;
    private static final int ISUP_REQUIRED = 2;

    private InitialAddress() {}

    /** A call from an ISDN access. */
    static Message of(List<Element> bearer, Element called) {
        return new Message(IsupMessage.IAM, Map.of(), bearer)
                .plus(Element.of(IsupParameter.NATURE_OF_CONNECTION_INDICATORS))
                .plus(Element.of(IsupParameter.FORWARD_CALL_INDICATORS)
                        .with(IsupFields.ISUP_INDICATOR, 1)
                        .with(IsupFields.ISDN_ACCESS, 1))
                .plus(Element.of(IsupParameter.CALLING_PARTYS_CATEGORY)
                        .with(IsupFields.CALLING_CATEGORY, ORDINARY_SUBSCRIBER))
                .plus(called);
    }

    static Message requiringIsup(Message iam) {
        return Elements.set(iam, IsupParameter.FORWARD_CALL_INDICATORS, IsupFields.ISUP_PREFERENCE, ISUP_REQUIRED);
    }
}
