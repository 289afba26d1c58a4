package org.sigcert.portal.review;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.sigcert.catalog.describe.Selection;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.portal.testing.Evidence;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.Scene;
import org.sigcert.portal.testing.ScriptedProbe;
import org.sigcert.portal.testing.User;

@QuarkusTest
class ReviewTest extends PortalTest {
    private static String textOf(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }

    @Test
    void aCampaignIsReturnedRepeatedAndSignedWithItsPastInPlainSight() throws IOException {
        ScriptedProbe probe = scene.connect();
        String version = scene.product().at("/versions/0/id").asText();
        FromPortal.Run abandoned = scene.start(scene.submit(scene.draftOf(version)), probe);
        Plan plan = Evidence.planOf(abandoned);
        List<String> selected = Selection.of(plan.suite(), plan.answers()).stream()
                .filter(Selection.Choice::selected)
                .map(Selection.Choice::caseId)
                .toList();
        probe.say(new FromProbe.CaseFinished(abandoned.job(), selected.get(0), Verdict.FAIL, "It sent smoke."));
        probe.say(new FromProbe.CaseFinished(abandoned.job(), selected.get(1), Verdict.PASS, ""));
        probe.deliver(abandoned.job(), Map.of(), "The lab lost power.");
        String submission = scene.submit(scene.draftOf(version));
        UUID first = scene.finish(submission, probe);

        scene.staff()
                .post(submission + "/return", Map.of("campaignId", first, "comment", "Plug the access in."))
                .ok();
        assertThat(scene.vendor().get(submission).ok().get("reviewComment").asText())
                .isEqualTo("Plug the access in.");
        scene.vendor()
                .post(submission + "/comments", Map.of("text", "It is in now."))
                .ok();
        assertThat(scene.staff()
                        .get(submission + "/comments")
                        .ok()
                        .get("items")
                        .valueStream()
                        .map(it -> it.get("fromLab") + " " + it.get("text").asText()))
                .containsExactly("true Plug the access in.", "false It is in now.");
        UUID second = scene.finish(submission, probe);
        assertThat(scene.staff()
                        .post(submission + "/approve", Map.of("campaignId", first))
                        .refused(409))
                .contains("latest");
        JsonNode review = scene.staff()
                .post(submission + "/approve", Map.of("campaignId", second, "comment", "Seen twice."))
                .ok();
        assertThat(review.get("attempts").findValuesAsText("state")).containsExactly("LOST", "FINISHED", "FINISHED");
        Map<String, JsonNode> signature = Map.of("approvalId", review.at("/approval/id"));
        assertThat(scene.staff().post(submission + "/sign", signature).refused(403))
                .contains("a colleague must sign");
        assertThat(scene.state(submission)).isEqualTo("IN_REVIEW");
        JsonNode report = scene.signer().post(submission + "/sign", signature).ok();

        assertThat(scene.state(submission)).isEqualTo("ISSUED");
        assertThat(report.get("outcome").asText()).isNotEqualTo("CONFORMS");
        assertThat(scene.vendor()
                        .get(submission + "/campaigns")
                        .ok()
                        .get("items")
                        .valueStream()
                        .map(it -> it.get("id").asText()))
                .containsExactly(second.toString(), first.toString());
        User auditor = User.inRole("auditor");
        String number = report.get("number").asText();
        assertThat(auditor.get("/reports?q=" + number.toLowerCase(Locale.ROOT))
                        .ok()
                        .get("items"))
                .containsExactly(report);
        byte[] pdf = auditor.get("/reports/" + report.get("id").asText() + "/report.pdf").body;
        assertThat(Wire.sha256(pdf)).isEqualTo(report.get("sha256").asText());
        assertThat(Scene.verify(pdf).holds()).isTrue();
        assertThat(textOf(pdf))
                .contains(
                        number,
                        "Société",
                        "Test staff",
                        "Test signer",
                        "Seen twice.",
                        "2 other campaigns",
                        "It sent smoke.",
                        "Verdicts: 1 FAIL.");
        assertThat(scene.vendor()
                        .get(submission + "/history")
                        .ok()
                        .get("items")
                        .valueStream()
                        .map(it -> it.get("actor").asText() + " "
                                + it.get("action").asText()))
                .containsSubsequence(
                        "signer signed report " + number,
                        "staff approved campaign 2",
                        "the portal re-judged campaign 2",
                        "vendor booked campaign 2",
                        "staff returned campaign 1",
                        "vendor submitted the answers");
    }

