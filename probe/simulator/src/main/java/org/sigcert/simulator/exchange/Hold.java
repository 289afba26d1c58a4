package org.sigcert.simulator.exchange;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.rose.RoseError;

/** Call hold (Q.733.2, Q.953.2), and the three-party service that joins a held call to an active one (Q.734.2, Q.954.2). */
final class Hold {
    private final AccessCall call;
    private boolean held;
    private @Nullable AccessCall partner;

    Hold(AccessCall call) {
        this.call = call;
    }

    boolean isHeld() {
        return held;
    }

    /** The other call of a three-party conversation. */
    Optional<AccessCall> partner() {
        return Optional.ofNullable(partner);
    }

    boolean hasPath() {
        return !held || call.exchange.has(ServiceFault.HOLD_KEEPS_PATH);
    }

    /** The answer to HOLD. A caller may hold a call that is still alerting. */
    Message hold(CallState state) {
        if (held || (state != CallState.ACTIVE && state != CallState.CALL_DELIVERED)) {
            return Cause.WRONG_STATE.clearing(Dss1Message.HOLD_REJECT, List.of());
        }
        held = true;
        call.seat.vacate();
        tellRemote(Notification.REMOTE_HOLD, ServiceFault.SILENT_HOLD);
        return Message.of(Dss1Message.HOLD_ACKNOWLEDGE);
    }

    /** The answer to RETRIEVE. */
    Message retrieve(Message request) {
        Optional<Cause> objection = held ? call.seat.take(request) : Optional.of(Cause.WRONG_STATE);
        if (objection.isPresent()) {
            return objection.get().clearing(Dss1Message.RETRIEVE_REJECT, List.of());
        }
        held = false;
        tellRemote(Notification.REMOTE_RETRIEVAL, ServiceFault.SILENT_HOLD);
        return Message.of(Dss1Message.RETRIEVE_ACKNOWLEDGE).plus(call.seat.identification());
    }

    /** It is invoked on the held call. */
    Element beginThreeParty(Element invoke) {
        Optional<AccessCall> active = call.access.calls().stream()
                .filter(it -> it.isActive() && !it.hold.held && it.hold.partner == null)
                .findFirst();
        if (!held || !call.isActive() || partner != null || active.isEmpty()) {
            return Facility.error(invoke, RoseError.INVALID_CALL_STATE);
        }
        partner = active.get();
        partner.hold.partner = call;
        tellBoth(active.get(), Notification.CONFERENCE_ESTABLISHED);
        return Facility.result(invoke);
    }

    Element endThreeParty(Element invoke) {
        AccessCall other = part();
        if (other == null) {
            return Facility.error(invoke, RoseError.INVALID_CALL_STATE);
        }
        tellBoth(other, Notification.CONFERENCE_DISCONNECTED);
        return Facility.result(invoke);
    }

    /** This call is over, and the other goes on as it was before. */
    void leaveThreeParty() {
        AccessCall other = part();
        if (other != null) {
            other.hold.tellRemote(Notification.CONFERENCE_DISCONNECTED, ServiceFault.SILENT_CONFERENCE);
        }
    }

    private @Nullable AccessCall part() {
        AccessCall other = partner;
        partner = null;
        if (other != null) {
            other.hold.partner = null;
        }
        return other;
    }

    /** The party of the active call hears first. */
    private void tellBoth(AccessCall other, Notification notification) {
        (held ? List.of(other, call) : List.of(call, other))
                .forEach(it -> it.hold.tellRemote(notification, ServiceFault.SILENT_CONFERENCE));
    }

    private void tellRemote(Notification notification, ServiceFault unless) {
        if (!call.exchange.has(unless)) {
            call.send(notification.progress());
        }
    }
}
