package org.sigcert.simulator.iwu;

import static org.sigcert.codecs.sip.SipFields.*;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.sip.SipElement;
import org.sigcert.codecs.sip.SipMessages;
import org.sigcert.codecs.sip.SipMethod;
import org.sigcert.links.layer.Alarm;
import org.sigcert.simulator.Read;

/** One INVITE that the unit has sent, with the dialogs that it makes. Overlap and redirection give a call several. */
final class Attempt {
    private final Call call;
    private final Agent agent;
    private final Message invite;
    private final Alarm unanswered;
    private final Map<String, Dialog> dialogs = new HashMap<>();
    private boolean heard;
    private boolean finished;
    private Optional<Cause> cancelDue = Optional.empty();

    /** Sends the INVITE. */
    Attempt(Call call, Message invite, Runnable timedOut) {
        this.call = call;
        this.agent = call.agent;
        this.invite = invite;
        this.unanswered = new Alarm(call.around.scheduler(), () -> {
            finished = true;
            timedOut.run();
        });
        unanswered.start(Timeout.TRANSACTION);
        agent.send(invite);
    }

    boolean isFor(Message response) {
        return Read.text(response, CSEQ_METHOD).equals("INVITE")
                && invite.value(CSEQ).equals(response.value(CSEQ));
    }

    boolean isPending() {
        return !finished;
    }

    /** A CANCEL must wait for some response (RFC 3261 9.1). */
    void cancel(Cause cause) {
        cancelDue = Optional.of(cause).filter(it -> !heard);
        if (heard && !finished && !call.settings.has(Fault.NO_CANCEL)) {
            agent.send(Build.plus(SipMessages.cancel(invite), call.causes.reason(cause)));
        }
    }

    /** Acknowledges a response as it needs. False if it came out of order and is to be ignored. */
    boolean take(Message response) {
        int status = response.type().code();
        heard = true;
        finished |= status >= 200;
        unanswered.stop();
        cancelDue.ifPresent(this::cancel);
        if (status >= 300) {
            agent.send(SipMessages.ackOfFailure(invite, response));
        } else if (status >= 200) {
            dialogOf(response).confirm(response);
            if (!call.settings.has(Fault.NO_ACK)) {
                agent.send(dialogOf(response).ack(response));
            }
        } else if (isReliable(response)) {
            return prack(response);
        }
        return true;
    }

    Dialog dialogOf(Message response) {
        return dialogs.computeIfAbsent(
                Read.text(response, SipElement.TO, TAG), tag -> Dialog.asCaller(agent, response, call::nextSequence));
    }

    static boolean isReliable(Message response) {
        return response.value(RSEQ).isPresent()
                && Read.tokens(response, SipElement.REQUIRE).contains("100rel");
    }

    private boolean prack(Message response) {
        Dialog dialog = dialogOf(response);
        boolean inOrder = dialog.admitReliable(Read.number(response, RSEQ));
        if (inOrder && !call.settings.has(Fault.NO_PRACK)) {
            agent.send(dialog.request(SipMethod.PRACK)
                    .with(RACK_RSEQ, Read.number(response, RSEQ))
                    .with(RACK_CSEQ, Read.number(invite, CSEQ)));
        }
        return inOrder;
    }
}
