package org.sigcert.simulator.iwu;

import static org.sigcert.codecs.sip.SipFields.*;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.sip.SdpElement;
import org.sigcert.codecs.sip.SipElement;
import org.sigcert.codecs.sip.SipMessages;
import org.sigcert.codecs.sip.SipMethod;
import org.sigcert.links.layer.Alarm;
import org.sigcert.simulator.Read;

/** The offers after the first, from either side: by re-INVITE (RFC 3261 14) or UPDATE (RFC 3311). */
final class Renegotiation {
    private static final Duration AFTER_GLARE = Duration.ofSeconds(1);

    private final Call call;
    private final Agent agent;
    private final Alarm retry;
    private final Alarm unanswered;

    /** Our request whose offer awaits its answer. */
    private Optional<Message> pending = Optional.empty();

    /** The CSeq of a re-INVITE whose ACK is to bring the answer. */
    private long answerDueIn = -1;

    private boolean wanted;

    Renegotiation(Call call, Surroundings around) {
        this.call = call;
        this.agent = around.agent();
        this.retry = new Alarm(around.scheduler(), this::offer);
        this.unanswered = new Alarm(around.scheduler(), () -> call.abort(Cause.TIMER_EXPIRY));
    }

    /** Our side of the session has changed. It is offered as soon as no other offer is under way. */
    void offer() {
        wanted = true;
        resume();
    }

    void resume() {
        if (!wanted || pending.isPresent() || answerDueIn >= 0 || call.isOver() || !call.mayOffer()) {
            return;
        }
        wanted = false;
        pending = call.dialog()
                .map(it -> it.request(call.isAnswered() ? SipMethod.INVITE : SipMethod.UPDATE)
                        .plus(agent.contact())
                        .plus(call.session.offer()));
        pending.ifPresent(agent::send);
        unanswered.start(Timeout.TRANSACTION);
    }

    void offered(Message request, Dialog dialog) {
        boolean invite = request.type() == SipMethod.INVITE;
        Optional<Element> offer = request.first(SdpElement.SDP);
        if (invite && !call.isAnswered()) {
            agent.respond(request, 500, List.of(Build.element(SipElement.header("Retry-After"), TEXT, "1")));
        } else if ((invite || offer.isPresent()) && (pending.isPresent() || answerDueIn >= 0)) {
            agent.respond(request, 491, List.of());
        } else if (offer.isPresent()) {
            answer(request, offer.get(), dialog);
        } else {
            answerDueIn = invite ? Read.number(request, CSEQ) : answerDueIn;
            dialog.refresh(request);
            agent.respond(
                    request, 200, invite ? List.of(agent.contact(), call.session.offer()) : List.of(agent.contact()));
        }
    }

    /** Also for an offer in a PRACK. */
    void answer(Message request, Element offer, Dialog dialog) {
        boolean wasHeld = call.session.isHeldBySip();
        call.session
                .answer(offer)
                .ifPresentOrElse(
                        answer -> {
                            dialog.refresh(request);
                            agent.respond(
                                    request,
                                    200,
                                    request.type() == SipMethod.PRACK
                                            ? List.of(answer)
                                            : List.of(agent.contact(), answer));
                            call.sessionChanged(wasHeld);
                        },
                        () -> agent.respond(request, 488, List.of()));
    }

    void acknowledged(Message ack) {
        if (Read.number(ack, CSEQ) == answerDueIn) {
            answerDueIn = -1;
            call.takeAnswerIn(ack);
            resume();
        }
    }

    /** False if the response is to some other request. */
    boolean answered(Message response) {
        Optional<Message> request = pending.filter(it -> it.value(CSEQ).equals(response.value(CSEQ)));
        int status = response.type().code();
        if (request.isPresent() && status >= 200) {
            pending = Optional.empty();
            unanswered.stop();
            if (request.get().type() == SipMethod.INVITE) {
                call.dialog()
                        .ifPresent(it -> agent.send(
                                status < 300 ? it.ack(response) : SipMessages.ackOfFailure(request.get(), response)));
            }
            concluded(status, response);
        }
        return request.isPresent();
    }

    private void concluded(int status, Message response) {
        if (status < 300) {
            call.dialog().ifPresent(it -> it.refresh(response));
            call.takeAnswerIn(response);
        } else if (status == 491) {
            retry.start(AFTER_GLARE);
        } else if (status == 481 || status == 408 || status == 580) {
            call.abort(call.causes.cause(response));
        }
        resume();
    }
}
