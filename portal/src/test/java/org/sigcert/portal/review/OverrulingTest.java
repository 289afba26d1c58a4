package org.sigcert.portal.review;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sigcert.portal.testing.Answered;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.Scene;
import org.sigcert.portal.testing.User;

@QuarkusTest
class OverrulingTest extends PortalTest {
    private String submission;
    private UUID job;

    @BeforeEach
    void finishACampaign() {
        submission = scene.submitted();
        job = scene.finish(submission, scene.connect());
    }

    private String caseThatIs(String verdict) {
        return scene.vendor()
                .get("/campaigns/" + job + "/cases")
                .ok()
                .valueStream()
                .filter(it -> it.get("verdict").asText().equals(verdict))
                .findFirst()
                .orElseThrow()
                .get("id")
                .asText();
    }

    private Answered overrule(String caseId, String verdict, String reason) {
        return scene.staff()
                .post(
                        submission + "/overrule",
                        Map.of("campaignId", job, "caseId", caseId, "verdict", verdict, "reason", reason));
    }

    @Test
    void itNeedsAReasonAndAVerdictToDisagreeWith() {
        String open = caseThatIs("INCONC");

        overrule(open, "PASS", " ").refused(400);
        overrule(open, "NOT_SELECTED", "Why.").refused(400);
        overrule("NO_SUCH", "PASS", "Why.").refused(400);
        assertThat(overrule(open, "INCONC", "Why.").refused(409)).contains("already stands");
        assertThat(overrule(caseThatIs("NOT_SELECTED"), "PASS", "Why.").refused(409))
                .contains("not run");
    }

    @Test
    void itTakesAnApprovalBack() {
        Map<String, String> signature = scene.approve(submission, job);

        assertThat(overrule(caseThatIs("INCONC"), "FAIL", "Why.")
                        .ok()
                        .get("approval")
                        .isNull())
                .isTrue();

        assertThat(scene.signer().post(submission + "/sign", signature).refused(409))
                .contains("no longer stands");
    }

    @Test
    void passingEveryCaseByDecreeGivesNeitherConformanceNorACertificate() {
        List<JsonNode> selected = scene.vendor()
                .get("/campaigns/" + job + "/cases")
                .ok()
                .valueStream()
                .filter(it -> !it.get("verdict").asText().equals("NOT_SELECTED"))
                .toList();
        selected.forEach(it -> overrule(it.get("id").asText(), "PASS", "It works in the field.")
                .ok());

        JsonNode report = scene.issue(submission, job);

        String path = "/reports/" + report.get("id").asText();
        JsonNode detail = scene.vendor()
                .put(path + "/publication", Map.of("product", true, "outcome", true))
                .ok();
        assertThat(detail.get("attestations")).isEmpty();
        assertThat(detail.at("/overrulings/0/reason").asText()).isEqualTo("It works in the field.");
        JsonNode shown = User.ANONYMOUS
                .get("/documents/" + report.get("number").asText())
                .ok()
                .at("/outcomes/0");
        assertThat(shown.get("outcome").asText()).isEqualTo("INCOMPLETE");
        assertThat(shown.get("overruled").asInt()).isEqualTo(selected.size());
        assertThat(scene.campaign(job).at("/counts/pass").asInt()).isZero();
        assertThat(Scene.verify(scene.vendor().get(path + "/report.pdf").body).toString())
                .contains("INCOMPLETE after the overruling")
                .doesNotContain("CONFORMS", "FAILED");
    }
}
