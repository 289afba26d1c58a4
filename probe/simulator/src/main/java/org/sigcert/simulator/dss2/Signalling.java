package org.sigcert.simulator.dss2;

import static org.sigcert.codecs.dss2.Dss2Fields.CALL_STATE_VALUE;

import org.sigcert.codecs.dss2.Dss2;
import org.sigcert.codecs.dss2.Dss2Element;
import org.sigcert.codecs.dss2.Dss2Message;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Indication;
import org.sigcert.links.LinkListener;

/** Hands each message to its call, and keeps the calls in step with the signalling connection. */
final class Signalling implements LinkListener {
    private static final int HEADER_OCTETS = 9;
    private static final Octets DISCRIMINATOR_AND_REFERENCE_FORMAT = Octets.hex("09 03");

    private final Uni uni;
    private final Restarts restarts;
    private final Runnable establish;
    private final Alarm t309;

    Signalling(Uni uni, Restarts restarts, Runnable establish) {
        this.uni = uni;
        this.restarts = restarts;
        this.establish = establish;
        this.t309 = new Alarm(uni);
    }

    @Override
    public void up() {}

    @Override
    public void down(String cause) {
        forgetAll();
    }

    void forgetAll() {
        t309.stop();
        restarts.abandon();
        uni.calls().forEach(Call::end);
    }

    @Override
    public void received(int endpoint, Octets octets) {
        if (octets.length() >= HEADER_OCTETS
                && (octets.slice(0, 2).equals(DISCRIMINATOR_AND_REFERENCE_FORMAT) || uni.has(Fault.LAX_HEADER))) {
            Dss2.CODEC.decode(octets).message().ifPresent(this::dispatch);
        }
    }

    private void dispatch(Message message) {
        CallReference reference = CallReference.of(message);
        if (reference.value() == CallReference.GLOBAL) {
            restarts.receive(reference, message);
        } else if (reference.value() != CallReference.DUMMY) {
            uni.call(reference).ifPresentOrElse(call -> call.receive(message), () -> withoutCall(reference, message));
        }
    }

    private void withoutCall(CallReference reference, Message message) {
        MessageType type = message.type();
        if (type == Dss2Message.SETUP) {
            if (!reference.ours()) {
                new IncomingCall(uni, reference).receive(message);
            }
        } else if (type == Dss2Message.STATUS_ENQUIRY) {
            uni.send(reference.status(Cause.RESPONSE_TO_ENQUIRY.element(), CallState.NULL.code()));
        } else if (type == Dss2Message.STATUS) {
            if (Fields.number(message, Dss2Element.CALL_STATE, CALL_STATE_VALUE) > CallState.NULL.code()) {
                reject(reference, Cause.WRONG_STATE.about(type));
            }
        } else if (type != Dss2Message.RELEASE_COMPLETE) {
            reject(reference, Cause.INVALID_CALL_REFERENCE.element());
        }
    }

    private void reject(CallReference reference, Element cause) {
        if (!uni.has(Fault.IGNORES_UNKNOWN_CALLS)) {
            uni.sendClearing(reference.message(Dss2Message.RELEASE_COMPLETE), cause);
        }
    }

    @Override
    public void indicated(int endpoint, Indication indication) {
        switch (indication) {
            case ESTABLISHED, ESTABLISH_CONFIRMED -> connectionReset();
            case RELEASED -> connectionReleased();
            case RELEASE_CONFIRMED, DELIVERED, DELAYED -> {}
        }
    }

    /** Messages may have been lost. Asking is required for an active call and after an outage, and optional otherwise. */
    private void connectionReset() {
        boolean required = t309.isRunning();
        t309.stop();
        for (Call call : uni.calls()) {
            boolean optional = call.state().isPlacing() || call.state().isOffered();
            boolean asks = optional ? required || uni.isTalkative() : call.state() == CallState.ACTIVE;
            if (asks && !uni.has(Fault.NO_ENQUIRY_AFTER_RESET)) {
                call.enquire();
            }
        }
    }

    /** Only answered calls outlive the connection, and only if it comes back within T309. */
    private void connectionReleased() {
        uni.calls().stream()
                .filter(call -> !call.state().isAnyOf(CallState.ACTIVE, CallState.CONNECT_REQUEST))
                .forEach(Call::end);
        if (!uni.calls().isEmpty() && !t309.isRunning()) {
            t309.start(Timer.T309, this::forgetAll);
            establish.run();
        }
    }
}
