package org.sigcert.codecs.sip;

import static org.sigcert.codecs.sip.SipElement.*;
import static org.sigcert.codecs.sip.SipFields.*;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.codecs.message.Value;

/** The messages that RFC 3261 derives from other messages. */
public final class SipMessages {
    private SipMessages() {}

    /** @param tag added to To unless that has one (8.2.6.2) */
    public static Message response(Message request, int status, String tag) {
        Message response = copied(SipStatus.of(status), request, Set.of(VIA, FROM), CALL_ID, CSEQ, CSEQ_METHOD);
        return request.first(TO)
                .map(to -> response.plus(to.value(TAG).isPresent() ? to : to.with(TAG, Value.of(tag))))
                .orElse(response);
    }

    /** 17.1.1.3. */
    public static Message ackOfFailure(Message invite, Message failure) {
        Message ack = copied(SipMethod.ACK, invite, Set.of(REQUEST_URI, VIA, FROM, ROUTE), CALL_ID, CSEQ, MAX_FORWARDS);
        return failure.first(TO).or(() -> invite.first(TO)).map(ack::plus).orElse(ack);
    }

    /** 9.1. */
    public static Message cancel(Message invite) {
        return copied(SipMethod.CANCEL, invite, Set.of(REQUEST_URI, VIA, FROM, TO, ROUTE), CALL_ID, CSEQ, MAX_FORWARDS);
    }

    private static Message copied(MessageType type, Message source, Set<ElementType> headers, Field... fields) {
        Map<Field, Value> values = new LinkedHashMap<>(source.values());
        values.keySet().retainAll(List.of(fields));
        return new Message(
                type,
                values,
                source.elements().stream()
                        .filter(it -> headers.contains(it.type()))
                        .toList());
    }
}
