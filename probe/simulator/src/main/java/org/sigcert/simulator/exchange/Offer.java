package org.sigcert.simulator.exchange;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.links.Link;

/** A call that is broadcast to the terminals, with a leg for each one that responds (Q.931 5.2). */
final class Offer implements Leg.User {
    /** The calling side. */
    interface User {
        /** CALL PROCEEDING, PROGRESS or ALERTING from any terminal, or CONNECT from the one that got the call. */
        void fromTerminal(int tei, Message message);

        /** Not called once the user has begun to clear. */
        void accessCleared(Cause cause);
    }

    private final Access access;
    private final Settings settings;
    private final long reference;
    private final long channel;
    private final User user;
    private final Timers timers;
    private final Map<Integer, Leg> legs = new TreeMap<>();
    private final Refusals refusals = new Refusals();
    private boolean responded;
    private boolean alerted;
    private @Nullable Leg selected;

    /** What a terminal is told that responds too late. Absent while the call is on offer. */
    private @Nullable Cause closedWith;

    Offer(Access access, Settings settings, long reference, long channel, User user) {
        this.access = access;
        this.settings = settings;
        this.reference = reference;
        this.channel = channel;
        this.user = user;
        this.timers = access.newTimers();
    }

    void start(List<Element> elements) {
        List<Element> all = new ArrayList<>(elements);
        all.add(Channels.identification(channel)
                .with(Dss1Fields.EXCLUSIVE, settings.has(Fault.PREFERRED_CHANNEL) ? 0 : 1));
        Message setup = Elements.sorted(Dss1Message.SETUP, all);
        broadcast(setup, () -> {
            if (refusals.isEmpty()) {
                broadcast(setup, this::refused);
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
        Leg leg = legs.computeIfAbsent(
                from.tei(), tei -> new Leg(from, channel, access.links(), access.newTimers(), this));
        if (leg.state() == CallState.NULL) {
            return false;
        }
        leg.received(message);
        if (leg.state() == CallState.CALL_PRESENT) {
            // That was no response to the SETUP.
            legs.remove(from.tei());
        }
        return true;
    }

    /** The calling side has cleared. */
    void clear(Cause cause) {
        if (selected != null) {
            selected.disconnect(cause);
        } else if (isOpen()) {
            withdraw(cause);
        }
    }

    @Override
    public void fromTerminal(Leg leg, Message message) {
        if (closedWith != null) {
            releaseLoser(leg, closedWith);
        } else if (Channels.named(message).orElse(channel) != channel) {
            leg.release(Cause.CHANNEL_UNACCEPTABLE);
            terminalCleared(leg, Cause.CHANNEL_UNACCEPTABLE);
        } else {
            supervise(leg, message.type());
            user.fromTerminal(leg.tei(), message);
        }
    }

    @Override
    public void terminalCleared(Leg leg, Cause cause) {
        if (leg.equals(selected)) {
            user.accessCleared(cause);
        } else if (isOpen()) {
            refusals.add(cause);
            if (settings.has(Fault.RELEASES_ON_FIRST_REFUSAL)) {
                refused();
            }
            review();
        }
    }

    @Override
    public void ended(Leg leg) {
        if (leg.equals(selected)) {
            access.channels().giveBack(channel);
        }
        review();
    }

    private void broadcast(Message setup, Runnable onSilence) {
        access.links().send(new CallReference(Link.BROADCAST, reference, true), setup);
        timers.start(Timeout.T303, onSilence);
        timers.start(Timeout.T312, this::review);
    }

    private void supervise(Leg leg, MessageType response) {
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
            leg.send(Message.of(Dss1Message.CONNECT_ACKNOWLEDGE), CallState.ACTIVE);
            close(Cause.NON_SELECTED_USER);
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
            access.forgetOffer(reference);
        }
    }

    private void refused() {
        giveUp(settings.has(Fault.LAST_CAUSE_WINS) ? refusals.latest() : refusals.foremost(alerted));
    }

    private void giveUp(Cause cause) {
        withdraw(Cause.TIMER_EXPIRY);
        user.accessCleared(cause);
    }

    private void withdraw(Cause cause) {
        close(cause);
        access.channels().giveBack(channel);
        review();
    }

    private void close(Cause cause) {
        closedWith = cause;
        timers.stop(Timeout.T303, Timeout.T310, Timeout.T301);
        legs().stream().filter(it -> !it.equals(selected)).forEach(it -> releaseLoser(it, cause));
    }

    private void releaseLoser(Leg leg, Cause cause) {
        if (selected == null || !settings.has(Fault.KEEPS_LOSING_TERMINAL)) {
            leg.release(cause);
        }
    }
}
