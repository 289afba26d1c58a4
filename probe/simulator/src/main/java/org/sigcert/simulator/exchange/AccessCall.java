package org.sigcert.simulator.exchange;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.rose.Component;
import org.sigcert.codecs.rose.Operation;
import org.sigcert.simulator.Timers;

/** The half of a call at an ISDN access: the services that a calling and a called user both have. */
abstract class AccessCall extends Party implements Leg.User {
    final Access access;
    final Exchange exchange;
    final Timers<Timeout> timers;
    final UserToUser userToUser;
    final Hold hold = new Hold(this);
    Channels.Seat seat;

    /** Absent while the call is on offer or suspended. */
    @Nullable
    Leg leg;

    AccessCall(Access access, Channels.Seat seat) {
        this.access = access;
        this.exchange = access.exchange();
        this.seat = seat;
        this.timers = exchange.newTimers();
        this.userToUser = new UserToUser(this);
    }

    /** The answer, if it is due at once, to an invoke that only one kind of call knows. */
    abstract Optional<Element> invokedForRole(Leg from, Operation operation, Element invoke);

    /** Clears towards the terminal. The other half is not told. */
    void disconnect(Cause cause, List<Element> components) {
        if (leg != null) {
            leg.disconnect(cause, Facility.elements(components));
        } else {
            seat.vacate();
        }
        finish();
    }

    /** Sends a message that does not change the call's state. */
    void tell(Message message) {
        if (leg != null && leg.state().isLive()) {
            leg.send(message);
        }
    }

    final boolean isActive() {
        return leg != null && leg.state() == CallState.ACTIVE;
    }

    @Override
    void receive(Message message) {
        if (message.type() == IsupMessage.SUS || message.type() == IsupMessage.RES) {
            if (!Elements.isSet(message, IsupParameter.SUSPEND_RESUME_INDICATORS, IsupFields.NETWORK_INITIATED)) {
                notifyUser(List.of(
                        (message.type() == IsupMessage.SUS ? Notification.USER_SUSPENDED : Notification.USER_RESUMED)
                                .forAccess()));
            }
        } else if (message.type() == IsupMessage.CPG) {
            notifyUser(Notification.passedOn(message));
        } else {
            userToUser.fromRemote(message);
        }
    }

    @Override
    void released(Cause cause) {
        disconnect(userToUser.screened(cause), List.of());
    }

    @Override
    public void terminalCleared(Leg from, Cause cause) {
        release(userToUser.screened(cause));
        finish();
    }

    @Override
    public final void ended(Leg from) {
        access.forget(from);
        if (from.equals(leg)) {
            seat.vacate();
        }
    }

    @Override
    public final void requested(Leg from, Dss1Message type, Message message) {
        switch (type) {
            case HOLD -> from.send(hold.hold(from.state()));
            case RETRIEVE -> from.send(hold.retrieve(message));
            case SUSPEND -> access.parking().suspend(this, from, message);
            case USER_INFORMATION -> userToUser.fromTerminal(message);
            default ->
                Facility.components(message).forEach(component -> {
                    if (component.type() == Component.INVOKE) {
                        invoked(from, component).map(Facility::message).ifPresent(from::send);
                    } else {
                        userToUser.responded(component);
                    }
                });
        }
    }

    @Override
    final Optional<String> speaker() {
        return isActive() && hold.hasPath() ? Optional.of(exchange.office().name()) : Optional.empty();
    }

    @Override
    final List<Party> through() {
        return hold.partner().map(List::<Party>of).orElse(List.of());
    }

    final void notifyUser(List<Element> elements) {
        if (!elements.isEmpty()) {
            tell(Elements.sorted(Dss1Message.NOTIFY, elements));
        }
    }

    /** The call is over, though the terminal may still be clearing. */
    void finish() {
        timers.stopAll();
        access.calls().remove(this);
        access.parking().forget(this);
        hold.leaveThreeParty();
    }

    private Optional<Element> invoked(Leg from, Element invoke) {
        Optional<Operation> known = Operation.of(invoke);
        if (known.isEmpty()) {
            return Optional.of(Facility.unrecognized(invoke));
        }
        Operation operation = known.get();
        return switch (operation) {
            case USER_USER_SERVICE -> userToUser.invoked(invoke);
            case BEGIN_3PTY -> Optional.of(hold.beginThreeParty(invoke));
            case END_3PTY -> Optional.of(hold.endThreeParty(invoke));
            case BEGIN_CONF, ADD_CONF, DROP_CONF, ISOLATE_CONF, REATTACH_CONF, FLOAT_CONF, END_CONF ->
                access.conferences().invoked(this, operation, invoke);
            case MCID_REQUEST, CALL_DEFLECTION -> invokedForRole(from, operation, invoke);
            default -> Optional.of(Facility.unrecognized(invoke));
        };
    }
}