    @Test
    void nobodyReviewsTheirOwnOrganisation() {
        String submission = scene.submitted();
        UUID job = scene.finish(submission, scene.connect());
        Map<String, Object> decision = Map.of("campaignId", job, "comment", "Fine.");
        User insider = User.inRole("staff", scene.organisation);

        assertThat(insider.post(submission + "/approve", decision).refused(403)).contains("own organisation");
        assertThat(insider.post(submission + "/return", decision).refused(403)).contains("own organisation");
        insider.post(
                        submission + "/overrule",
                        Map.of("campaignId", job, "caseId", "A", "verdict", "PASS", "reason", "Why."))
                .refused(403);
        assertThat(insider.post(submission + "/sign", scene.approve(submission, job))
                        .refused(403))
                .contains("own organisation");
    }

    @Test
    void theQueueHasFailuresFirstAndThenTheLongestWaiting() {
        List<String> ids = new ArrayList<>();
        for (String outcome : List.of("CONFORMS", "INCOMPLETE", "DOES_NOT_CONFORM", "INCOMPLETE")) {
            String id = scene.draft().replace("/submissions/", "");
            Scene.sql("update submission set state = 'IN_REVIEW', outcome = '" + outcome + "' where id = '" + id + "'");
            ids.add(id);
        }

        assertThat(scene.staff()
                        .get("/review-queue?size=200")
                        .ok()
                        .get("items")
                        .valueStream()
                        .map(it -> it.at("/submission/id").asText()))
                .containsSubsequence(ids.get(2), ids.get(1), ids.get(3), ids.get(0));
    }

    @Test
    void theQueueCountsAttemptsAcrossAVersionsSubmissionsAndShowsEachApproval() {
        ScriptedProbe probe = scene.connect();
        String version = scene.product().at("/versions/0/id").asText();
        String first = scene.submit(scene.draftOf(version));
        scene.approve(first, scene.finish(first, probe));
        String second = scene.submit(scene.draftOf(version));
        scene.finish(second, probe);
        String other = scene.submitted();
        scene.finish(other, probe);

        assertThat(scene.staff()
                        .get("/review-queue?size=200")
                        .ok()
                        .get("items")
                        .valueStream()
                        .map(it -> "/submissions/" + it.at("/submission/id").asText() + " " + it.get("attempts") + " "
                                + it.hasNonNull("approval")))
                .contains(first + " 2 true", second + " 2 false", other + " 1 false");
    }

    @Test
    void aFailedSigningIssuesNothingAndTwoRetriesIssueOneReport() throws IOException {
        String submission = scene.submitted();
        Map<String, String> approval = scene.approve(submission, scene.finish(submission, scene.connect()));
        Path key = Path.of(User.setting("sigcert.signing.keystore"));
        Path away = Files.move(key, key.resolveSibling("away"));
        try {
            assertThat(scene.signer().post(submission + "/sign", approval).refused(503))
                    .contains("SIGCERT_SIGNING_KEYSTORE");
        } finally {
            Files.move(away, key);
        }
        assertThat(scene.state(submission)).isEqualTo("IN_REVIEW");
        assertThat(scene.vendor().get("/reports").ok().get("items")).isEmpty();

        var rival = CompletableFuture.supplyAsync(() -> scene.signer().post(submission + "/sign", approval).status);
        int status = scene.signer().post(submission + "/sign", approval).status;

        assertThat(List.of(status, rival.join())).containsExactlyInAnyOrder(201, 409);
        assertThat(scene.vendor().get("/reports").ok().get("items")).hasSize(1);
    }
}
