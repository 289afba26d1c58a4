package org.sigcert.simulator.exchange;

import java.util.List;
import java.util.Optional;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.simulator.Timers;

/** The network's Q.931 state machine for one call with one terminal. */
final class Leg {
    /** The call that the leg belongs to. */
    interface User {
        /** A message that moves the call on, and that the leg's state allows. */
        void fromTerminal(Leg leg, Message message);

        /** A message of a supplementary service. */
        void requested(Leg leg, Dss1Message type, Message message);

        /** The terminal cleared or was lost. Not called once the user has begun to clear. */
        void terminalCleared(Leg leg, Cause cause);

        /** The leg is in the null state. */
        void ended(Leg leg);
    }

    private final CallReference reference;
    private final Channels.Seat seat;
    private final DataLinks links;
    private final Timers<Timeout> timers;
    private final User user;
    private CallState state;

    Leg(CallReference reference, Channels.Seat seat, DataLinks links, Timers<Timeout> timers, User user) {
        this.reference = reference;
        this.seat = seat;
        this.links = links;
        this.timers = timers;
        this.user = user;
        this.state = reference.ours() ? CallState.CALL_PRESENT : CallState.CALL_INITIATED;
    }

    int tei() {
        return reference.tei();
    }

    Channels.Seat seat() {
        return seat;
    }

    CallState state() {
        return state;
    }

    void send(Message message) {
        send(message, state);
    }

    /** Sends a last message, and goes to the null state. The call is not taken to be cleared. */
    void end(Message message) {
        timers.stopAll();
        send(message, CallState.NULL);
        user.ended(this);
    }

    void send(Message message, CallState next) {
        state = next;
        links.send(reference, message);
    }

    /** Clears the call, or rejects a SETUP that has had no response. */
    void disconnect(Cause cause, List<Element> more) {
        if (state == CallState.CALL_INITIATED) {
            end(cause.clearing(Dss1Message.RELEASE_COMPLETE, more));
        } else if (state.isLive()) {
            send(cause.clearing(Dss1Message.DISCONNECT, more), CallState.DISCONNECT_INDICATION);
            timers.start(Timeout.T305, () -> sendRelease(releaseWith(cause)));
        }
    }

    /** Clears a terminal that was not awarded the channel. */
    void release(Cause cause) {
        if (state.isLive()) {
            sendRelease(releaseWith(cause));
        }
    }

    /** Goes to the null state without a message. */
    void drop(Cause cause) {
        boolean wasLive = state.isLive();
        state = CallState.NULL;
        timers.stopAll();
        if (wasLive) {
            user.terminalCleared(this, cause);
        }
        user.ended(this);
    }

    /** Q.931 5.8.9: only an active call outlives its data link, and only for T309. */
    void dataLinkReleased() {
        if (state != CallState.ACTIVE) {
            drop(Cause.OUT_OF_ORDER);
        } else if (!timers.isRunning(Timeout.T309)) {
            timers.start(Timeout.T309, () -> drop(Cause.OUT_OF_ORDER));
            links.establish(tei());
        }
    }

    void dataLinkEstablished() {
        if (timers.isRunning(Timeout.T309)) {
            timers.stop(Timeout.T309);
            sendStatus(Cause.NORMAL_UNSPECIFIED);
        } else if (state == CallState.OVERLAP_SENDING) {
            // Digits may have been lost (5.8.8).
            disconnect(Cause.TEMPORARY_FAILURE, List.of());
            user.terminalCleared(this, Cause.TEMPORARY_FAILURE);
        }
    }

    void received(Message message) {
        if (!(message.type() instanceof Dss1Message type)) {
            sendStatus(Cause.UNKNOWN_MESSAGE);
            return;
        }
        switch (type) {
            case DISCONNECT -> disconnected(message);
            case RELEASE -> {
                if (state != CallState.RELEASE_REQUEST) {
                    links.send(reference, Message.of(Dss1Message.RELEASE_COMPLETE));
                }
                drop(Cause.of(message));
            }
            case RELEASE_COMPLETE -> drop(Cause.of(message));
            case STATUS_ENQUIRY -> sendStatus(Cause.STATUS_ENQUIRY_RESPONSE);
            case STATUS ->
                MandatoryElements.objection(message).ifPresentOrElse(this::sendStatus, () -> status(message));
            case SETUP -> {
                // A repetition, which 5.8.3.2 has us ignore.
            }
            case INFORMATION, NOTIFY -> {
                if (state.awaits(type)) {
                    advance(type, message);
                }
            }
            case CONNECT_ACKNOWLEDGE -> {
                if (state != CallState.ACTIVE) {
                    sendStatus(Cause.WRONG_STATE);
                }
            }
            case CALL_PROCEEDING, ALERTING, CONNECT, PROGRESS, SETUP_ACKNOWLEDGE -> advance(type, message);
            case HOLD, RETRIEVE, SUSPEND, USER_INFORMATION, FACILITY -> {
                if (state.isLive() || (type == Dss1Message.FACILITY && state == CallState.DISCONNECT_INDICATION)) {
                    user.requested(this, type, message);
                } else {
                    sendStatus(Cause.WRONG_STATE);
                }
            }
            default -> sendStatus(Cause.UNKNOWN_MESSAGE);
        }
    }

    private void advance(Dss1Message type, Message message) {
        Optional<Cause> objection =
                state.awaits(type) ? MandatoryElements.objection(message) : Optional.of(Cause.WRONG_STATE);
        if (objection.isPresent()) {
            sendStatus(objection.get());
            return;
        }
        state = switch (type) {
            case CALL_PROCEEDING -> CallState.INCOMING_CALL_PROCEEDING;
            case ALERTING -> CallState.CALL_RECEIVED;
            case CONNECT -> CallState.CONNECT_REQUEST;
            default -> state;
        };
        user.fromTerminal(this, message);
    }

    private void disconnected(Message message) {
        if (state == CallState.RELEASE_REQUEST) {
            return;
        }
        boolean wasLive = state.isLive();
        sendRelease(MandatoryElements.objection(message).map(Leg::releaseWith).orElse(Message.of(Dss1Message.RELEASE)));
        if (wasLive) {
            user.terminalCleared(this, Cause.of(message));
        }
    }

    private void status(Message message) {
        if (Elements.number(message, Dss1Element.CALL_STATE, Dss1Fields.CALL_STATE_VALUE)
                        .orElseThrow()
                == 0) {
            drop(Cause.TEMPORARY_FAILURE);
        }
    }

    private void sendStatus(Cause cause) {
        links.send(reference, state.status(cause));
    }

    private void sendRelease(Message release) {
        timers.stopAll();
        send(release, CallState.RELEASE_REQUEST);
        timers.start(Timeout.T308, () -> {
            links.send(reference, release);
            timers.start(Timeout.T308, () -> drop(Cause.TIMER_EXPIRY));
        });
    }

    private static Message releaseWith(Cause cause) {
        return Message.of(Dss1Message.RELEASE).plus(cause.forAccess());
    }
}
