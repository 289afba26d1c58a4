package org.sigcert.catalog.evidence;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sigcert.catalog.describe.SuiteDigest;
import org.sigcert.catalog.engine.Action;
import org.sigcert.catalog.engine.Event;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.codecs.pcap.BadCapture;
import org.sigcert.codecs.pcap.Packet;
import org.sigcert.codecs.pcap.PcapngReader;

/**
 * Reads what a probe had recorded when it died, so that a new recorder can go on from there. The files may end anywhere,
 * each on its own. Damage elsewhere is refused, since going on from before it would run a case twice and hide its verdict.
 */
public final class Replay {
    private static final ObjectMapper JSON = new ObjectMapper();

    /**
     * @param at the time of the last event
     * @param result present if the campaign had come to its end
     */
    public record Past(long at, List<CaseResult> finished, Optional<CampaignResult> result) {
        public static final Past NONE = new Past(0, List.of(), Optional.empty());
    }

    private final BufferedReader journal;
    private final Journal.Header header;
    private final PcapngReader trace;
    private boolean traceEnded;
    private int frames;

    private Replay(BufferedReader journal, Journal.Header header, InputStream trace) {
        this.journal = journal;
        this.header = header;
        this.trace = new PcapngReader(trace);
    }

    /**
     * Empty if the journal lacks even its first line, in which case the probe had done nothing.
     *
     * @throws BadEvidence if it is damaged, or of another version of the suite
     */
    public static Optional<Replay> of(InputStream journal, InputStream trace, Function<String, Optional<Suite>> suites)
            throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(journal, StandardCharsets.UTF_8));
        Optional<Journal.Header> header = nextLine(lines).map(it -> Journal.header(it, suites));
        if (header.filter(
                        it -> !it.suiteDigest().equals(SuiteDigest.of(it.plan().suite())))
                .isPresent()) {
            throw new BadEvidence("It was begun with another version of the suite.");
        }
        return header.map(it -> new Replay(lines, it, trace));
    }

    public Plan plan() {
        return header.plan();
    }

    public Instant startedAt() {
        return header.startedAt();
    }

    /**
     * @param recorder a new one, of this plan and start
     * @throws BadEvidence if the files are damaged
     */
    public Past into(Recorder recorder) throws IOException {
        long at = 0;
        List<CaseResult> finished = new ArrayList<>();
        for (Optional<Event> event = nextEvent(); event.isPresent(); event = nextEvent()) {
            at = event.get().at();
            for (Action action : recorder.repeat(event.get())) {
                compare(at, action);
                if (action instanceof Action.CaseFinished it) {
                    finished.add(it.result());
                } else if (action instanceof Action.Finished it) {
                    return new Past(at, finished, Optional.of(it.result()));
                }
            }
        }
        return new Past(at, finished, Optional.empty());
    }

    private Optional<Event> nextEvent() throws IOException {
        Optional<JsonNode> line = nextLine(journal);
        Optional<Packet> packet = line.filter(it -> it.has("frame")).isPresent() ? nextPacket() : Optional.empty();
        if (line.isPresent() && line.get().has("frame") && packet.isEmpty()) {
            requireNoLaterCase();
            return Optional.empty();
        }
        return line.map(it -> Journal.event(
                it, frame -> packet.orElseThrow(Replay::contradiction).octets()));
    }

    /** The lines of one event can reach the disk ahead of the trace. A case that then got under way cannot. */
    private void requireNoLaterCase() throws IOException {
        boolean caseBegun = false;
        for (Optional<JsonNode> line = nextLine(journal); line.isPresent(); line = nextLine(journal)) {
            if (caseBegun && !Journal.isAction(line.get())) {
                throw new BadEvidence("The trace ends at frame " + (frames - 1) + ", cases before the journal does.");
            }
            caseBegun |= line.get().path("event").asText().equals("case");
        }
    }

    private void compare(long at, Action action) throws IOException {
        Optional<String> expected = Journal.line(at, action, frames + 1).map(JsonNode::toString);
        if (expected.isPresent()
                && nextLine(journal)
                        .filter(it -> !it.toString().equals(expected.get()))
                        .isPresent()) {
            throw contradiction();
        }
        if (action instanceof Action.Send send
                && nextPacket().filter(it -> !it.octets().equals(send.octets())).isPresent()) {
            throw contradiction();
        }
    }

    private static BadEvidence contradiction() {
        return new BadEvidence("The suite would not have done what the journal and the trace say.");
    }

    private Optional<Packet> nextPacket() throws IOException {
        frames++;
        try {
            return traceEnded ? Optional.empty() : trace.next();
        } catch (BadCapture torn) {
            traceEnded = true;
            return Optional.empty();
        }
    }

    private static Optional<JsonNode> nextLine(BufferedReader lines) throws IOException {
        String line = lines.readLine();
        try {
            return line == null ? Optional.empty() : Optional.of(JSON.readTree(line));
        } catch (JsonProcessingException torn) {
            if (lines.read() >= 0) {
                throw new BadEvidence("The journal is damaged before its end.", torn);
            }
            return Optional.empty();
        }
    }
}
