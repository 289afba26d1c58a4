package org.sigcert.simulator.exchange;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;

/** One circuit's call and supervision procedures (Q.764). */
final class Circuit {
    /** The call that holds the circuit. */
    interface User {
        /** A message that moves the call on, and that its state allows. */
        void fromTrunk(Message message);

        /** The circuit is no longer the call's. */
        void trunkCleared(Cause cause);

        /** The circuit was lost before any backward message, so another may be tried. */
        default void displaced() {
            trunkCleared(Cause.TEMPORARY_FAILURE);
        }
    }

    private enum State {
        IDLE,
        IAM_RECEIVED,
        IAM_SENT,
        AWAITING_ANSWER,
        /** An incoming call for which a backward message was sent, or an outgoing call that was answered. */
        ESTABLISHED,
        AWAITING_RLC
    }

    private final long cic;
    private final Timers timers;
    private final Settings settings;
    private final Consumer<Message> out;
    private final Function<Circuit, User> incomingCalls;
    private State state = State.IDLE;
    private boolean remotelyBlocked;
    private @Nullable User user;

    Circuit(long cic, Timers timers, Settings settings, Consumer<Message> out, Function<Circuit, User> incomingCalls) {
        this.cic = cic;
        this.timers = timers;
        this.settings = settings;
        this.out = out;
        this.incomingCalls = incomingCalls;
    }

    boolean isFree() {
        return state == State.IDLE && !remotelyBlocked;
    }

    /** In a dual seizure, the exchange with the higher point code controls the even circuits. */
    boolean isControlledHere() {
        return (cic % 2 == 0) == (Settings.OWN_POINT_CODE > Settings.ADJACENT_POINT_CODE);
    }

    void seize(Message iam, User caller) {
        user = caller;
        state = State.IAM_SENT;
        out.accept(iam);
        timers.start(Timeout.T7, () -> abandon(Cause.TIMER_EXPIRY));
    }

    void sendBackward(Message message) {
        state = State.ESTABLISHED;
        out.accept(message);
    }

    /** Releases the call. Its user hears no more. */
    void release(Cause cause) {
        vacate(State.AWAITING_RLC);
        timers.start(Timeout.T5, this::sendReset);
        sendRelease(settings.has(Fault.WRONG_RELEASE_CAUSE) ? Cause.NORMAL_UNSPECIFIED : cause);
    }

    /** Back to idle and unblocked, without a message. */
    void reset() {
        remotelyBlocked = false;
        vacate(State.IDLE).ifPresent(it -> it.trunkCleared(Cause.TEMPORARY_FAILURE));
    }

    void received(Message message) {
        if (!(message.type() instanceof IsupMessage type)) {
            Element cause = Cause.UNKNOWN_MESSAGE
                    .forTrunk()
                    .with(CauseFields.DIAGNOSTICS, Octets.of(message.type().code()));
            out.accept(Message.of(IsupMessage.CFN).plus(cause));
            return;
        }
        switch (type) {
            case IAM -> seized(message);
            case SAM -> passOn(message, state == State.IAM_RECEIVED);
            case ACM -> advance(message, state == State.IAM_SENT, State.AWAITING_ANSWER);
            case CPG -> passOn(message, state == State.AWAITING_ANSWER);
            case CON -> advance(message, state == State.IAM_SENT, State.ESTABLISHED);
            case ANM -> advance(message, state == State.IAM_SENT || state == State.AWAITING_ANSWER, State.ESTABLISHED);
            case REL -> released(Cause.of(message));
            case RLC -> releaseCompleted();
            case RSC -> {
                reset();
                out.accept(Message.of(IsupMessage.RLC));
            }
            case BLO -> blocked();
            case UBL -> {
                remotelyBlocked = false;
                out.accept(Message.of(IsupMessage.UBA));
            }
            case COT, CFN, UCIC, BLA, UBA, GRA, CGB, CGU, CGBA, CGUA, CQM, CQR -> {
                // Not acted on, and no reason to reset the circuit.
            }
            default -> unexpected();
        }
    }

    private void seized(Message iam) {
        if (state == State.IDLE || (state == State.IAM_SENT && !isControlledHere())) {
            Optional<User> loser = vacate(State.IAM_RECEIVED);
            loser.ifPresent(User::displaced);
            remotelyBlocked = false;
            User call = incomingCalls.apply(this);
            user = call;
            call.fromTrunk(iam);
        } else if (state != State.IAM_SENT) {
            unexpected();
        }
    }

    private void advance(Message message, boolean allowed, State next) {
        if (allowed) {
            timers.stopAll();
            state = next;
            if (next == State.AWAITING_ANSWER) {
                timers.start(Timeout.T9, () -> abandon(Cause.NO_ANSWER));
            }
        }
        passOn(message, allowed);
    }

    private void passOn(Message message, boolean allowed) {
        if (allowed && user != null) {
            user.fromTrunk(message);
        } else {
            unexpected();
        }
    }

    /** Q.764 2.9.5.1: reset the circuit, unless a backward message shows that both ends agree on the call. */
    private void unexpected() {
        if (state == State.IDLE || state == State.IAM_RECEIVED || state == State.IAM_SENT) {
            Optional<User> call = vacate(State.AWAITING_RLC);
            sendReset();
            call.ifPresent(User::displaced);
        }
    }

    private void released(Cause cause) {
        // After a collision of releases the circuit is not free until our own REL is answered.
        if (state != State.AWAITING_RLC) {
            vacate(State.IDLE).ifPresent(it -> it.trunkCleared(cause));
        }
        if (!settings.has(Fault.NO_RLC)) {
            out.accept(Message.of(IsupMessage.RLC));
        }
    }

    private void releaseCompleted() {
        if (state == State.AWAITING_RLC) {
            vacate(State.IDLE);
        } else if (state != State.IDLE) {
            abandon(Cause.PROTOCOL_ERROR);
        }
    }

    private void blocked() {
        remotelyBlocked = true;
        out.accept(Message.of(IsupMessage.BLA));
        User caller = user;
        if (state == State.IAM_SENT && caller != null) {
            release(Cause.TEMPORARY_FAILURE);
            caller.displaced();
        }
    }

    private void abandon(Cause cause) {
        User call = user;
        release(cause);
        if (call != null) {
            call.trunkCleared(cause);
        }
    }

    private void sendRelease(Cause cause) {
        out.accept(Message.of(IsupMessage.REL).plus(cause.forTrunk()));
        timers.start(Timeout.T1, () -> sendRelease(cause));
    }

    private void sendReset() {
        timers.stopAll();
        out.accept(Message.of(IsupMessage.RSC));
        timers.start(Timeout.T17, this::sendReset);
    }

    /** Returns the call that held the circuit. */
    private Optional<User> vacate(State next) {
        Optional<User> former = Optional.ofNullable(user);
        user = null;
        state = next;
        timers.stopAll();
        return former;
    }
}
