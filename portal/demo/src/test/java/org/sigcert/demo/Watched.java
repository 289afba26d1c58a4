package org.sigcert.demo;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.catalog.evidence.Rejudge;
import org.sigcert.catalog.evidence.Rejudged;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.RunResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.message.Octets;

/** One campaign in a {@link RealLab}, with every verdict that the portal has shown for it so far. */
final class Watched {
    final String submission;
    final String id;
    final String path;

    private final RealLab lab;
    private final Instant bookedAt = Instant.now();
    private final Map<String, String> shown = new HashMap<>();

    Watched(RealLab lab, String submission, String benchId) throws IOException, InterruptedException {
        this.lab = lab;
        this.submission = submission;
        id = Json.id(lab.as("vendor")
                .post(
                        submission + "/campaigns",
                        Json.object().put("benchId", benchId).put("minutes", 120)));
        path = "/campaigns/" + id;
    }

    JsonNode view(Rest api) throws IOException, InterruptedException {
        return api.get(path);
    }

    boolean isOver(Rest api) throws IOException, InterruptedException {
        return !Set.of("BOOKED", "RUNNING").contains(view(api).required("state").asText());
    }

    /** Waits until the portal shows a verdict that it does not show now, or the campaign is over. */
    void awaitNewVerdict(Rest api) throws IOException, InterruptedException {
        int before = look(api);
        Patience.until("a new verdict", RealLab.PATIENCE, () -> isOver(api) || look(api) > before);
    }

    /** Waits until the probe has begun more cases, by its own disk, or has run them all. */
    void awaitMoreCasesOnDisk(int more) throws IOException, InterruptedException {
        int before = journal("case").size();
        Patience.until(
                "the probe to go on alone",
                RealLab.PATIENCE,
                () -> hasRunOut() || journal("case").size() >= before + more);
    }

    /** A probe needs the portal's word to resume, so the next fault must wait for that. */
    void awaitRestart(int number) throws IOException, InterruptedException {
        Patience.until(
                "the probe to resume",
                RealLab.PATIENCE,
                () -> hasRunOut() || journal("restarted").size() >= number);
    }

    boolean hasRunOut() throws IOException {
        return Files.exists(lab.probe.folderOf(id).resolve("result.json"));
    }

    /** A verdict that was once shown must never go or change. */
    private int look(Rest api) throws IOException, InterruptedException {
        Map<String, String> now = new HashMap<>();
        for (JsonNode verdict : api.get(path + "/cases")) {
            if (verdict.hasNonNull("verdict")) {
                assertThat(now.put(
                                Json.id(verdict),
                                verdict.get("verdict").asText() + " "
                                        + verdict.get("reason").asText()))
                        .isNull();
            }
        }
        assertThat(now).containsAllEntriesOf(shown);
        shown.putAll(now);
        return shown.size();
    }

    List<String> journal(String event) throws IOException {
        return Files.readString(lab.probe.folderOf(id).resolve("journal.jsonl"))
                .lines()
                .filter(it -> it.contains("\"event\":\"" + event + "\""))
                .toList();
    }

    CampaignResult cancel() throws IOException, InterruptedException {
        lab.as("vendor").post(path + "/cancel", Json.object());
        return finish();
    }

    /** Waits for the end, and checks that every result arrived exactly once. */
    CampaignResult finish() throws IOException, InterruptedException {
        Rest staff = lab.as("staff");
        Patience.until("the campaign to end", RealLab.PATIENCE.multipliedBy(4), () -> isOver(staff));
        assertThat(view(staff).get("state").asText()).as("%s", view(staff)).isEqualTo("FINISHED");
        look(staff);
        Map<String, Octets> files = new HashMap<>();
        for (String name : Wire.EVIDENCE_FILES) {
            files.put(name, Octets.copyOf(staff.download(path + "/evidence/" + name)));
            assertThat(lab.probe.folderOf(id).resolve(name))
                    .hasBinaryContent(files.get(name).toByteArray());
        }
        Rejudged rejudged = Rejudge.of(files.get("journal.jsonl"), files.get("trace.pcapng"));
        assertThat(List.of(rejudged.startedAt(), rejudged.endedAt()))
                .allSatisfy(it -> assertThat(it).isBetween(bookedAt.minusSeconds(60), Instant.now()));
        List<CaseResult> cases = rejudged.result().cases();
        assertThat(cases).allSatisfy(it -> {
            assertThat(shown).containsEntry(it.id(), it.verdict() + " " + it.reason());
            assertThat(it.runs()).extracting(RunResult::variant).doesNotHaveDuplicates();
        });
        assertThat(cases)
                .filteredOn(it -> it.verdict() == Verdict.ERROR)
                .hasSizeLessThanOrEqualTo(journal("restarted").size())
                .allSatisfy(it -> assertThat(it.reason()).endsWith("The probe stopped during the run."));
        assertThat(staff.all(submission + "/history"))
                .extracting(it -> it.get("action").asText())
                .containsOnlyOnce("started campaign 1", "signed the evidence of campaign 1", "re-judged campaign 1");
        return rejudged.result();
    }
}
