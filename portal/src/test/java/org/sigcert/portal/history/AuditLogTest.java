package org.sigcert.portal.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sigcert.certificates.claims.Particulars;
import org.sigcert.certificates.log.LogChain;
import org.sigcert.certificates.report.EvidenceFiles;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.Scene;
import org.sigcert.portal.testing.User;

@QuarkusTest
class AuditLogTest extends PortalTest {
    private JsonNode state() {
        return scene.staff().get("/audit-log").ok();
    }

    @Test
    void anAuditorsExportHoldsAReportsHeadAndShowsOnlyWhatLedToReports() {
        String submission = scene.submitted();
        scene.vendor()
                .post(submission + "/comments", Map.of("text", "Déjà vu: 7:x,\n𝄞"))
                .ok();
        scene.vendor()
                .post(scene.draft() + "/comments", Map.of("text", "A secret plan."))
                .ok();
        JsonNode report = scene.issue(submission, scene.finish(submission, scene.connect()));
        User auditor = User.inRole("auditor");
        byte[] pdf = auditor.get("/reports/" + report.get("id").asText() + "/report.pdf").body;
        Particulars.LogHead head =
                EvidenceFiles.in(pdf).statement().particulars().logHead();

        String export = auditor.get("/audit-log/audit-log.jsonl").text();

        LogChain chain = new LogChain(Map.of("the report", head));
        export.lines().forEach(chain::add);
        assertThat(chain.fault()).isEmpty();
        assertThat(export.lines().limit(head.number()))
                .anyMatch(it -> it.contains("approved campaign")
                        && submission.endsWith(it.replaceAll(".*\"subject\":\"([^\"]+).*", "$1")));
        assertThat(export).contains("Déjà vu").doesNotContain("A secret plan.");
        assertThat(scene.staff().get("/audit-log/audit-log.jsonl").text()).contains("A secret plan.");
    }

    @Test
    void simultaneousEntriesMakeOneChain() {
        String draft = scene.draft();
        long before = state().get("entries").asLong();
        ExecutorService writers = Executors.newFixedThreadPool(10);
        try {
            IntStream.range(0, 30)
                    .mapToObj(i -> CompletableFuture.supplyAsync(
                            () -> scene.vendor().post(draft + "/comments", Map.of("text", "No. " + i)), writers))
                    .toList()
                    .forEach(it -> it.join().ok());
        } finally {
            writers.shutdown();
        }

        assertThat(state().get("fault").isNull()).isTrue();
        assertThat(state().get("entries").asLong()).isGreaterThanOrEqualTo(before + 30);
    }

    @Test
    void theDatabaseRefusesAChangeAndOneThatIsForcedShows() {
        String own = " where subject = '" + scene.probeId() + "'";
        assertThatThrownBy(() -> Scene.sql("delete from history" + own)).hasStackTraceContaining("append-only");

        force("update history set actor = 'nobody'" + own);
        try {
            assertThat(state().get("fault").asText()).contains("was changed");
        } finally {
            force("update history set actor = 'staff'" + own);
        }
        assertThat(state().get("fault").isNull()).isTrue();
    }

    /** As the owner of this test's database can. */
    private static void force(String statement) {
        Scene.sql("alter table history disable trigger append_only; " + statement
                + "; alter table history enable trigger append_only");
    }
}
