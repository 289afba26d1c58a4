package org.sigcert.simulator.iwu;

import static org.sigcert.codecs.sip.SipElement.*;
import static org.sigcert.codecs.sip.SipElement.URI;
import static org.sigcert.codecs.sip.SipFields.*;

import java.util.List;
import java.util.function.LongSupplier;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.sip.SipMethod;
import org.sigcert.simulator.Read;

/** One dialog, early or confirmed (RFC 3261 12). Its routers are taken to be loose ones. */
final class Dialog {
    private final Agent agent;
    private final Value callId;
    private final Element local;
    private final Element remote;
    private final LongSupplier sequence;
    private List<Element> route;
    private Element target;
    private long remoteSequence = -1;
    private long reliableSequence = -1;

    private Dialog(Agent agent, Message first, Element local, Element remote, LongSupplier sequence, Field order) {
        this.agent = agent;
        this.callId = first.value(CALL_ID).orElseThrow();
        this.local = Build.as(FROM, local);
        this.remote = Build.as(TO, remote);
        this.sequence = sequence;
        this.route = routeIn(first, order);
        this.target = Read.at(first, CONTACT, URI).or(() -> remote.first(URI)).orElseThrow();
    }

    static Dialog asCallee(Agent agent, Message invite, String tag, LongSupplier sequence) {
        Element local = invite.first(TO).orElseThrow().with(TAG, Value.of(tag));
        Dialog dialog = new Dialog(agent, invite, local, invite.first(FROM).orElseThrow(), sequence, TEXT);
        dialog.remoteSequence = Read.number(invite, CSEQ);
        return dialog;
    }

    static Dialog asCaller(Agent agent, Message response, LongSupplier sequence) {
        return new Dialog(
                agent,
                response,
                response.first(FROM).orElseThrow(),
                response.first(TO).orElseThrow(),
                sequence,
                REVERSED);
    }

    /** The 2xx has the last word on the route. */
    void confirm(Message ok) {
        route = routeIn(ok, REVERSED);
        refresh(ok);
    }

    void refresh(Message message) {
        Read.at(message, CONTACT, URI).ifPresent(it -> target = it);
    }

    boolean owns(Message request) {
        return Read.text(request, TO, TAG).equals(Read.text(local, TAG))
                && Read.text(request, FROM, TAG).equals(Read.text(remote, TAG));
    }

    /** False if the request is out of order. */
    boolean admit(Message request) {
        boolean inOrder = Read.number(request, CSEQ) >= remoteSequence;
        remoteSequence = Math.max(remoteSequence, Read.number(request, CSEQ));
        return inOrder;
    }

    /** False if a reliable provisional response is not the next one (RFC 3262 4). */
    boolean admitReliable(long rseq) {
        boolean next = reliableSequence < 0 || rseq == reliableSequence + 1;
        reliableSequence = next ? rseq : reliableSequence;
        return next;
    }

    Message request(SipMethod method) {
        return request(method, sequence.getAsLong());
    }

    Message ack(Message ok) {
        return request(SipMethod.ACK, Read.number(ok, CSEQ));
    }

    private Message request(SipMethod method, long number) {
        Message request =
                Message.of(method).with(CALL_ID, callId).with(CSEQ, number).with(MAX_FORWARDS, 70);
        return Build.plus(
                request, Build.join(List.of(Build.as(REQUEST_URI, target), agent.via(), local, remote), route));
    }

    private static List<Element> routeIn(Message message, Field order) {
        return message.first(RECORD_ROUTE).map(it -> Build.element(ROUTE, TEXT, Read.text(it, order))).stream()
                .toList();
    }
}
