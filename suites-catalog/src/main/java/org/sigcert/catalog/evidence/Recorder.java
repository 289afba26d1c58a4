package org.sigcert.catalog.evidence;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import org.sigcert.catalog.engine.Action;
import org.sigcert.catalog.engine.Event;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.codecs.pcap.Direction;
import org.sigcert.codecs.pcap.Packet;
import org.sigcert.codecs.pcap.PcapngWriter;

/** A campaign that writes its journal and its trace as it goes. The streams stay the caller's to close. */
public final class Recorder implements Function<Event, List<Action>> {
    private final Transcript transcript;
    private final OutputStream journal;
    private final PcapngWriter trace;

    public Recorder(Plan plan, Instant startedAt, OutputStream journal, OutputStream trace) throws IOException {
        this.journal = journal;
        this.trace = new PcapngWriter(trace);
        Instant origin = startedAt.truncatedTo(ChronoUnit.MICROS);
        this.transcript = new Transcript(plan, origin, new Transcript.Sink() {
            @Override
            public void line(ObjectNode line) {
                write(line);
            }

            @Override
            public void packet(TracedMessage message) {
                write(packetOf(message, plan.suite()));
            }
        });
        write(Journal.line(plan, origin));
    }

    /** @throws UncheckedIOException if the evidence cannot be written */
    @Override
    public List<Action> apply(Event event) {
        List<Action> actions = transcript.on(event);
        // Written before it is done, so that a probe which is killed has hidden nothing that it did.
        if (!actions.stream().allMatch(it -> it instanceof Action.WakeAt || it instanceof Action.Observed)) {
            flush(trace);
            flush(journal);
        }
        return actions;
    }

    static Packet packetOf(TracedMessage message, Suite suite) {
        return new Packet(
                suite.link(message.link()).protocol().dissector(),
                message.time(),
                message.inbound() ? Direction.INBOUND : Direction.OUTBOUND,
                message.octets(),
                message.caseId());
    }

    private void write(ObjectNode line) {
        try {
            journal.write((line + "\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(Packet packet) {
        try {
            trace.write(packet);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void flush(Flushable stream) {
        try {
            stream.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
