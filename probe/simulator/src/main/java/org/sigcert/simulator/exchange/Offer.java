package org.sigcert.simulator.exchange;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.links.Link;
import org.sigcert.simulator.Timers;

/**
 * A call that is offered to an access, with a leg for each terminal that responds (Q.931 5.2). On a multipoint access
 * it is broadcast. A waiting call is offered without a channel.
 */
final class Offer implements Leg.User {
    private final Access access;
    private final Settings settings;
    private final long reference;
    private final Channels.Seat seat;
    private final IncomingCall user;
    private final Timers<Timeout> timers;
    private final Map<Integer, Leg> legs = new TreeMap<>();
    private final Refusals refusals = new Refusals();
    private boolean responded;
    private boolean alerted;
    private @Nullable Leg selected;

    /** What a terminal is told that responds too late. Absent while the call is on offer. */
    private @Nullable Cause closedWith;

    Offer(Access access, long reference, IncomingCall user) {
        this.access = access;
        this.settings = access.exchange().settings();
        this.reference = reference;
        this.seat = user.seat;
        this.user = user;
        this.timers = access.exchange().newTimers();
    }

    void start(List<Element> elements) {
        List<Element> all = new ArrayList<>(elements);
        all.add(
                settings.has(Fault.PREFERRED_CHANNEL)
                        ? seat.identification().with(Dss1Fields.EXCLUSIVE, 0)
                        : seat.identification());
        if (!access.isMultipoint()) {
            legOf(new CallReference(0, reference, true));
        }
        Message setup = Elements.sorted(Dss1Message.SETUP, all);
        sendSetup(setup, () -> {
            if (refusals.isEmpty()) {
                sendSetup(setup, this::refused);
            } else {
                refused();
            }
        });
    }

    boolean isOpen() {
        return closedWith == null;
    }

    Collection<Leg> legs() {
        return legs.values();
    }

    /** Returns false if this terminal has already finished with the call. */
    boolean received(CallReference from, Message message) {
        Leg leg = legOf(from);
        if (leg.state() == CallState.NULL) {
            return false;
        }
        leg.received(message);
        if (leg.state() == CallState.CALL_PRESENT && access.isMultipoint()) {
            // That was no response to the SETUP.
            legs.remove(from.tei());
        }
        return true;
    }

    /** Sends a message to each terminal that has the call. */
    void tell(Message message) {
        legs().stream().filter(it -> it.state().isLive()).forEach(it -> it.send(message));
    }

    /** Takes back a call that is still on offer. */
    void withdraw(Cause cause, List<Element> more) {
        close(cause, more);
        if (access.isMultipoint()) {
            seat.vacate();
        }
        review();
    }

    @Override
    public void fromTerminal(Leg leg, Message message) {
        if (closedWith != null) {
            releaseLoser(leg, closedWith, List.of());
            return;
        }
        boolean waiting = !seat.isTaken();
        Optional<Cause> objection = objection(message);
        if (objection.isPresent()) {
            leg.release(objection.get());
            terminalCleared(leg, objection.get());
        } else {
            supervise(leg, message.type(), waiting);
            user.fromTerminal(leg, message);
        }
    }

    @Override
    public void requested(Leg leg, Dss1Message type, Message message) {
        if (isOpen() || leg.equals(selected)) {
            user.requested(leg, type, message);
        }
    }

    @Override
    public void terminalCleared(Leg leg, Cause cause) {
        if (leg.equals(selected)) {
            user.terminalCleared(leg, cause);
        } else if (isOpen()) {
            refusals.add(cause);
            if (!access.isMultipoint() || settings.has(Fault.RELEASES_ON_FIRST_REFUSAL)) {
                refused();
            }
            review();
        }
    }

    @Override
    public void ended(Leg leg) {
        user.ended(leg);
        review();
    }

    private Leg legOf(CallReference from) {
        return legs.computeIfAbsent(
                from.tei(),
                tei -> new Leg(from, seat, access.links(), access.exchange().newTimers(), this));
    }

    /** A response must accept the channel. A waiting call takes one when it is answered. */
    private Optional<Cause> objection(Message response) {
        if (!seat.isTaken()) {
            return response.type() == Dss1Message.CONNECT ? seat.take(response) : Optional.empty();
        }
        return access.channels().named(response).orElse(seat.slots()) == seat.slots()
                ? Optional.empty()
                : Optional.of(Cause.CHANNEL_UNACCEPTABLE);
    }

    private void sendSetup(Message setup, Runnable onSilence) {
        access.links().send(new CallReference(access.isMultipoint() ? Link.BROADCAST : 0, reference, true), setup);
        timers.start(Timeout.T303, onSilence);
        if (access.isMultipoint()) {
            timers.start(Timeout.T312, this::review);
        }
    }

    private void supervise(Leg leg, MessageType response, boolean waiting) {
        if (!responded) {
            responded = true;
            timers.stop(Timeout.T303);
            timers.start(Timeout.T310, () -> giveUp(Cause.NO_USER_RESPONDING));
        }
        if (response == Dss1Message.ALERTING && !alerted) {
            alerted = true;
            timers.stop(Timeout.T310);
            timers.start(Timeout.T301, () -> giveUp(Cause.NO_ANSWER));
        } else if (response == Dss1Message.CONNECT) {
            selected = leg;
            Message acknowledge = Message.of(Dss1Message.CONNECT_ACKNOWLEDGE);
            leg.send(waiting ? acknowledge.plus(seat.identification()) : acknowledge, CallState.ACTIVE);
            close(Cause.NON_SELECTED_USER, List.of());
        }
    }

    /** While T312 runs another terminal may still respond, so neither the call nor its reference is given up. */
    private void review() {
        if (timers.isRunning(Timeout.T312)) {
            return;
        }
        if (isOpen() && responded && legs().stream().noneMatch(it -> it.state().isLive())) {
            refused();
        } else if (!isOpen() && legs().stream().allMatch(it -> it.state() == CallState.NULL)) {
            access.forgetOffer(this);
            if (selected == null) {
                seat.vacate();
            }
        }
    }

    private void refused() {
        giveUp(settings.has(Fault.LAST_CAUSE_WINS) ? refusals.latest() : refusals.foremost(alerted));
    }

    private void giveUp(Cause cause) {
        withdraw(Cause.TIMER_EXPIRY, List.of());
        user.refused(cause);
    }

    private void close(Cause cause, List<Element> more) {
        closedWith = cause;
        timers.stop(Timeout.T303, Timeout.T310, Timeout.T301);
        legs().stream().filter(it -> !it.equals(selected)).forEach(it -> releaseLoser(it, cause, more));
    }

    private void releaseLoser(Leg leg, Cause cause, List<Element> more) {
        if (!access.isMultipoint()) {
            leg.disconnect(cause, more);
        } else if (selected == null || !settings.has(Fault.KEEPS_LOSING_TERMINAL)) {
            leg.release(cause);
        }
    }
}
