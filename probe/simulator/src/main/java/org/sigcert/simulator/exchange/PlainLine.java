package org.sigcert.simulator.exchange;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;

/** A line that is not ISDN. It has no signalling of its own here: an operator lifts and replaces its receiver. */
final class PlainLine {
    enum Kind {
        /** An analogue line on the exchange itself. */
        NON_ISDN,
        /** A line of any kind, behind a network that has no ISUP. */
        UNDETERMINED
    }

    private enum State {
        CALLING,
        RINGING,
        TALKING,
        /** The called user has hung up, and the caller still holds the connection. */
        SUSPENDED
    }

    private final Exchange exchange;
    private final Kind kind;
    private final String number;
    private @Nullable Call current;

    PlainLine(Exchange exchange, Kind kind, String number) {
        this.exchange = exchange;
        this.kind = kind;
        this.number = number;
    }

    String number() {
        return number;
    }

    Optional<Party> call() {
        return Optional.ofNullable(current);
    }

    /** The half for a call to this line. */
    Party newCall() {
        return new Call(false);
    }

    boolean isRinging() {
        return current != null && current.state == State.RINGING;
    }

    boolean place(String internationalNumber, Bearer bearer) {
        if (current != null || !Numbers.isValid(internationalNumber)) {
            return false;
        }
        current = new Call(true);
        Message iam = InitialAddress.of(
                List.of(bearer.as(IsupParameter.TRANSMISSION_MEDIUM_REQUIREMENT)),
                Numbers.calledForTrunk(internationalNumber, true));
        exchange.router()
                .route(
                        current,
                        marked(
                                kind == Kind.NON_ISDN ? iam.plus(LineIdentity.CALLING.networkProvided(number)) : iam,
                                IsupParameter.FORWARD_CALL_INDICATORS));
        return true;
    }

    boolean answer() {
        Call call = current;
        if (call == null || (call.state != State.RINGING && call.state != State.SUSPENDED)) {
            return false;
        }
        Message message = call.state == State.RINGING ? Message.of(IsupMessage.ANM) : byNetwork(IsupMessage.RES);
        call.state = State.TALKING;
        call.send(message);
        return true;
    }

    /** Only the caller's hanging up ends a call. */
    void hangUp() {
        if (current != null && current.outgoing) {
            clear();
        } else if (current != null && current.state == State.TALKING) {
            current.state = State.SUSPENDED;
            current.send(byNetwork(IsupMessage.SUS));
        }
    }

    void clear() {
        Call call = current;
        current = null;
        if (call != null) {
            call.release(located(Cause.NORMAL_CLEARING));
        }
    }

    private Cause located(Cause cause) {
        return kind == Kind.UNDETERMINED ? cause.at(Cause.BEYOND_INTERWORKING) : cause;
    }

    /** Makes the forward or backward call indicators say what kind of line this is. */
    private Message marked(Message message, IsupParameter type) {
        if (exchange.has(ServiceFault.HIDES_INTERWORKING)) {
            return message;
        }
        int interworking = kind == Kind.UNDETERMINED ? 1 : 0;
        return Elements.replace(
                message,
                message.first(type)
                        .orElseThrow()
                        .with(IsupFields.ISDN_ACCESS, 0)
                        .with(IsupFields.INTERWORKING, interworking)
                        .with(IsupFields.ISUP_INDICATOR, 1 - interworking));
    }

    private static Message byNetwork(IsupMessage type) {
        return Message.of(type)
                .plus(Element.of(IsupParameter.SUSPEND_RESUME_INDICATORS).with(IsupFields.NETWORK_INITIATED, 1));
    }

    private final class Call extends Party {
        private final boolean outgoing;
        private State state;

        Call(boolean outgoing) {
            this.outgoing = outgoing;
            this.state = outgoing ? State.CALLING : State.RINGING;
        }

        @Override
        void receive(Message message) {
            if (message.type() == IsupMessage.IAM) {
                ring(message);
            } else if (Backward.isAnswer(message)) {
                state = State.TALKING;
            }
        }

        @Override
        void released(Cause cause) {
            current = null;
        }

        @Override
        Optional<String> speaker() {
            return state == State.TALKING ? Optional.of(exchange.office().name()) : Optional.empty();
        }

        private void ring(Message iam) {
            Optional<Bearer> bearer = Bearer.of(iam).filter(Bearer::isVoice);
            if (bearer.isEmpty()) {
                release(located(Cause.BEARER_NOT_IMPLEMENTED));
            } else if (current != null || exchange.data().is(Setting.LINES, "busy")) {
                release(located(Cause.USER_BUSY));
            } else {
                current = this;
                boolean early = exchange.settings().isEarly();
                Message acm = marked(Backward.first(IsupMessage.ACM, !early), IsupParameter.BACKWARD_CALL_INDICATORS);
                send(Fallback.isAllowed(iam) ? acm.plus(bearer.get().as(IsupParameter.TRANSMISSION_MEDIUM_USED)) : acm);
                if (early) {
                    send(Backward.progress(Backward.ALERTING));
                }
            }
        }
    }
}
