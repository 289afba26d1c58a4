package org.sigcert.catalog.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.catalog.engine.Rig.A;
import static org.sigcert.catalog.engine.Rig.C;
import static org.sigcert.catalog.engine.Rig.CONDUCT;
import static org.sigcert.catalog.engine.Rig.body;
import static org.sigcert.catalog.notation.Steps.expect;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.catalog.evidence.CountedStream;
import org.sigcert.catalog.evidence.Recorder;
import org.sigcert.catalog.evidence.Rejudge;
import org.sigcert.catalog.evidence.Rejudged;
import org.sigcert.catalog.notation.Conduct;
import org.sigcert.catalog.notation.LinkEnd;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.message.Octets;

/** Equipment that floods a link never passes by it, and cannot make the evidence grow without end. */
class FloodTest {
    private final TestCase awaiting = body(expect(A, Pattern.of(Dss1Message.SETUP)));

    @ParameterizedTest
    @CsvSource({"9999, PASS", "10001, INCONC"})
    void aRunTakesOnlySoManyMessages(int background, Verdict verdict) {
        Rig rig = Rig.running(awaiting);
        IntStream.range(0, background).forEach(it -> rig.receive(A, Dss1Message.NOTIFY));

        CaseResult result = rig.receive(A, Dss1Message.SETUP).result();

        assertThat(result.verdict()).isEqualTo(verdict);
        assertThat(result.reason().contains("flooded")).isEqualTo(verdict == Verdict.INCONC);
    }

    @Test
    void aQueueBehindAMessageThatIsWantedLaterIsBoundedToo() {
        Rig rig = Rig.running(expect(A, Pattern.of(Dss1Message.SETUP)), expect(C, Pattern.of(Dss1Message.ALERTING)));
        IntStream.range(0, Run.MOST_ARRIVALS).forEach(it -> rig.receive(C, Dss1Message.ALERTING));
        assertThat(rig.isFinished()).isFalse();

        rig.receive(C, Dss1Message.ALERTING);

        assertThat(rig.isFinished()).isTrue();
        assertThat(rig.result().reason()).contains("flooded");
    }

    @Test
    void evidenceAtItsLimitEndsTheCampaignAndSaysWhy() throws IOException {
        Plan plan = Rig.plan(CONDUCT, awaiting);
        ByteArrayOutputStream journal = new ByteArrayOutputStream();
        ByteArrayOutputStream trace = new ByteArrayOutputStream();
        Rig rig = new Rig(new Recorder(plan, Instant.EPOCH, journal, trace));
        Octets noise = Octets.copyOf(new byte[60_000]);
        long before = 0;
        for (int sent = 0; sent < 2000 && !rig.isFinished(); sent++) {
            before = (long) journal.size() + trace.size();
            rig.event(at -> new Event.Received(at, A.link(), A.endpoint(), noise));
        }

        assertThat(before).isBetween(Recorder.MOST_OCTETS - 61_000, Recorder.MOST_OCTETS);
        assertThat(rig.verdict()).isEqualTo(Verdict.NOT_RUN);
        assertThat(rig.result().reason()).contains("reached its limit of 64 MiB");
        Rejudged rejudged = Rejudge.of(
                Octets.copyOf(journal.toByteArray()),
                Octets.copyOf(trace.toByteArray()),
                id -> Optional.of(plan.suite()));
        assertThat(rejudged.result()).isEqualTo(rig.finish());
    }

    @Test
    void aFloodThatOutlastsTheTidyingUpIsCutOff() throws IOException {
        Conduct stubborn = Conduct.of(Rig.seconds(5), Rig.seconds(1), expect(A, Pattern.of(Dss1Message.RELEASE)))
                .always(List.of(Reflex.ignore(A, Pattern.of(Dss1Message.NOTIFY))));
        CountedStream written = new CountedStream(OutputStream.nullOutputStream());
        Rig rig = new Rig(new Recorder(Rig.plan(stubborn, awaiting), Instant.EPOCH, written, written)).linksUp();
        // These events reach no run, so only the size of the evidence can end them.
        String cause = "x".repeat(60_000);
        for (int sent = 0; sent < 2000 && !rig.isFinished(); sent++) {
            rig.event(at -> new Event.LinkUp(at, "near", Map.of(LinkEnd.TRANSPORT, cause)));
        }

        assertThat(rig.isFinished()).isTrue();
        assertThat(written.count() - Recorder.MOST_OCTETS - Recorder.OCTETS_TO_TIDY_UP)
                .isBetween(1L, 61_000L);
        assertThat(rig.verdict()).isEqualTo(Verdict.NOT_RUN);
    }
}
