package org.sigcert.catalog.evidence;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.describe.SuiteDigest;
import org.sigcert.catalog.engine.Action;
import org.sigcert.catalog.engine.Event;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.operator.OperatorAnswer;
import org.sigcert.catalog.operator.Reply;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pcap.Packet;
import org.sigcert.codecs.pcap.PcapngReader;
import org.sigcert.forms.BadInput;

/**
 * Recomputes a campaign from its evidence. The engine is fed what the equipment did, and must then do exactly what the
 * evidence says the probe did: every line of the journal and every packet of the trace is accounted for.
 */
public final class Rejudge {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final List<String> lines;
    private final List<Packet> packets;
    private final List<TracedMessage> messages = new ArrayList<>();
    private final Map<Integer, OperatorAnswer> answers = new LinkedHashMap<>();
    private final Set<Integer> openPrompts = new HashSet<>();
    private int next;
    private String otherSuite = "";

    private Rejudge(List<String> lines, List<Packet> packets) {
        this.lines = lines;
        this.packets = packets;
    }

    /** @throws BadEvidence if the evidence is damaged, incomplete, or not what this release's suite would have left */
    public static Rejudged of(Octets journal, Octets trace) {
        return of(journal, trace, Catalog::find);
    }

    /** As {@link #of(Octets, Octets)}, with suites from elsewhere than the catalog. */
    public static Rejudged of(Octets journal, Octets trace, Function<String, Optional<Suite>> suites) {
        List<Packet> packets;
        try {
            packets = PcapngReader.readAll(trace);
        } catch (IOException e) {
            throw new BadEvidence("The trace cannot be read: " + e.getMessage(), e);
        }
        Rejudge rejudge = new Rejudge(
                new String(journal.toByteArray(), StandardCharsets.UTF_8)
                        .lines()
                        .toList(),
                packets);
        try {
            return rejudge.replay(suites);
        } catch (BadEvidence
                | BadInput
                | IllegalArgumentException
                | IllegalStateException
                | DateTimeException
                | ArithmeticException e) {
            String cause = String.valueOf(e.getMessage()).replaceFirst("\\.$", "");
            throw new BadEvidence(
                    "Line " + (rejudge.next + 1) + " of the journal: " + cause + "." + rejudge.otherSuite, e);
        }
    }

    private Rejudged replay(Function<String, Optional<Suite>> suites) {
        Journal.Header header = Journal.header(line(), suites);
        next++;
        Plan plan = header.plan();
        if (!header.suiteDigest().equals(SuiteDigest.of(plan.suite()))) {
            otherSuite = " The evidence was made with another version of the suite (" + header.suiteDigest() + ").";
        }
        Transcript transcript = new Transcript(plan, header.startedAt(), new Comparison(plan.suite()));
        while (true) {
            Event event = Journal.event(line(), frame -> packet(frame).octets());
            if (event instanceof Event.Replied replied && openPrompts.remove(replied.prompt())) {
                answers.computeIfPresent(
                        replied.prompt(),
                        (id, asked) -> new OperatorAnswer(
                                asked.caseId(), asked.prompt(), replied.reply(), replied.byPerson()));
            }

            for (Action action : transcript.on(event)) {
                if (action instanceof Action.Ask ask) {
                    openPrompts.add(ask.prompt().id());
                    answers.put(
                            ask.prompt().id(), new OperatorAnswer(ask.caseId(), ask.prompt(), Reply.UNANSWERED, false));
                } else if (action instanceof Action.Withdraw withdraw) {
                    openPrompts.remove(withdraw.prompt());
                } else if (action instanceof Action.Finished finished) {
                    requireAllAccountedFor();
                    return new Rejudged(
                            plan,
                            finished.result(),
                            header.startedAt(),
                            transcript.timeOf(event),
                            List.copyOf(answers.values()),
                            messages);
                }
            }
        }
    }

    private void requireAllAccountedFor() {
        if (next < lines.size()) {
            throw new BadEvidence("the campaign had already finished");
        }
        if (messages.size() < packets.size()) {
            throw new BadEvidence("nothing accounts for frame " + (messages.size() + 1) + " of the trace");
        }
    }

    private JsonNode line() {
        if (next >= lines.size()) {
            throw new BadEvidence("it ends before the campaign does");
        }
        return parse(lines.get(next));
    }

    private static JsonNode parse(String line) {
        try {
            return JSON.readTree(line);
        } catch (JsonProcessingException e) {
            throw new BadEvidence("this is not JSON", e);
        }
    }

    private Packet packet(long frame) {
        if (frame < 1 || frame > packets.size()) {
            throw new BadEvidence("the trace has no frame " + frame);
        }
        return packets.get((int) frame - 1);
    }

    private final class Comparison implements Transcript.Sink {
        private final Suite suite;

        Comparison(Suite suite) {
            this.suite = suite;
        }

        @Override
        public void line(ObjectNode expected) {
            String text = Journal.text(expected);
            if (!(next < lines.size() && text.equals(lines.get(next)))
                    && !parse(text).equals(Rejudge.this.line())) {
                throw new BadEvidence("the suite would have written " + text);
            }
            next++;
        }

        @Override
        public void packet(TracedMessage message) {
            if (!Recorder.packetOf(message, suite).equals(Rejudge.this.packet(message.frame()))) {
                next--;
                throw new BadEvidence(
                        "frame " + message.frame() + " of the trace is not the packet that belongs there");
            }
            messages.add(message);
        }
    }
}
