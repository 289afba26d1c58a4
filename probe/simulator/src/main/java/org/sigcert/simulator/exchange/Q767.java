package org.sigcert.simulator.exchange;

import static org.sigcert.codecs.isup.IsupParameter.ACCESS_TRANSPORT;
import static org.sigcert.codecs.isup.IsupParameter.OPTIONAL_BACKWARD_CALL_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.OPTIONAL_FORWARD_CALL_INDICATORS;

import java.util.Optional;
import java.util.Set;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.codecs.message.Octets;

/** The older international ISUP. A network that has it neither sends nor heeds what ISUP'92 added. */
final class Q767 {
    private static final Set<MessageType> NEWER_MESSAGES = Set.of(
            IsupMessage.SGM,
            IsupMessage.IDR,
            IsupMessage.IRS,
            IsupMessage.USR,
            IsupMessage.FAR,
            IsupMessage.FAA,
            IsupMessage.FRJ,
            IsupMessage.CFN);
    private static final Set<ElementType> OPTIONAL_PARAMETERS = Set.of(
            ACCESS_TRANSPORT,
            OPTIONAL_BACKWARD_CALL_INDICATORS,
            OPTIONAL_FORWARD_CALL_INDICATORS,
            IsupParameter.AUTOMATIC_CONGESTION_LEVEL,
            IsupParameter.BACKWARD_CALL_INDICATORS,
            IsupParameter.CALLING_PARTY_NUMBER,
            IsupParameter.CAUSE_INDICATORS,
            IsupParameter.CONNECTED_NUMBER,
            IsupParameter.CUG_INTERLOCK_CODE,
            IsupParameter.USER_SERVICE_INFORMATION,
            IsupParameter.USER_TO_USER_INDICATORS,
            IsupParameter.USER_TO_USER_INFORMATION);

    private Q767() {}

    /** Empty if nothing is left of the message. */
    static Optional<Message> reduce(Message message) {
        if (!(message.type() instanceof IsupMessage type)
                || NEWER_MESSAGES.contains(type)
                || Notification.isAllThatIsIn(message)) {
            return Optional.empty();
        }
        Message known = Elements.filter(
                message,
                it -> OPTIONAL_PARAMETERS.contains(it.type())
                        || type.mandatory().stream().anyMatch(it.type()::equals));
        return Optional.of(Elements.map(known, Q767::reduce));
    }

    private static Element reduce(Element parameter) {
        if (parameter.type() == OPTIONAL_FORWARD_CALL_INDICATORS) {
            return parameter.with(IsupFields.SEGMENTATION, 0);
        } else if (parameter.type() == OPTIONAL_BACKWARD_CALL_INDICATORS) {
            return parameter
                    .with(IsupFields.SEGMENTATION, 0)
                    .with(IsupFields.DIVERSION_MAY_OCCUR, 0)
                    .with(IsupFields.MLPP_USER, 0);
        }
        return parameter.type() == IsupParameter.CAUSE_INDICATORS
                ? parameter.with(CauseFields.DIAGNOSTICS, Octets.EMPTY)
                : parameter;
    }
}
