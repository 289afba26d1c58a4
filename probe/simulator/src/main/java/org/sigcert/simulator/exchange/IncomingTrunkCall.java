package org.sigcert.simulator.exchange;

import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Message;

/** A call that arrives on a circuit. It is routed once its address and its continuity check are complete. */
final class IncomingTrunkCall extends TrunkCall {
    private @Nullable Message iam;
    private boolean continuity;
    private boolean routed;

    IncomingTrunkCall(Exchange exchange, Trunk trunk, Circuit circuit) {
        super(exchange, trunk);
        this.circuit = circuit;
    }

    @Override
    void arrived(Message message) {
        if (message.type() == IsupMessage.IAM) {
            iam = message;
        } else if (message.type() == IsupMessage.COT) {
            continuity = Elements.isSet(message, IsupParameter.CONTINUITY_INDICATORS, IsupFields.CONTINUITY);
        } else if (message.type() != IsupMessage.SAM) {
            send(message);
            return;
        } else if (iam != null) {
            iam = Numbers.extended(iam, message);
        }
        if (iam != null && !routed) {
            analyse(iam);
        }
    }

    @Override
    void receive(Message message) {
        superviseSuspension(message, Timeout.T38, Cause.TIMER_EXPIRY.at(Cause.INTERNATIONAL_NETWORK));
        transmit(backward(message));
    }

    private void analyse(Message request) {
        timers.stop(Timeout.T35, Timeout.T8);
        if (exchange.router().awaitsDigits(request)) {
            timers.start(Timeout.T35, () -> released(Cause.INVALID_NUMBER));
        } else if (!continuity
                && Elements.number(request, IsupParameter.NATURE_OF_CONNECTION_INDICATORS, IsupFields.CONTINUITY_CHECK)
                                .orElse(0)
                        != 0) {
            timers.start(Timeout.T8, () -> released(Cause.TEMPORARY_FAILURE));
        } else {
            routed = true;
            objection(request)
                    .or(() -> ClosedUserGroup.objectionAtGateway(exchange.data(), request))
                    .ifPresentOrElse(this::released, () -> route(request));
        }
    }

    private void route(Message request) {
        if (circuit != null && !circuit.widen(Bearer.of(request).orElseThrow().width)) {
            released(Cause.CHANNEL_NOT_AVAILABLE);
        } else {
            exchange.router()
                    .routeFromTrunk(this, forward(request, exchange.data().is(Setting.FALLBACK, "incoming")));
        }
    }
}
