package org.sigcert.simulator.exchange;

import java.util.Map;
import java.util.Set;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Message;

/** What changes in a message as it leaves the country. */
final class Border {
    private static final Set<ElementType> NUMBERS = Set.of(
            IsupParameter.CALLING_PARTY_NUMBER,
            IsupParameter.CONNECTED_NUMBER,
            IsupParameter.GENERIC_NUMBER,
            IsupParameter.ORIGINAL_CALLED_NUMBER,
            IsupParameter.REDIRECTING_NUMBER,
            IsupParameter.REDIRECTION_NUMBER);

    /** From private and public networks that serve the local user, to those that serve the remote user. */
    private static final Map<Long, Long> SEEN_FROM_ABROAD = Map.of(1L, 5L, 2L, 4L);

    private Border() {}

    static Message leaving(Exchange exchange, Message message) {
        return Elements.map(message, parameter -> {
            if (parameter.type() == IsupParameter.CAUSE_INDICATORS && !exchange.has(ServiceFault.LOCAL_LOCATION)) {
                long location = parameter.number(CauseFields.LOCATION).orElse(0);
                return parameter.with(CauseFields.LOCATION, SEEN_FROM_ABROAD.getOrDefault(location, location));
            }
            return NUMBERS.contains(parameter.type())
                    ? Numbers.international(parameter, exchange.office().country())
                    : parameter;
        });
    }
}
