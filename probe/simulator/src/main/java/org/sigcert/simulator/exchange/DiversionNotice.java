package org.sigcert.simulator.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.isup.IsupServiceFields;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;

/** What a caller is told of diversions (Q.952). The new number waits until its owner has said whether it may be shown. */
final class DiversionNotice {
    private final Exchange exchange;
    private Optional<Element> number = Optional.empty();

    DiversionNotice(Exchange exchange) {
        this.exchange = exchange;
    }

    /** @param inNotify whether the elements will go in a NOTIFY, which cannot do without a notification indicator */
    List<Element> elements(Message message, boolean inNotify) {
        long option = Elements.number(
                        message, IsupParameter.CALL_DIVERSION_INFORMATION, IsupServiceFields.NOTIFICATION_OPTION)
                .orElse(-1);
        if (option >= 0 && exchange.has(ServiceFault.REVEALS_DIVERSION)) {
            option = Redirection.NOTIFY_WITH_NUMBER;
        }
        if (option >= 0) {
            number = option == Redirection.NOTIFY_WITH_NUMBER
                    ? message.first(IsupParameter.REDIRECTION_NUMBER).filter(it -> Numbers.isValid(Numbers.digits(it)))
                    : Optional.empty();
        }
        List<Element> elements = new ArrayList<>();
        OptionalLong restricted = Elements.number(
                message, IsupParameter.REDIRECTION_NUMBER_RESTRICTION, IsupServiceFields.REDIRECTION_RESTRICTED);
        if (number.isPresent() && restricted.isPresent()) {
            elements.add(
                    restricted.getAsLong() == 0
                            ? Numbers.shown(Dss1Element.REDIRECTION_NUMBER, number.get())
                            : Numbers.withheld(Dss1Element.REDIRECTION_NUMBER, Numbers.RESTRICTED));
            number = Optional.empty();
        }
        if (option > Redirection.NOTIFY_NOTHING || (inNotify && !elements.isEmpty())) {
            elements.add(Notification.CALL_IS_DIVERTING.forAccess());
        }
        return elements;
    }
}
