package org.sigcert.simulator.exchange;

import java.util.Map;
import java.util.Optional;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.dss1.BearerFields;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.MessageType;

/** The checks of Q.931 5.8.6 and 5.8.7.1 on a message from a terminal. */
final class MandatoryElements {
    private static final int LAST_COMPREHENSION_REQUIRED = 0x0f;

    private static final Map<MessageType, Need> NEEDS = Map.of(
            Dss1Message.SETUP, new Need(Dss1Element.BEARER_CAPABILITY, BearerFields.TRANSFER_CAPABILITY),
            Dss1Message.PROGRESS, new Need(Dss1Element.PROGRESS_INDICATOR, Dss1Fields.PROGRESS_DESCRIPTION),
            Dss1Message.DISCONNECT, new Need(Dss1Element.CAUSE, CauseFields.CAUSE_VALUE),
            Dss1Message.STATUS, new Need(Dss1Element.CALL_STATE, Dss1Fields.CALL_STATE_VALUE),
            Dss1Message.RESTART, new Need(Dss1Element.RESTART_INDICATOR, Dss1Fields.RESTART_CLASS));

    private MandatoryElements() {}

    /** The cause to answer with, if the message cannot be acted on. */
    static Optional<Cause> objection(Message message) {
        Need need = NEEDS.get(message.type());
        if (message.elements().stream().anyMatch(MandatoryElements::isNotComprehended)
                || (need != null && message.first(need.element()).isEmpty())) {
            return Optional.of(Cause.ELEMENT_MISSING);
        }
        return need == null
                        || Elements.number(message, need.element(), need.field())
                                .isPresent()
                ? Optional.empty()
                : Optional.of(Cause.INVALID_CONTENTS);
    }

    private static boolean isNotComprehended(Element element) {
        return !(element.type() instanceof Dss1Element) && element.type().code() <= LAST_COMPREHENSION_REQUIRED;
    }

    private record Need(Dss1Element element, Field field) {}
}
