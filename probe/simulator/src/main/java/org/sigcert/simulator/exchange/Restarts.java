package org.sigcert.simulator.exchange;

import static org.sigcert.codecs.dss1.Dss1Element.RESTART_INDICATOR;
import static org.sigcert.codecs.dss1.Dss1Fields.RESTART_CLASS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.simulator.Timers;

/** The restart procedure (Q.931 5.5). On a multipoint access it concerns the calls of one terminal. */
final class Restarts {
    private static final long INDICATED_CHANNELS = 0;
    private static final long SINGLE_INTERFACE = 6;
    private static final long ALL_INTERFACES = 7;

    private final Exchange exchange;
    private final Channels channels;
    private final DataLinks links;
    private final Map<Integer, Timers<Timeout>> timersByTei = new HashMap<>();

    Restarts(Exchange exchange, Channels channels, DataLinks links) {
        this.exchange = exchange;
        this.channels = channels;
        this.links = links;
    }

    /** Sends RESTART, and once more if it is not acknowledged. */
    void request(int tei) {
        Runnable send = () -> links.send(
                new CallReference(tei, CallReference.GLOBAL, true),
                Message.of(Dss1Message.RESTART).plus(indicator(SINGLE_INTERFACE)));
        send.run();
        timersOf(tei).start(Timeout.T316, send);
    }

    void stop(int tei) {
        timersOf(tei).stopAll();
    }

    /** A message with the global call reference, from the terminal that has these legs. */
    void received(CallReference reference, Message message, List<Leg> legs) {
        if (message.type() == Dss1Message.RESTART) {
            MandatoryElements.objection(message)
                    .ifPresentOrElse(cause -> object(reference, cause), () -> restart(reference, message, legs));
        } else if (message.type() == Dss1Message.RESTART_ACKNOWLEDGE) {
            stop(reference.tei());
        } else if (message.type() != Dss1Message.STATUS) {
            object(reference, Cause.INVALID_CALL_REFERENCE);
        }
    }

    private void restart(CallReference reference, Message request, List<Leg> legs) {
        long scope = Elements.number(request, RESTART_INDICATOR, RESTART_CLASS).orElseThrow();
        OptionalLong channel = channels.named(request);
        Message acknowledge = Message.of(Dss1Message.RESTART_ACKNOWLEDGE);
        if (scope == SINGLE_INTERFACE || scope == ALL_INTERFACES) {
            legs.forEach(it -> it.drop(Cause.TEMPORARY_FAILURE));
            links.send(reference, acknowledge.plus(indicator(scope)));
        } else if (scope == INDICATED_CHANNELS && channel.isPresent()) {
            legs.stream()
                    .filter(it -> (it.seat().slots() & channel.getAsLong()) != 0)
                    .forEach(it -> it.drop(Cause.TEMPORARY_FAILURE));
            links.send(
                    reference,
                    acknowledge
                            .plus(channels.identification(channel.getAsLong()))
                            .plus(indicator(scope)));
        } else {
            object(reference, scope == INDICATED_CHANNELS ? Cause.ELEMENT_MISSING : Cause.INVALID_CONTENTS);
        }
    }

    private void object(CallReference reference, Cause cause) {
        links.send(reference, CallState.NULL.status(cause));
    }

    private Timers<Timeout> timersOf(int tei) {
        return timersByTei.computeIfAbsent(tei, it -> exchange.newTimers());
    }

    private static Element indicator(long scope) {
        return Element.of(RESTART_INDICATOR).with(RESTART_CLASS, scope);
    }
}
