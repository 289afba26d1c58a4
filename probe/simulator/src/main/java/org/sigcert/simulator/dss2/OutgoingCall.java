package org.sigcert.simulator.dss2;

import static org.sigcert.simulator.dss2.CallState.ACTIVE;
import static org.sigcert.simulator.dss2.CallState.CALL_DELIVERED;
import static org.sigcert.simulator.dss2.CallState.CALL_INITIATED;
import static org.sigcert.simulator.dss2.CallState.OUTGOING_PROCEEDING;
import static org.sigcert.simulator.dss2.CallState.OVERLAP_SENDING;

import java.util.List;
import java.util.Optional;
import org.sigcert.codecs.dss2.Dss2Element;
import org.sigcert.codecs.dss2.Dss2Message;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;

/** Establishment of a call that the terminal places. */
final class OutgoingCall extends Call {
    private final Message setup;

    OutgoingCall(Uni uni, List<Element> contents) {
        super(uni, uni.newReference());
        this.setup = new Message(
                Dss2Message.SETUP, reference.message(Dss2Message.SETUP).values(), contents);
    }

    void place() {
        uni.add(reference, this);
        ChannelChoice.in(setup).filter(it -> !it.anyVci()).ifPresent(it -> use(it.channel()));
        enter(CALL_INITIATED);
        guard.sendTwice(Timer.T303, () -> uni.send(setup), this::end);
    }

    boolean dial(Element number) {
        if (state() != OVERLAP_SENDING) {
            return false;
        }
        uni.send(reference.message(Dss2Message.INFORMATION).plus(number));
        guard.start(Timer.T304, this::timedOut);
        return true;
    }

    @Override
    boolean awaits(Dss2Message type) {
        return switch (type) {
            case SETUP_ACKNOWLEDGE ->
                state() == CALL_INITIATED && !Fields.has(setup, Dss2Element.BROADBAND_SENDING_COMPLETE);
            case CALL_PROCEEDING -> state().isAnyOf(CALL_INITIATED, OVERLAP_SENDING);
            case ALERTING -> state().isAnyOf(CALL_INITIATED, OVERLAP_SENDING, OUTGOING_PROCEEDING);
            case CONNECT -> state().isPlacing();
            case PROGRESS -> state().isAnyOf(OVERLAP_SENDING, OUTGOING_PROCEEDING, CALL_DELIVERED);
            default -> false;
        };
    }

    @Override
    MessageContents contentsOf(Dss2Message type) {
        boolean firstResponse = state() == CALL_INITIATED && awaits(type);
        MessageContents contents = MessageContents.of(type);
        return firstResponse ? contents.alsoRequiring(Dss2Element.CONNECTION_IDENTIFIER) : contents;
    }

    @Override
    void advance(Dss2Message type, Message message, Runnable entered) {
        if (state() == CALL_INITIATED) {
            Optional<ChannelChoice> assigned = ChannelChoice.in(message).filter(this::isAcceptable);
            if (assigned.isEmpty()) {
                release(Cause.CHANNEL_ASSIGNMENT_FAILURE.element());
                return;
            }
            use(assigned.get().channel());
        }
        switch (type) {
            case SETUP_ACKNOWLEDGE -> await(OVERLAP_SENDING, Timer.T304);
            case CALL_PROCEEDING -> await(OUTGOING_PROCEEDING, Timer.T310);
            case ALERTING -> enter(CALL_DELIVERED);
            case CONNECT -> enter(ACTIVE);
            // PROGRESS: beyond the B-ISDN, no further message may come before the answer.
            default -> guard.stop();
        }
        entered.run();
        if (type == Dss2Message.CONNECT && !uni.has(Fault.NO_CONNECT_ACKNOWLEDGE)) {
            uni.send(reference.message(Dss2Message.CONNECT_ACKNOWLEDGE));
        }
    }

    private void await(CallState next, Timer timer) {
        enter(next);
        guard.start(timer, this::timedOut);
    }

    private boolean isAcceptable(ChannelChoice assigned) {
        Channel channel = assigned.channel();
        return !assigned.anyVci()
                && ChannelChoice.in(setup).map(asked -> asked.covers(channel)).orElse(true)
                && (uses(channel::equals) || uni.isFree(channel));
    }
}
