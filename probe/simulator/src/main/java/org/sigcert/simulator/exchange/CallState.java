package org.sigcert.simulator.exchange;

import static org.sigcert.codecs.dss1.Dss1Message.ALERTING;
import static org.sigcert.codecs.dss1.Dss1Message.CALL_PROCEEDING;
import static org.sigcert.codecs.dss1.Dss1Message.CONNECT;
import static org.sigcert.codecs.dss1.Dss1Message.INFORMATION;
import static org.sigcert.codecs.dss1.Dss1Message.PROGRESS;

import java.util.Set;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;

/** The network's call states in Q.931, each with the messages from the terminal that move the call on. */
enum CallState {
    NULL(0),
    CALL_INITIATED(1),
    OVERLAP_SENDING(2, INFORMATION),
    OUTGOING_CALL_PROCEEDING(3),
    CALL_DELIVERED(4),
    CALL_PRESENT(6, CALL_PROCEEDING, ALERTING, CONNECT),
    CALL_RECEIVED(7, PROGRESS, CONNECT),
    CONNECT_REQUEST(8),
    INCOMING_CALL_PROCEEDING(9, PROGRESS, ALERTING, CONNECT),
    ACTIVE(10),
    DISCONNECT_INDICATION(12),
    RELEASE_REQUEST(19);

    private final int number;
    private final Set<Dss1Message> awaited;

    CallState(int number, Dss1Message... awaited) {
        this.number = number;
        this.awaited = Set.of(awaited);
    }

    boolean awaits(Dss1Message type) {
        return awaited.contains(type);
    }

    /** Whether there is a call that neither side has begun to clear. */
    boolean isLive() {
        return this != NULL && this != DISCONNECT_INDICATION && this != RELEASE_REQUEST;
    }

    /** The STATUS message that reports this state. */
    Message status(Cause cause) {
        return Message.of(Dss1Message.STATUS)
                .plus(cause.forAccess())
                .plus(Element.of(Dss1Element.CALL_STATE).with(Dss1Fields.CALL_STATE_VALUE, number));
    }
}
