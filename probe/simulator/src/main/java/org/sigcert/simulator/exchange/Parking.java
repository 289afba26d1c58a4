package org.sigcert.simulator.exchange;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;

/** Terminal portability (Q.733.4, Q.931 5.6): the suspended calls of an access. Each keeps its channel. */
final class Parking {
    private final Access access;
    private final Map<Octets, AccessCall> byIdentity = new HashMap<>();

    Parking(Access access) {
        this.access = access;
    }

    void suspend(AccessCall call, Leg leg, Message request) {
        Optional<Cause> objection = objection(call, request);
        if (objection.isPresent()) {
            leg.send(objection.get().clearing(Dss1Message.SUSPEND_REJECT, List.of()));
            return;
        }
        byIdentity.put(identity(request), call);
        call.leg = null;
        leg.end(Message.of(Dss1Message.SUSPEND_ACKNOWLEDGE));
        call.timers.start(Timeout.T2, () -> {
            call.disconnect(Cause.TIMER_EXPIRY, List.of());
            call.release(Cause.TIMER_EXPIRY);
        });
        call.send(byUser(IsupMessage.SUS));
    }

    void resume(CallReference reference, Message request) {
        AccessCall call = byIdentity.remove(identity(request));
        if (call == null) {
            Cause cause = byIdentity.isEmpty() ? Cause.NO_CALL_SUSPENDED : Cause.UNKNOWN_CALL_IDENTITY;
            access.links().send(reference, cause.clearing(Dss1Message.RESUME_REJECT, List.of()));
            return;
        }
        call.timers.stop(Timeout.T2);
        call.leg = access.accept(reference, call);
        call.leg.send(Message.of(Dss1Message.RESUME_ACKNOWLEDGE).plus(call.seat.identification()), CallState.ACTIVE);
        if (!call.exchange.has(ServiceFault.NO_RESUME)) {
            call.send(byUser(IsupMessage.RES));
        }
    }

    void forget(AccessCall call) {
        byIdentity.values().remove(call);
    }

    private Optional<Cause> objection(AccessCall call, Message request) {
        if (!call.isActive()) {
            return Optional.of(Cause.WRONG_STATE);
        } else if (call.hold.isHeld() || call.hold.partner().isPresent()) {
            return Optional.of(Cause.FACILITY_REJECTED);
        }
        return byIdentity.containsKey(identity(request)) ? Optional.of(Cause.CALL_IDENTITY_IN_USE) : Optional.empty();
    }

    private static Octets identity(Message request) {
        return request.first(Dss1Element.CALL_IDENTITY)
                .map(Dss1Element.CALL_IDENTITY::contents)
                .orElse(Octets.EMPTY);
    }

    private static Message byUser(IsupMessage type) {
        return Message.of(type).plus(Element.of(IsupParameter.SUSPEND_RESUME_INDICATORS));
    }
}
