package org.sigcert.catalog.evidence;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    /** Evidence of this size stops the campaign, which bounds all that a flood can make the probe or the portal hold. */
    public static final long MOST_OCTETS = 64L << 20;

    /** What clearing the calls may then add. */
    public static final long OCTETS_TO_TIDY_UP = 8L << 20;

    private final Transcript transcript;
    private final CountedStream journal;
    private final CountedStream traceFile;
    private boolean full;
    private final PcapngWriter trace;

    public Recorder(Plan plan, Instant startedAt, OutputStream journal, OutputStream trace) throws IOException {
        this.journal = new CountedStream(journal);
        this.traceFile = new CountedStream(trace);
        this.trace = new PcapngWriter(traceFile);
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
        List<Action> actions = new ArrayList<>(transcript.on(event));
        if (actions.isEmpty() || !(actions.get(actions.size() - 1) instanceof Action.Finished)) {
            stopIfFull(event.at()).ifPresent(stop -> actions.addAll(transcript.on(stop)));
        }
        // Written before it is done, so that a probe which is killed has hidden nothing that it did.
        for (Action action : actions) {
            if (!(action instanceof Action.WakeAt || action instanceof Action.Observed)) {
                flush(trace);
                flush(journal);
                break;
            }
        }
        return actions;
    }

    /** Records an event of an earlier journal, which already holds whatever its size led to. */
    List<Action> repeat(Event event) {
        return transcript.on(event);
    }

    private Optional<Event> stopIfFull(long at) {
        long size = journal.count() + traceFile.count();
        if (size <= MOST_OCTETS + (full ? OCTETS_TO_TIDY_UP : 0)) {
            return Optional.empty();
        }
        String reason =
                "The equipment sent so much that the evidence reached its limit of " + (MOST_OCTETS >> 20) + " MiB.";
        Event stop = full ? new Event.LabFault(at, reason) : new Event.Cancelled(at, reason);
        full = true;
        return Optional.of(stop);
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
            journal.write((Journal.text(line) + "\n").getBytes(StandardCharsets.UTF_8));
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
