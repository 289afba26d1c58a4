package org.sigcert.catalog.evidence;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.sigcert.catalog.engine.Action;
import org.sigcert.catalog.engine.Campaign;
import org.sigcert.catalog.engine.Event;
import org.sigcert.catalog.plan.Plan;

/** A campaign that tells a sink the journal lines and the trace packets which each event gives rise to. */
final class Transcript {
    interface Sink {
        void line(ObjectNode line);

        void packet(TracedMessage message);
    }

    private final Campaign campaign;
    private final Instant startedAt;
    private final Sink sink;
    private int nextFrame = 1;

    Transcript(Plan plan, Instant startedAt, Sink sink) {
        this.campaign = new Campaign(plan);
        this.startedAt = startedAt;
        this.sink = sink;
    }

    Instant timeOf(Event event) {
        return startedAt.plus(event.at(), ChronoUnit.MICROS);
    }

    List<Action> on(Event event) {
        sink.line(Journal.line(event, nextFrame));
        List<Action> actions = campaign.on(event);
        if (event instanceof Event.Received it) {
            sink.packet(new TracedMessage(
                    nextFrame++, timeOf(event), campaign.lastRecipient(), it.link(), it.endpoint(), true, it.octets()));
        }
        for (Action action : actions) {
            Journal.line(event.at(), action, nextFrame).ifPresent(sink::line);
            if (action instanceof Action.Send it) {
                sink.packet(new TracedMessage(
                        nextFrame++, timeOf(event), it.caseId(), it.link(), it.endpoint(), false, it.octets()));
            }
        }
        return actions;
    }
}
