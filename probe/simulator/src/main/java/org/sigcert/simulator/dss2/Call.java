package org.sigcert.simulator.dss2;

import static org.sigcert.codecs.dss1.Dss1Fields.NOTIFICATION;
import static org.sigcert.codecs.dss2.Dss2Fields.CALL_STATE_VALUE;

import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.dss2.Dss2Element;
import org.sigcert.codecs.dss2.Dss2Message;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;

/** What every call does, whoever placed it: error handling, clearing, status enquiry and notification. */
abstract sealed class Call permits IncomingCall, OutgoingCall {
    private static final int USER_SUSPENDED = 0;

    final Uni uni;
    final CallReference reference;

    /** The timer that guards the present state. */
    final Alarm guard;

    private final Alarm enquiry;
    private CallState state = CallState.NULL;
    private @Nullable Channel channel;

    Call(Uni uni, CallReference reference) {
        this.uni = uni;
        this.reference = reference;
        this.guard = new Alarm(uni);
        this.enquiry = new Alarm(uni);
    }

    /** Whether a message of call establishment fits the present state. */
    abstract boolean awaits(Dss2Message type);

    /** Acts on such a message. Runs {@code entered} once in the new state, and before replying. */
    abstract void advance(Dss2Message type, Message message, Runnable entered);

    MessageContents contentsOf(Dss2Message type) {
        return MessageContents.of(type);
    }

    final CallState state() {
        return state;
    }

    final void enter(CallState next) {
        guard.stop();
        state = next;
    }

    final void use(Channel chosen) {
        channel = chosen;
    }

    final boolean uses(Predicate<Channel> which) {
        return channel != null && which.test(channel);
    }

    /** Frees the channel and the call reference without a word to the network. */
    final void end() {
        enter(CallState.NULL);
        enquiry.stop();
        uni.remove(reference);
    }

    /** Clears the call in the way that suits its state. False if clearing has begun already. */
    final boolean clear(Element cause) {
        if (state == CallState.RELEASE_REQUEST) {
            return false;
        }
        if (state.isAnyOf(CallState.NULL, CallState.CALL_PRESENT)) {
            uni.sendClearing(reference.message(Dss2Message.RELEASE_COMPLETE), cause);
            end();
        } else {
            release(cause);
        }
        return true;
    }

    final void release(Element cause) {
        enter(CallState.RELEASE_REQUEST);
        enquiry.stop();
        guard.sendTwice(Timer.T308, () -> uni.sendClearing(reference.message(Dss2Message.RELEASE), cause), this::end);
    }

    final void timedOut() {
        release(Cause.TIMER_EXPIRY.element());
    }

    final void enquire() {
        if (!enquiry.isRunning()) {
            enquiry.sendTwice(
                    Timer.T322,
                    () -> uni.send(reference.message(Dss2Message.STATUS_ENQUIRY)),
                    () -> clear(Cause.TEMPORARY_FAILURE.element()));
        }
    }

    final boolean sendNotification() {
        if (!state.carriesNotifications()) {
            return false;
        }
        uni.send(reference
                .message(Dss2Message.NOTIFY)
                .plus(Element.of(Dss2Element.NOTIFICATION_INDICATOR).with(NOTIFICATION, USER_SUSPENDED)));
        return true;
    }

    final void receive(Message message) {
        if (!(message.type() instanceof Dss2Message type)) {
            refuse(message, Cause.UNKNOWN_MESSAGE);
        } else if (type == Dss2Message.RELEASE_COMPLETE) {
            end();
        } else if (type == Dss2Message.RELEASE) {
            released(message);
        } else if (expects(type)) {
            screen(type, message);
        } else if (type != Dss2Message.SETUP) {
            refuse(message, Cause.WRONG_STATE);
        }
    }

    private boolean expects(Dss2Message type) {
        return switch (type) {
            case STATUS, STATUS_ENQUIRY -> true;
            case NOTIFY -> state.carriesNotifications();
            default -> awaits(type);
        };
    }

    private void refuse(Message message, Cause why) {
        Reaction reaction = Reaction.to(message, uni);
        Element cause = why.about(message.type());
        if (reaction == Reaction.CLEAR) {
            clear(cause);
        } else if (reaction.reports()) {
            report(cause);
        }
    }

    private void screen(Dss2Message type, Message message) {
        Screening screening = new Screening(uni, message, contentsOf(type));
        Reaction reaction = screening.reaction();
        Runnable report = () -> screening.report().ifPresent(this::report);
        if (reaction.proceeds()) {
            act(type, screening.usable(), report);
        } else if (reaction == Reaction.CLEAR || (reaction == Reaction.REJECT && type == Dss2Message.SETUP)) {
            screening.cause().ifPresent(this::clear);
        } else {
            report.run();
        }
        if (state == CallState.NULL) {
            end();
        }
    }

    private void act(Dss2Message type, Message message, Runnable report) {
        switch (type) {
            case NOTIFY -> report.run();
            case STATUS -> {
                report.run();
                compareStates(message);
            }
            case STATUS_ENQUIRY -> {
                report.run();
                report(Cause.RESPONSE_TO_ENQUIRY.element());
            }
            default -> advance(type, message, report);
        }
    }

    private void report(Element cause) {
        uni.send(reference.status(cause, state.code()));
    }

    /** A RELEASE ends the call whatever is wrong with it, and whatever its instructions say. */
    private void released(Message release) {
        if (state != CallState.RELEASE_REQUEST || uni.has(Fault.ANSWERS_CLEAR_COLLISION)) {
            Message complete = reference.message(Dss2Message.RELEASE_COMPLETE);
            new Screening(uni, release, MessageContents.of(Dss2Message.RELEASE))
                    .cause()
                    .ifPresentOrElse(cause -> uni.sendClearing(complete, cause), () -> uni.send(complete));
        }
        end();
    }

    private void compareStates(Message status) {
        if (Cause.RESPONSE_TO_ENQUIRY.isIn(status)) {
            enquiry.stop();
        }
        Optional<CallState> theirs = CallState.of(Fields.number(status, Dss2Element.CALL_STATE, CALL_STATE_VALUE));
        if (theirs.equals(Optional.of(CallState.NULL))) {
            if (!uni.has(Fault.KEEPS_LOST_CALLS)) {
                end();
            }
        } else if (theirs.filter(this::isCompatible).isEmpty()) {
            clear(Cause.WRONG_STATE.about(Dss2Message.STATUS));
        }
    }

    /** Messages may be on their way, so only a state that belongs to a call in the other direction is ruled out. */
    private boolean isCompatible(CallState theirs) {
        return reference.ours() ? !theirs.isOffered() : !theirs.isPlacing();
    }
}
