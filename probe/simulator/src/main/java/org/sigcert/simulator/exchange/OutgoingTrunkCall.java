package org.sigcert.simulator.exchange;

import java.util.List;
import java.util.Optional;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;

/** A call that leaves on a circuit. It finds one, by preemption if it must, and tries once more if it loses it. */
final class OutgoingTrunkCall extends TrunkCall {
    private static final int CHECKED_ON_PREVIOUS_CIRCUIT = 2;

    private Message iam = Message.of(IsupMessage.IAM);
    private boolean repeated;

    OutgoingTrunkCall(Exchange exchange, Trunk trunk) {
        super(exchange, trunk);
    }

    @Override
    void receive(Message message) {
        if (message.type() == IsupMessage.IAM) {
            objection(message).ifPresentOrElse(this::release, () -> start(message));
        } else {
            transmit(message);
        }
    }

    @Override
    void arrived(Message message) {
        superviseSuspension(message, Timeout.T6, Cause.TIMER_EXPIRY);
        if (message.type() != IsupMessage.COT
                && !(message.type() == IsupMessage.IDR && exchange.data().is(Setting.LACKS, "mcid"))) {
            send(backward(message));
        }
    }

    @Override
    void displaced() {
        circuit = null;
        if (repeated) {
            trunkCleared(Cause.TEMPORARY_FAILURE);
        } else {
            repeated = true;
            findCircuit();
        }
    }

    private void start(Message request) {
        Arrangement data = exchange.data();
        iam = Elements.set(
                forward(request, data.isQ767() || data.is(Setting.FALLBACK, "outgoing")),
                IsupParameter.NATURE_OF_CONNECTION_INDICATORS,
                IsupFields.CONTINUITY_CHECK,
                reportsContinuity() ? CHECKED_ON_PREVIOUS_CIRCUIT : 0);
        if (data.has(Setting.LONG_IAM)) {
            iam = Elements.plus(iam, Segmentation.ballast());
        }
        findCircuit();
    }

    private boolean reportsContinuity() {
        return exchange.office().isGateway() && exchange.settings().isEarly();
    }

    private void findCircuit() {
        if (peer().isEmpty()) {
            return;
        }
        timers.stopAll();
        int width = Bearer.of(iam).orElseThrow().width;
        Optional<Circuit> free = trunk.freeCircuit(width);
        if (free.isPresent()) {
            seize(free.get(), width);
            return;
        }
        Optional<Circuit> victim = width == 1 && !exchange.has(ServiceFault.NO_PREEMPTION)
                ? Precedence.victim(iam, trunk.outgoingCircuits())
                : Optional.empty();
        if (victim.isPresent()) {
            timers.start(Timeout.T_REUSE, () -> release(Cause.PRECEDENCE_BLOCKED));
            victim.get().preempt(this::findCircuit);
        } else {
            release(Precedence.mayPreempt(iam) ? Cause.PRECEDENCE_BLOCKED : Cause.NO_CIRCUIT);
        }
    }

    private void seize(Circuit free, int width) {
        circuit = free;
        List<Message> segments = segments(iam);
        free.seize(segments.get(0), this);
        free.widen(width);
        if (reportsContinuity()) {
            free.send(Message.of(IsupMessage.COT)
                    .plus(Element.of(IsupParameter.CONTINUITY_INDICATORS).with(IsupFields.CONTINUITY, 1)));
        }
        segments.stream().skip(1).forEach(free::send);
    }
}
