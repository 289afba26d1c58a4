package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.agent.run.EvidenceFolder;
import org.sigcert.catalog.engine.Action;
import org.sigcert.catalog.engine.Event;
import org.sigcert.catalog.evidence.BadEvidence;
import org.sigcert.catalog.evidence.Rejudged;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pcap.PcapngReader;

/** A probe that dies at any moment, and whose files end anywhere, goes on to evidence that re-judges. */
class ResumeTest {
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    @TempDir
    Path out;

    private final List<CaseResult> told = new ArrayList<>();
    private VirtualBench bench;

    private static final class Killed extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private EvidenceFolder begin(String suite, int lanes, String... only) throws IOException {
        Campaigns campaigns = Campaigns.of(suite);
        bench = campaigns.bench(campaigns.options());
        Plan whole = bench.plan(campaigns.suite());
        Plan plan = new Plan(whole.suite(), whole.answers(), List.of(only), whole.minimumSilence(), true, lanes, true);
        return new EvidenceFolder(out, plan, START);
    }

    /** Dies after recording an event, and before acting on it. */
    private Function<Event, List<Action>> dyingAfter(int events, EvidenceFolder folder) {
        AtomicInteger left = new AtomicInteger(events);
        return event -> {
            List<Action> actions = folder.recorder().apply(event);
            if (left.decrementAndGet() == 0) {
                throw new Killed();
            }
            actions.stream()
                    .filter(Action.CaseFinished.class::isInstance)
                    .forEach(it -> told.add(((Action.CaseFinished) it).result()));
            return actions;
        };
    }

    private void dieAfter(int events, EvidenceFolder folder) throws IOException {
        assertThatThrownBy(() -> bench.run(folder.plan(), dyingAfter(events, folder), folder))
                .hasCauseInstanceOf(Killed.class);
        folder.abandon();
    }

    private void tear(String name, long octets) throws IOException {
        try (FileChannel file = FileChannel.open(out.resolve(name), StandardOpenOption.WRITE)) {
            file.truncate(Math.max(0, file.size() - octets));
        }
    }

    @ParameterizedTest
    @CsvSource({"en300899-4, 1, *, 1", "en300899-4, 1, *, 2", "en300443-3, 1, L3BU_1*, 3", "en300443-3, 30, L3BU_1*, 4"
    })
    void finishedCasesStandAndOnlyThoseUnderWayAreErrors(String suite, int lanes, String only, long seed)
            throws IOException {
        Random random = new Random(seed);
        int kills = 8;
        dieAfter(30 + random.nextInt(60), begin(suite, lanes, only));
        for (int kill = 1; kill < kills; kill++) {
            tear(EvidenceFolder.JOURNAL, random.nextInt(30));
            tear(EvidenceFolder.LINKS, random.nextInt(30));
            EvidenceFolder folder = EvidenceFolder.reopen(out).orElseThrow();
            Function<Event, List<Action>> engine = dyingAfter(1 + random.nextInt(90), folder);
            // The calendar has stepped back meanwhile.
            assertThatThrownBy(() -> bench.resume(folder.plan(), engine, folder, folder.timeAt(Instant.EPOCH)))
                    .hasCauseInstanceOf(Killed.class);
            folder.abandon();
        }
        EvidenceFolder last = EvidenceFolder.reopen(out).orElseThrow();
        last.finish(bench.resume(last.plan(), last.recorder(), last, last.timeAt(START.plusSeconds(86_400))));

        CampaignResult result = Campaigns.rejudged(out).result();
        assertThat(told).isNotEmpty().doesNotHaveDuplicates().isSubsetOf(result.cases());
        assertThat(result.cases().stream()
                        .filter(it ->
                                last.plan().includes(it.id()) && !it.runs().isEmpty()))
                .filteredOn(it -> it.verdict() != Verdict.PASS)
                .hasSizeBetween(1, kills * lanes)
                .allSatisfy(it -> {
                    assertThat(it.verdict()).as("%s", it).isEqualTo(Verdict.ERROR);
                    assertThat(it.reason()).contains("The probe stopped");
                });
        assertThat(PcapngReader.readAll(Octets.copyOf(Files.readAllBytes(out.resolve(EvidenceFolder.LINKS)))))
                .isNotEmpty();
        assertThat(out).isDirectoryNotContaining("glob:**.part");
    }

    @Test
    void aTornTraceLosesOnlyItsLastMessageAndAnEndedSlotLeavesTheRestNotRun() throws IOException {
        dieAfter(200, begin("en300899-4", 1));
        // The journal's buffer reached the disk, and the trace's only in part.
        String message = "{\"at\":999000000,\"event\":\"received\",\"frame\":999,\"link\":\"trunk\",\"endpoint\":0}\n";
        Files.writeString(out.resolve(EvidenceFolder.JOURNAL), message, StandardOpenOption.APPEND);
        Files.write(out.resolve(EvidenceFolder.TRACE), new byte[] {6, 0, 0, 0, 96}, StandardOpenOption.APPEND);

        EvidenceFolder.reopen(out).orElseThrow().windUp("The slot ended.", START.plusSeconds(3600));

        Rejudged rejudged = Campaigns.rejudged(out);
        assertThat(rejudged.result().count(Verdict.PASS)).isPositive().isGreaterThanOrEqualTo(told.size());
        assertThat(rejudged.result().count(Verdict.ERROR)).isEqualTo(1);
        assertThat(rejudged.result().cases())
                .filteredOn(it -> it.verdict() == Verdict.NOT_RUN)
                .isNotEmpty()
                .allMatch(it -> it.reason().endsWith("The slot ended."));
    }

    @Test
    void aCampaignThatHadFinishedNeedsOnlyItsResult() throws IOException {
        EvidenceFolder folder = begin("en300899-4", 1, "TC315001");
        CampaignResult result = bench.run(folder.plan(), folder.recorder(), folder);
        folder.abandon();

        EvidenceFolder.reopen(out).orElseThrow().windUp("The slot ended.", START);

        assertThat(Campaigns.rejudged(out).result()).isEqualTo(result);
    }

    @Test
    void aJournalWithoutItsFirstLineHoldsNothing() throws IOException {
        begin("en300899-4", 1).abandon();
        tear(EvidenceFolder.JOURNAL, 10);

        assertThat(EvidenceFolder.reopen(out)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "half the trace, cases before the journal",
        "a line, damaged before its end",
        "a stimulus, would not have done",
        "the digest, another version"
    })
    void damageThatCouldHideAVerdictIsRefusedAndTheFilesStay(String damage, String cause) throws IOException {
        dieAfter(300, begin("en300899-4", 1));
        Path journal = out.resolve(EvidenceFolder.JOURNAL);
        String text = Files.readString(journal);
        switch (damage) {
            case "a line" -> Files.writeString(journal, text.replaceFirst("\"received\"", "\"received"));
            case "a stimulus" -> Files.writeString(journal, text.replaceFirst("\"sent\",\"frame\":", "$09"));
            case "the digest" -> Files.writeString(journal, text.replaceFirst("sha256:", "sha256:0"));
            default -> tear(EvidenceFolder.TRACE, Files.size(out.resolve(EvidenceFolder.TRACE)) / 2);
        }
        String damaged = Files.readString(journal);

        assertThatThrownBy(() -> EvidenceFolder.reopen(out))
                .isInstanceOf(BadEvidence.class)
                .hasMessageContaining(cause);
        assertThat(journal).hasContent(damaged);
        assertThat(out).isDirectoryNotContaining("glob:**.part");
    }
}
