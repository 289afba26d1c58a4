package org.sigcert.simulator.exchange;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.simulator.Timers;

/** One circuit's call and supervision procedures (Q.764). */
final class Circuit {
    private enum State {
        IDLE,
        IAM_RECEIVED,
        IAM_SENT,
        AWAITING_ANSWER,
        /** An incoming call for which a backward message was sent, or an outgoing call that was answered. */
        ESTABLISHED,
        AWAITING_RLC,
        /** Preempted by the far end, and kept for its next IAM. */
        RESERVED,
        /** Part of a multirate call that is signalled on another circuit. */
        BORROWED
    }

    private final Exchange exchange;
    private final Trunk trunk;
    private final long cic;
    private final Timers<Timeout> timers;
    private State state = State.IDLE;
    private boolean remotelyBlocked;
    private @Nullable TrunkCall user;
    private List<Circuit> borrowed = List.of();
    private @Nullable Runnable onceIdle;

    Circuit(Exchange exchange, Trunk trunk, long cic) {
        this.exchange = exchange;
        this.trunk = trunk;
        this.cic = cic;
        this.timers = exchange.newTimers();
    }

    long cic() {
        return cic;
    }

    Optional<TrunkCall> call() {
        return Optional.ofNullable(user);
    }

    boolean isFree() {
        return state == State.IDLE && !remotelyBlocked;
    }

    /** In a dual seizure, the exchange with the higher point code controls the even circuits. */
    boolean isControlledHere() {
        return (cic % 2 == 0) == (exchange.office().pointCode() > trunk.far().pointCode());
    }

    void seize(Message iam, TrunkCall caller) {
        user = caller;
        state = State.IAM_SENT;
        send(iam);
        timers.start(Timeout.T7, () -> abandon(Cause.TIMER_EXPIRY));
    }

    /** Takes the further circuits that a call of this width needs. False if they are not to be had. */
    boolean widen(int width) {
        Optional<List<Circuit>> further =
                trunk.companions(this, width).filter(all -> all.stream().allMatch(it -> it.state == State.IDLE));
        borrowed = further.orElse(List.of());
        borrowed.forEach(it -> it.state = State.BORROWED);
        return further.isPresent();
    }

    void send(Message message) {
        if (state == State.IAM_RECEIVED && Backward.isOfSetUp(message)) {
            state = State.ESTABLISHED;
        }
        trunk.send(cic, message);
    }

    /** Releases the call for one of higher precedence, which goes on once the circuit is idle. */
    void preempt(Runnable successor) {
        Optional<TrunkCall> victim = call();
        release(Cause.PREEMPTION_FOR_REUSE);
        onceIdle = successor;
        victim.ifPresent(it -> it.trunkCleared(Cause.PREEMPTION));
    }

    /** Releases the call. Its user hears no more. */
    void release(Cause cause) {
        vacate(State.AWAITING_RLC);
        timers.start(Timeout.T5, this::sendReset);
        sendRelease(exchange.has(Fault.WRONG_RELEASE_CAUSE) ? Cause.NORMAL_UNSPECIFIED : cause);
    }

    /** Back to idle and unblocked, without a message. */
    void reset() {
        remotelyBlocked = false;
        onceIdle = null;
        vacate(State.IDLE).ifPresent(it -> it.trunkCleared(Cause.TEMPORARY_FAILURE));
    }

    void received(Message message) {
        if (!(message.type() instanceof IsupMessage type)) {
            Element cause = Cause.UNKNOWN_MESSAGE
                    .forTrunk()
                    .with(CauseFields.DIAGNOSTICS, Octets.of(message.type().code()));
            send(Message.of(IsupMessage.CFN).plus(cause));
            return;
        }
        switch (type) {
            case IAM -> seized(message);
            case SAM -> passOn(message, state == State.IAM_RECEIVED);
            case ACM -> advance(message, state == State.IAM_SENT, State.AWAITING_ANSWER);
            case CPG, SUS, RES, USR, FAR, FAA, FRJ ->
                passOn(message, state == State.AWAITING_ANSWER || state == State.ESTABLISHED);
            case COT, SGM, IDR, IRS -> call().ifPresent(it -> it.fromTrunk(message));
            case CON -> advance(message, state == State.IAM_SENT, State.ESTABLISHED);
            case ANM -> advance(message, state == State.IAM_SENT || state == State.AWAITING_ANSWER, State.ESTABLISHED);
            case REL -> released(Cause.of(message));
            case RLC -> releaseCompleted();
            case RSC -> {
                reset();
                send(Message.of(IsupMessage.RLC));
            }
            case BLO -> blocked();
            case UBL -> {
                remotelyBlocked = false;
                send(Message.of(IsupMessage.UBA));
            }
            case CFN, UCIC, BLA, UBA, GRA, CGB, CGU, CGBA, CGUA, CQM, CQR -> {
                // Not acted on, and no reason to reset the circuit.
            }
            default -> unexpected();
        }
    }

    private void seized(Message iam) {
        if (state == State.IDLE || state == State.RESERVED || (state == State.IAM_SENT && !isControlledHere())) {
            Optional<TrunkCall> loser = vacate(State.IAM_RECEIVED);
            loser.ifPresent(TrunkCall::displaced);
            remotelyBlocked = false;
            TrunkCall call = new IncomingTrunkCall(exchange, trunk, this);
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
            Optional<TrunkCall> call = vacate(State.AWAITING_RLC);
            sendReset();
            call.ifPresent(TrunkCall::displaced);
        }
    }

    private void released(Cause cause) {
        // After a collision of releases the circuit is not free until our own REL is answered.
        if (state != State.AWAITING_RLC) {
            Optional<TrunkCall> call = vacate(State.IDLE);
            if (cause.is(Cause.PREEMPTION_FOR_REUSE)) {
                state = State.RESERVED;
                timers.start(Timeout.T_REUSE, () -> vacate(State.IDLE));
            }
            call.ifPresent(it -> it.trunkCleared(cause));
        }
        if (!exchange.has(Fault.NO_RLC)) {
            send(Message.of(IsupMessage.RLC));
        }
    }

    private void releaseCompleted() {
        if (state == State.AWAITING_RLC) {
            vacate(State.IDLE);
            Runnable successor = onceIdle;
            onceIdle = null;
            if (successor != null) {
                successor.run();
            }
        } else if (user != null) {
            abandon(Cause.PROTOCOL_ERROR);
        }
    }

    private void blocked() {
        remotelyBlocked = true;
        send(Message.of(IsupMessage.BLA));
        TrunkCall caller = user;
        if (state == State.IAM_SENT && caller != null) {
            release(Cause.TEMPORARY_FAILURE);
            caller.displaced();
        }
    }

    private void abandon(Cause cause) {
        TrunkCall call = user;
        release(cause);
        if (call != null) {
            call.trunkCleared(cause);
        }
    }

    private void sendRelease(Cause cause) {
        send(cause.release());
        timers.start(Timeout.T1, () -> sendRelease(cause));
    }

    private void sendReset() {
        timers.stopAll();
        send(Message.of(IsupMessage.RSC));
        timers.start(Timeout.T17, this::sendReset);
    }

    /** Returns the call that held the circuit. */
    private Optional<TrunkCall> vacate(State next) {
        Optional<TrunkCall> former = Optional.ofNullable(user);
        user = null;
        state = next;
        timers.stopAll();
        if (next != State.AWAITING_RLC) {
            borrowed.stream().filter(it -> it.state == State.BORROWED).forEach(it -> it.state = State.IDLE);
            borrowed = List.of();
        }
        return former;
    }
}
