package org.sigcert.links.sip;

import static org.sigcert.codecs.sip.SipElement.*;
import static org.sigcert.codecs.sip.SipFields.*;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.sip.SipElement;
import org.sigcert.codecs.sip.SipMethod;
import org.sigcert.links.LinkEnds;
import org.sigcert.links.address.HostPort;
import org.sigcert.links.address.Transport;
import org.sigcert.links.layer.Alarm;
import org.sigcert.links.layer.LayerContext;

/** Learns whether the peer is there, by asking it OPTIONS. Any SIP message is a sign of life, a refusal too. */
final class Pings {
    private final LayerContext context;
    private final SipTimers timers;
    private final Alarm next;
    private final Alarm unanswered;

    /** What waits for an answer to the ping of that number, or to a later one. */
    private final NavigableMap<Long, Runnable> proofs = new TreeMap<>();

    private long sent;
    private boolean alive;

    Pings(LayerContext context, SipTimers timers) {
        this.context = context;
        this.timers = timers;
        this.next = new Alarm(context.scheduler(), this::insist);
        this.unanswered = new Alarm(context.scheduler(), this::lost);
    }

    void start() {
        if (timers.heartbeat().isPresent()) {
            insist();
        } else {
            heard();
        }
    }

    boolean alive() {
        return alive;
    }

    void heard() {
        alive = true;
        unanswered.stop();
        timers.heartbeat().ifPresent(next::start);
        context.up();
    }

    /** Whether this is a ping of ours, or the answer to one. */
    boolean concerns(Envelope envelope) {
        return envelope.callId().startsWith(callIdPrefix());
    }

    void answered(Envelope response) {
        Map<Long, Runnable> proven =
                proofs.headMap(response.message().number(CSEQ).orElse(0), true);
        List<Runnable> due = List.copyOf(proven.values());
        proven.clear();
        due.forEach(Runnable::run);
    }

    /** Runs the task once a ping that is sent from now on has been answered. */
    void prove(Runnable task) {
        if (timers.heartbeat().isPresent()) {
            ping();
            proofs.put(sent, task);
        }
    }

    private void insist() {
        ping();
        next.start(timers.t1().multipliedBy(2));
    }

    private void ping() {
        if (alive && !unanswered.running()) {
            unanswered.start(timers.noResponse());
            next.start(timers.t1().multipliedBy(2));
        }
        LinkEnds ends = context.ends();
        Element us = at(URI, ends.local()).with(USER, Value.of("ping"));
        context.write(Message.of(SipMethod.OPTIONS)
                .plus(at(REQUEST_URI, ends.remote()))
                .plus(at(VIA, ends.local())
                        .with(TRANSPORT, Value.of(ends.transport().toString())))
                .plus(Element.of(FROM).plus(us).with(TAG, Value.of(ends.token())))
                .plus(Element.of(TO).plus(at(URI, ends.remote())))
                .with(CALL_ID, Value.of(callIdPrefix() + ++sent))
                .with(CSEQ, sent)
                .with(MAX_FORWARDS, 70)
                .encode());
    }

    private void lost() {
        alive = false;
        proofs.clear();
        String cause = "the far end has stopped answering OPTIONS";
        if (context.ends().transport() == Transport.UDP) {
            context.down(cause);
        } else {
            context.restart(cause);
        }
    }

    private String callIdPrefix() {
        return "ping-" + context.ends().token() + "-";
    }

    private static Element at(SipElement type, HostPort end) {
        return Element.of(type).with(HOST, Value.of(end.host())).with(PORT, end.port());
    }
}
