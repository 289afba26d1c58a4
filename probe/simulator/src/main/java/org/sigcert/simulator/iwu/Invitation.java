package org.sigcert.simulator.iwu;

import static org.sigcert.codecs.sip.SipFields.*;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.sip.SdpElement;
import org.sigcert.codecs.sip.SipElement;
import org.sigcert.codecs.sip.SipMessages;
import org.sigcert.links.layer.Alarm;
import org.sigcert.simulator.Read;

/** An INVITE that the unit has to answer, with its reliable provisional responses (RFC 3262) and its ACK. */
final class Invitation {
    private enum State {
        PROCEEDING,
        ACCEPTED,
        CONFIRMED,
        ENDED
    }

    private record Response(int status, List<Element> headers) {}

    final Message invite;
    final Dialog dialog;

    private final Call call;
    private final Agent agent;
    private final String tag;
    private final Alarm unacknowledged;
    private final Deque<Response> waiting = new ArrayDeque<>();
    private State state = State.PROCEEDING;

    /** Our offer or answer, until it has been sent reliably. */
    private Optional<Element> description = Optional.empty();

    private boolean answerDue;
    private boolean prackDue;
    private boolean prackHoldsAnswer;
    private long rseq;
    private Optional<Cause> byeDue = Optional.empty();

    Invitation(Call call, Message invite) {
        this.call = call;
        this.agent = call.agent;
        this.invite = invite;
        this.tag = agent.newName();
        this.dialog = Dialog.asCallee(agent, invite, tag, call::nextSequence);
        this.unacknowledged = new Alarm(call.around.scheduler(), this::neverAcknowledged);
    }

    void accept(Element offerOrAnswer) {
        description = Optional.of(offerOrAnswer);
        agent.send(SipMessages.response(invite, 100, tag));
    }

    boolean allowsReliability() {
        return requires("100rel") || Read.tokens(invite, SipElement.SUPPORTED).contains("100rel");
    }

    boolean isSettled() {
        return description.isEmpty() && !answerDue && !prackDue && state != State.ACCEPTED;
    }

    boolean isProceeding() {
        return state == State.PROCEEDING;
    }

    boolean isCancelledBy(Message cancel) {
        return Read.text(cancel, SipElement.VIA, BRANCH).equals(Read.text(invite, SipElement.VIA, BRANCH));
    }

    void confirmCancel(Message cancel) {
        agent.send(SipMessages.response(cancel, 200, tag));
    }

    /** A provisional response or a 200. It waits its turn while a PRACK is due. */
    void respond(int status, List<Element> headers) {
        waiting.add(new Response(status, headers));
        sendWaiting();
    }

    void refuse(int status, List<Element> headers) {
        if (state == State.PROCEEDING) {
            close();
            agent.send(Build.plus(SipMessages.response(invite, status, tag), headers));
        }
    }

    /** The callee may send no BYE before the ACK (RFC 3261 15). */
    void clear(Cause cause, int status) {
        if (state == State.CONFIRMED) {
            close();
            call.bye(dialog, cause);
        } else if (state == State.ACCEPTED) {
            byeDue = Optional.of(cause);
        }
        refuse(status, call.causes.reason(cause));
    }

    void close() {
        state = State.ENDED;
        unacknowledged.stop();
    }

    void prack(Message prack) {
        if (!prackDue
                || !dialog.owns(prack)
                || Read.number(prack, RACK_RSEQ) != rseq
                || Read.number(prack, RACK_CSEQ) != Read.number(invite, CSEQ)) {
            agent.respond(prack, 481, List.of());
            return;
        }
        prackDue = false;
        if (state == State.PROCEEDING) {
            unacknowledged.stop();
        }
        Optional<Element> offer = prack.first(SdpElement.SDP).filter(it -> !answerDue && !call.isOver());
        offer.ifPresentOrElse(
                it -> call.renegotiation.answer(prack, it, dialog), () -> agent.respond(prack, 200, List.of()));
        if (prackHoldsAnswer) {
            takeAnswerIn(prack);
        }
        sendWaiting();
        call.renegotiation.resume();
    }

    void ack(Message ack) {
        if (state == State.ACCEPTED && dialog.owns(ack) && Read.number(ack, CSEQ) == Read.number(invite, CSEQ)) {
            confirm();
            takeAnswerIn(ack);
            call.renegotiation.resume();
        }
    }

    private void confirm() {
        state = State.CONFIRMED;
        unacknowledged.stop();
        byeDue.ifPresent(it -> clear(it, 0));
    }

    private void takeAnswerIn(Message message) {
        if (answerDue) {
            answerDue = false;
            call.takeAnswerIn(message);
        }
    }

    private void neverAcknowledged() {
        if (state == State.ACCEPTED) {
            confirm();
        }
        call.abort(Cause.TIMER_EXPIRY, 500);
    }

    /** A 200 need not wait for the PRACK of a response that had no session description (RFC 3262 3). */
    private void sendWaiting() {
        while (state == State.PROCEEDING
                && !waiting.isEmpty()
                && (!prackDue || (waiting.peek().status() >= 200 && !prackHoldsAnswer))) {
            send(waiting.remove());
        }
    }

    private void send(Response next) {
        Message response = Build.plus(
                SipMessages.response(invite, next.status(), tag),
                Build.join(invite.all(SipElement.RECORD_ROUTE), Build.join(agent.introduction(), next.headers())));
        boolean isFinal = next.status() >= 200;
        boolean offered = invite.first(SdpElement.SDP).isPresent();
        if (!isFinal && !requires("100rel") && !(call.session.preconditions.areUsed() && allowsReliability())) {
            // An answer may be shown early, so that the caller hears the trunk.
            agent.send(Build.plus(
                    response,
                    description.filter(it -> offered && next.status() == 183).stream()
                            .toList()));
            return;
        }
        if (isFinal) {
            state = State.ACCEPTED;
        } else {
            response = response.with(RSEQ, ++rseq).plus(Build.token(SipElement.REQUIRE, "100rel"));
            prackDue = true;
            prackHoldsAnswer = description.isPresent();
        }
        if (description.isPresent() && !isFinal && call.session.preconditions.areUsed()) {
            response = response.plus(Build.token(SipElement.REQUIRE, "precondition"));
        }
        answerDue |= description.isPresent() && !offered;
        agent.send(Build.plus(response, description.stream().toList()));
        description = Optional.empty();
        unacknowledged.start(Timeout.TRANSACTION);
    }

    private boolean requires(String extension) {
        return Read.tokens(invite, SipElement.REQUIRE).contains(extension);
    }
}
