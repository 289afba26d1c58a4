package org.sigcert.simulator.exchange;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.simulator.Timers;

/** The half of a call that holds a circuit: what incoming and outgoing ones have in common. */
abstract class TrunkCall extends Party {
    final Exchange exchange;
    final Trunk trunk;
    final Timers<Timeout> timers;

    @Nullable
    Circuit circuit;

    private @Nullable Message firstSegment;
    private @Nullable Bearer unreportedFallback;
    private Optional<Element> precedence = Optional.empty();
    private boolean answered;

    TrunkCall(Exchange exchange, Trunk trunk) {
        this.exchange = exchange;
        this.trunk = trunk;
        this.timers = exchange.newTimers();
    }

    /** A whole message from the circuit. */
    abstract void arrived(Message message);

    /** The circuit was lost before any backward message, so another may be tried. */
    void displaced() {
        trunkCleared(Cause.TEMPORARY_FAILURE);
    }

    /** A message that the circuit's state allows. */
    final void fromTrunk(Message message) {
        if (message.type() == IsupMessage.SGM) {
            reassemble(exchange.has(ServiceFault.LOSES_SEGMENT) ? List.of() : message.elements());
            return;
        }
        if (message.type() != IsupMessage.COT) {
            reassemble(List.of());
        }
        if (Segmentation.isAnnounced(message)) {
            firstSegment = message;
            timers.start(Timeout.T34, () -> reassemble(List.of()));
            if (exchange.data().is(Setting.LACKS, "segmentation")) {
                reassemble(List.of());
            }
        } else if (circuit != null) {
            arrived(message);
        }
    }

    /** The circuit is no longer the call's. Only that circuit is reserved by a preemption, not the next. */
    final void trunkCleared(Cause cause) {
        circuit = null;
        timers.stopAll();
        release(cause.is(Cause.PREEMPTION_FOR_REUSE) ? Cause.PREEMPTION.at((int) cause.location()) : cause);
    }

    @Override
    final void released(Cause cause) {
        timers.stopAll();
        Circuit held = circuit;
        circuit = null;
        if (held != null) {
            held.release(cause);
        }
    }

    /** Clears both ways. */
    final void abandon(Cause cause) {
        released(cause);
        release(cause);
    }

    @Override
    final Optional<String> speaker() {
        return answered && trunk.farEnd().isEmpty() ? Optional.of(trunk.far().name()) : Optional.empty();
    }

    @Override
    final List<Party> through() {
        Circuit held = circuit;
        return held == null || !answered
                ? List.of()
                : trunk.farEnd()
                        .flatMap(it -> it.callOn(held.cic()))
                        .map(List::<Party>of)
                        .orElse(List.of());
    }

    /** The MLPP precedence with which the circuit is marked. */
    final Optional<Element> precedence() {
        return precedence;
    }

    final void transmit(Message message) {
        for (Message segment : segments(message)) {
            if (circuit != null) {
                circuit.send(segment);
            }
        }
    }

    final List<Message> segments(Message message) {
        return trunk.forLink(message).map(Segmentation::split).orElse(List.of());
    }

    /** Why the gateway cannot carry the bearer that an IAM asks for. */
    final Optional<Cause> objection(Message iam) {
        return Bearer.of(iam)
                        .filter(it -> it.width == 1
                                || (exchange.office().isGateway()
                                        && !exchange.data().lacksIsup92("multirate")))
                        .isPresent()
                ? Optional.empty()
                : Optional.of(
                        exchange.office().isGateway()
                                ? Cause.BEARER_NOT_IMPLEMENTED.at(Cause.INTERNATIONAL_NETWORK)
                                : Cause.BEARER_NOT_IMPLEMENTED);
    }

    /** Notes the IAM's precedence, and falls back if the route ahead cannot carry the preferred bearer. */
    final Message forward(Message iam, boolean fallsBack) {
        precedence = iam.first(IsupParameter.MLPP_PRECEDENCE);
        if (!fallsBack || !Fallback.isAllowed(iam)) {
            return iam;
        }
        unreportedFallback = Bearer.of(iam).orElseThrow();
        return Fallback.perform(iam, unreportedFallback);
    }

    /** Follows a backward message, and reports a fallback in the first one that tells of alerting or answer. */
    final Message backward(Message message) {
        answered |= Backward.isAnswer(message);
        if ((message.type() == IsupMessage.ACM || message.type() == IsupMessage.CON)
                && !Precedence.reportsMlppUser(message)) {
            precedence = Optional.empty();
        }
        Bearer used = unreportedFallback;
        if (used == null || !(answered || Backward.isAlerting(message)) || exchange.has(ServiceFault.NO_MEDIUM_USED)) {
            return message;
        }
        unreportedFallback = null;
        exchange.fellBack(true);
        return message.plus(used.as(IsupParameter.TRANSMISSION_MEDIUM_USED));
    }

    /** Runs a timer from a network initiated SUS until the RES. */
    final void superviseSuspension(Message message, Timeout timeout, Cause cause) {
        if (Elements.isSet(message, IsupParameter.SUSPEND_RESUME_INDICATORS, IsupFields.NETWORK_INITIATED)) {
            timers.stop(timeout);
            if (message.type() == IsupMessage.SUS) {
                timers.start(timeout, () -> abandon(cause));
            }
        }
    }

    private void reassemble(List<Element> rest) {
        Message first = firstSegment;
        firstSegment = null;
        timers.stop(Timeout.T34);
        if (first != null) {
            arrived(Segmentation.join(first, rest));
        }
    }
}
