package org.sigcert.simulator.iwu;

import static org.sigcert.codecs.isup.IsupMessage.*;

import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.links.Scheduler;
import org.sigcert.links.layer.Alarm;

/** One circuit, or one call instance code: its seizure, release, reset and blocking (Q.764). */
final class Circuit {

    enum Blocking {
        MAINTENANCE,
        HARDWARE
    }

    /** T1 and T16. */
    private static final Duration REPEAT = Duration.ofSeconds(15);

    /** On an idle circuit these show that the peer has a call there. */
    private static final Set<MessageType> OF_A_CALL = Set.of(ACM, ANM, CON, CPG, SAM, SUS, RES);

    final long code;
    final Set<Blocking> blockings = EnumSet.noneOf(Blocking.class);

    private final Settings settings;
    private final Consumer<Message> link;
    private final Function<Circuit, Call> incomingCalls;
    private final Alarm repeat;
    private Optional<Call> call = Optional.empty();

    /** A REL or RSC that awaits its RLC. */
    private Optional<Message> clearing = Optional.empty();

    Circuit(
            long code,
            Settings settings,
            Scheduler scheduler,
            Consumer<Message> link,
            Function<Circuit, Call> incomingCalls) {
        this.code = code;
        this.settings = settings;
        this.link = link;
        this.incomingCalls = incomingCalls;
        this.repeat = new Alarm(scheduler, () -> clearing.ifPresent(this::clear));
    }

    boolean isFree() {
        return call.isEmpty() && clearing.isEmpty() && blockings.isEmpty();
    }

    Optional<Call> call() {
        return call;
    }

    void seize(Call user) {
        call = Optional.of(user);
    }

    void send(Message message) {
        link.accept(message);
    }

    void release(Cause cause) {
        clear(Message.of(REL)
                .plus((settings.has(Fault.WRONG_RELEASE_CAUSE) ? Cause.TEMPORARY_FAILURE : cause).forTrunk()));
    }

    /** Frees the circuit with no REL. */
    void abandon() {
        idle();
    }

    void reset() {
        idle().filter(it -> !settings.has(Fault.KEEPS_CALL_ON_RESET)).ifPresent(Call::circuitLost);
    }

    /** On blocking, a call of ours that has had no backward message moves to another circuit (2.8.2.1). */
    void vacate() {
        call.filter(Call::isUnconfirmedAttempt).ifPresent(it -> {
            release(Cause.NORMAL_UNSPECIFIED);
            it.circuitLost();
        });
    }

    void received(Message message) {
        Compatibility verdict = Compatibility.of(message);
        if (verdict.action() == Compatibility.Action.RELEASE) {
            Cause cause = verdict.cause().orElseThrow();
            call.ifPresentOrElse(it -> it.abort(cause), () -> release(cause));
            return;
        }
        verdict.cause().ifPresent(it -> send(Message.of(CFN).plus(it.forTrunk())));
        if (verdict.action() == Compatibility.Action.CARRY_ON) {
            understood((IsupMessage) message.type(), message);
        }
    }

    private void understood(IsupMessage type, Message message) {
        switch (type) {
            case IAM -> seized(message);
            case REL -> {
                if (!settings.has(Fault.NO_RLC)) {
                    send(Message.of(RLC));
                }
                // If our own REL crossed this one, its RLC is still to come.
                call.ifPresent(it -> {
                    idle();
                    it.released(Cause.inRelease(message));
                });
            }
            case RLC -> call.ifPresentOrElse(it -> it.abort(Cause.PROTOCOL_ERROR), this::idle);
            case RSC -> {
                send(Message.of(RLC));
                blockings.remove(Blocking.MAINTENANCE);
                reset();
            }
            case BLO -> {
                send(Message.of(BLA));
                blockings.add(Blocking.MAINTENANCE);
                vacate();
            }
            case UBL -> {
                send(Message.of(UBA));
                blockings.remove(Blocking.MAINTENANCE);
            }
            default -> {
                if (call.isEmpty() && clearing.isEmpty() && OF_A_CALL.contains(type)) {
                    clear(Message.of(RSC));
                }
                call.ifPresent(it -> it.fromTrunk(type, message));
            }
        }
    }

    /** In a dual seizure the higher point code, which is ours, keeps the even circuits (2.9.1.4). */
    private void seized(Message iam) {
        Optional<Call> displaced = call.filter(it -> it.isUnconfirmedAttempt() && code % 2 == 1);
        if (clearing.isPresent()
                || blockings.contains(Blocking.HARDWARE)
                || (call.isPresent() && displaced.isEmpty())) {
            return;
        }
        blockings.remove(Blocking.MAINTENANCE);
        Call incoming = incomingCalls.apply(this);
        seize(incoming);
        displaced.ifPresent(Call::circuitLost);
        incoming.fromTrunk(IAM, iam);
    }

    private void clear(Message message) {
        call = Optional.empty();
        clearing = Optional.of(message);
        repeat.start(REPEAT);
        send(message);
    }

    /** Gives the call that was there. */
    private Optional<Call> idle() {
        Optional<Call> was = call;
        call = Optional.empty();
        clearing = Optional.empty();
        repeat.stop();
        return was;
    }
}
