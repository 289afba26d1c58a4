package org.sigcert.catalog.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sigcert.catalog.engine.Rig.*;
import static org.sigcert.catalog.notation.Steps.*;
import static org.sigcert.codecs.dss1.Dss1Message.*;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.catalog.engine.Rig;
import org.sigcert.catalog.notation.Errand;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Template;
import org.sigcert.catalog.operator.Reply;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.catalog.result.ResultJson;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pcap.Packet;
import org.sigcert.codecs.pcap.PcapngReader;
import org.sigcert.codecs.pcap.PcapngWriter;

class RejudgeTest {
    private static final Instant START = Instant.parse("2026-03-01T10:00:00.123456789Z");

    private final Plan plan = plan(
            CONDUCT,
            body(
                    act(Errand.of("place-call", "Place a call.")),
                    expect(A, Pattern.of(SETUP)),
                    send(A, Template.of(HOLD)),
                    silence(A),
                    send(A, Template.of(STATUS_ENQUIRY)),
                    expect(A, Pattern.of(STATUS))));
    private CampaignResult result;
    private List<String> journal;
    private List<Packet> trace;

    @BeforeEach
    void recordAFailure() throws IOException {
        ByteArrayOutputStream journalOut = new ByteArrayOutputStream();
        ByteArrayOutputStream traceOut = new ByteArrayOutputStream();
        result = new Rig(new Recorder(plan, START, journalOut, traceOut))
                .linksUp()
                .reply(1, Reply.DONE)
                .receive(A, SETUP)
                .after(0.5)
                .receive(A, HOLD_REJECT)
                .finish();
        journal = new ArrayList<>(
                journalOut.toString(StandardCharsets.UTF_8).lines().toList());
        trace = new ArrayList<>(PcapngReader.readAll(Octets.copyOf(traceOut.toByteArray())));
    }

    private Rejudged rejudge() throws IOException {
        ByteArrayOutputStream traceOut = new ByteArrayOutputStream();
        try (PcapngWriter writer = new PcapngWriter(traceOut)) {
            for (Packet packet : trace) {
                writer.write(packet);
            }
        }
        Octets lines = Octets.copyOf(String.join("\n", journal).getBytes(StandardCharsets.UTF_8));
        return Rejudge.of(lines, Octets.copyOf(traceOut.toByteArray()), id -> Optional.of(plan.suite()));
    }

    private void assertRefused(String cause) {
        assertThatThrownBy(this::rejudge).isInstanceOf(BadEvidence.class).hasMessageContaining(cause);
    }

    private void replacePacket(int index, Dss1Message type) {
        Packet old = trace.get(index);
        trace.set(
                index,
                new Packet(
                        old.dissector(),
                        old.time(),
                        old.direction(),
                        Message.of(type).encode(),
                        old.comment()));
    }

    @Test
    void theSameResultFollows() throws IOException {
        Rejudged rejudged = rejudge();

        assertThat(result.outcome()).isEqualTo(Outcome.DOES_NOT_CONFORM);
        assertThat(rejudged.result()).isEqualTo(result);
        assertThat(rejudged.plan()).isEqualTo(plan);
        assertThat(rejudged.messages()).extracting(TracedMessage::inbound).containsExactly(true, false, true, false);
        assertThat(trace).extracting(Packet::comment).containsOnly("T1");
        assertThat(rejudged.operatorAnswers()).singleElement().satisfies(it -> {
            assertThat(it.caseId()).isEqualTo("T1");
            assertThat(it.reply()).isEqualTo(Reply.DONE);
        });
        assertThat(ResultJson.read(ResultJson.write(result).getBytes(StandardCharsets.UTF_8)))
                .isEqualTo(result);
    }

    @Test
    void aMessageMadeHarmlessNoLongerExplainsWhatTheProbeDid() {
        replacePacket(2, NOTIFY);
        assertRefused("would not have done this");
    }

    @Test
    void aChangedStimulusIsRefused() {
        replacePacket(1, RETRIEVE);
        assertRefused("frame 2 of the trace");
    }

    @Test
    void aMessageLeftOutOfTheJournalIsRefused() {
        journal.removeIf(it -> it.contains("\"frame\":3"));
        assertRefused("of the journal");
    }

    @Test
    void aPacketThatTheJournalIgnoresIsRefused() {
        trace.add(trace.get(0));
        assertRefused("nothing accounts for frame 5");
    }

    @Test
    void aJournalThatIsCutOffOrGoesOnIsRefused() {
        String last = journal.remove(journal.size() - 1);
        assertRefused("ends before the campaign does");
        journal.addAll(List.of(last, last));
        assertRefused("already finished");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[]",
                "null",
                "{",
                "{\"at\":-1,\"event\":\"tick\"}",
                "{\"at\":1,\"event\":\"link-up\",\"link\":\"x\"}",
                "{\"at\":9223372036854775807,\"event\":\"received\",\"frame\":0,\"link\":\"near\",\"endpoint\":0}"
            })
    void nonsenseIsRefusedWithItsLine(String line) {
        journal.set(2, line);
        assertRefused("Line ");
    }
}
