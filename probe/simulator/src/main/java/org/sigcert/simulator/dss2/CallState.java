package org.sigcert.simulator.dss2;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The states of a call at the user side. The network numbers its states alike. */
enum CallState {
    NULL(0),
    CALL_INITIATED(1),
    OVERLAP_SENDING(2),
    OUTGOING_PROCEEDING(3),
    CALL_DELIVERED(4),
    CALL_PRESENT(6),
    CALL_RECEIVED(7),
    CONNECT_REQUEST(8),
    INCOMING_PROCEEDING(9),
    ACTIVE(10),
    RELEASE_REQUEST(11),
    RELEASE_INDICATION(12),
    OVERLAP_RECEIVING(25);

    private final int code;

    CallState(int code) {
        this.code = code;
    }

    static Optional<CallState> of(int code) {
        return Arrays.stream(values()).filter(it -> it.code == code).findFirst();
    }

    int code() {
        return code;
    }

    boolean isAnyOf(CallState... states) {
        return List.of(states).contains(this);
    }

    boolean isPlacing() {
        return isAnyOf(CALL_INITIATED, OVERLAP_SENDING, OUTGOING_PROCEEDING, CALL_DELIVERED);
    }

    boolean isOffered() {
        return isAnyOf(CALL_PRESENT, OVERLAP_RECEIVING, INCOMING_PROCEEDING, CALL_RECEIVED, CONNECT_REQUEST);
    }

    /** From the first response to SETUP until clearing starts. */
    boolean carriesNotifications() {
        return !isAnyOf(NULL, CALL_INITIATED, CALL_PRESENT, RELEASE_REQUEST, RELEASE_INDICATION);
    }
}
