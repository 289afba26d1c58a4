package org.sigcert.simulator.dss2;

import static org.sigcert.simulator.dss2.CallState.ACTIVE;
import static org.sigcert.simulator.dss2.CallState.CALL_PRESENT;
import static org.sigcert.simulator.dss2.CallState.CALL_RECEIVED;
import static org.sigcert.simulator.dss2.CallState.CONNECT_REQUEST;
import static org.sigcert.simulator.dss2.CallState.INCOMING_PROCEEDING;
import static org.sigcert.simulator.dss2.CallState.NULL;
import static org.sigcert.simulator.dss2.CallState.OVERLAP_RECEIVING;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.dss2.Dss2Element;
import org.sigcert.codecs.dss2.Dss2Message;
import org.sigcert.codecs.message.Message;

/** Establishment of a call that the network offers. */
final class IncomingCall extends Call {
    private CalledNumber number = new CalledNumber("");

    /** The channel that the first response has yet to name. */
    private @Nullable ChannelChoice unannounced;

    IncomingCall(Uni uni, CallReference reference) {
        super(uni, reference);
    }

    boolean proceed() {
        return state().isAnyOf(CALL_PRESENT, OVERLAP_RECEIVING)
                && respond(Dss2Message.CALL_PROCEEDING, INCOMING_PROCEEDING);
    }

    boolean alert() {
        return state().isAnyOf(CALL_PRESENT, OVERLAP_RECEIVING, INCOMING_PROCEEDING)
                && respond(Dss2Message.ALERTING, CALL_RECEIVED);
    }

    boolean answer() {
        if (!state().isOffered() || state() == CONNECT_REQUEST) {
            return false;
        }
        respond(Dss2Message.CONNECT, CONNECT_REQUEST);
        guard.start(Timer.T313, this::timedOut);
        return true;
    }

    @Override
    boolean awaits(Dss2Message type) {
        return switch (type) {
            case SETUP -> state() == NULL;
            case INFORMATION -> state() == OVERLAP_RECEIVING;
            case CONNECT_ACKNOWLEDGE -> state() == CONNECT_REQUEST;
            default -> false;
        };
    }

    @Override
    void advance(Dss2Message type, Message message, Runnable entered) {
        switch (type) {
            case SETUP -> {
                uni.add(reference, this);
                enter(CALL_PRESENT);
                entered.run();
                offered(message);
            }
            case INFORMATION -> {
                entered.run();
                number = number.plus(message);
                route(Fields.has(message, Dss2Element.BROADBAND_SENDING_COMPLETE));
            }
            default -> {
                enter(ACTIVE);
                entered.run();
            }
        }
    }

    private void offered(Message setup) {
        number = number.plus(setup);
        boolean narrowband = Fields.has(setup, Dss2Element.NARROWBAND_BEARER_CAPABILITY);
        Optional<Cause> refusal = Admission.refusal(uni, setup, number).or(() -> selectChannel(setup));
        if (refusal.isPresent()) {
            clear(refusal.get().element());
        } else if (number.leadsToNarrowband() && !narrowband) {
            release(Cause.SERVICE_NOT_AVAILABLE.element());
        } else {
            // Only calls of the 64 kbit/s services may come in overlap.
            route(!narrowband || Fields.has(setup, Dss2Element.BROADBAND_SENDING_COMPLETE));
        }
    }

    /** Takes a channel, or says why none can be had. */
    private Optional<Cause> selectChannel(Message setup) {
        Optional<ChannelChoice> asked = ChannelChoice.in(setup);
        Optional<Channel> found = Channel.PATHS.stream()
                .flatMap(Channel::allIn)
                .filter(channel -> asked.map(it -> it.covers(channel)).orElse(true))
                .filter(uni::isFree)
                .findFirst();
        if (found.isEmpty()) {
            boolean ourChoice = asked.map(it ->
                            it.anyVci() && Channel.PATHS.contains(it.channel().vpci()))
                    .orElse(true);
            return Optional.of(ourChoice ? Cause.NO_CHANNEL_AVAILABLE : Cause.CHANNEL_NOT_AVAILABLE);
        }
        use(found.get());
        unannounced = new ChannelChoice(asked.map(ChannelChoice::associated).orElse(false), false, found.get());
        return Optional.empty();
    }

    private void route(boolean noMoreDigits) {
        boolean checked = uni.settings().hasNumber;
        if (checked && !number.couldBeOurs()) {
            clear(Cause.UNALLOCATED_NUMBER.element());
        } else if (number.isOurs() || (noMoreDigits && (!checked || number.isEmpty()))) {
            treat();
        } else if (noMoreDigits) {
            clear(Cause.INCOMPLETE_NUMBER.element());
        } else {
            if (state() == CALL_PRESENT) {
                respond(Dss2Message.SETUP_ACKNOWLEDGE, OVERLAP_RECEIVING);
            }
            guard.start(Timer.T302, this::diallingStopped);
        }
    }

    private void diallingStopped() {
        if (uni.settings().hasNumber) {
            clear(Cause.INCOMPLETE_NUMBER.element());
        } else {
            treat();
        }
    }

    private void treat() {
        switch (uni.settings().treatment) {
            case HOLD -> guard.stop();
            case PROCEED -> proceed();
            case ALERT -> alert();
            case ANSWER -> answer();
            case BUSY -> clear(Cause.USER_BUSY.element());
            case REFUSE -> clear(Cause.CALL_REJECTED.element());
        }
    }

    private boolean respond(Dss2Message type, CallState next) {
        Message response = reference.message(type);
        uni.send(unannounced == null ? response : response.plus(unannounced.element()));
        unannounced = null;
        enter(next);
        return true;
    }
}
