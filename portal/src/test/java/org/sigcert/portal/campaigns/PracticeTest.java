package org.sigcert.portal.campaigns;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.portal.testing.Answered;
import org.sigcert.portal.testing.Evidence;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.Scene;
import org.sigcert.portal.testing.ScriptedProbe;

@QuarkusTest
class PracticeTest extends PortalTest {
    private Answered practise(String submission, Map<String, Object> more) {
        Map<String, Object> booking =
                new HashMap<>(Map.of("benchId", scene.benchId(), "minutes", 30, "practice", true));
        booking.putAll(more);
        return scene.vendor().post(submission + "/campaigns", booking);
    }

    private String aCase(String submission, boolean selected) {
        return scene.vendor()
                .get(submission + "/answers")
                .ok()
                .get("selection")
                .valueStream()
                .filter(it -> it.get("selected").asBoolean() == selected)
                .findFirst()
                .orElseThrow()
                .get("caseId")
                .asText();
    }

    @Test
    void aDraftIsPractisedWithTheAnswersThatItHadAndStaysADraft() {
        String draft = scene.draft();
        assertThat(practise(draft, Map.of()).refused(409)).contains("findings");
        scene.vendor().put(draft + "/answers.json", Scene.answers()).ok();
        ScriptedProbe probe = scene.connect();

        practise(draft, Map.of()).ok();
        FromPortal.Run order = probe.await(FromPortal.Run.class);
        scene.vendor().put(draft + "/answers/PXP_SP_IUT", Map.of("value", 9)).ok();

        assertThat(probe.deliver(order.job(), Evidence.of(order), "")).contains("re-judged");
        assertThat(scene.state(draft)).isEqualTo("DRAFT");
        assertThat(scene.staff()
                        .get("/probes/" + scene.probeId() + "/health")
                        .ok()
                        .get("finished")
                        .asInt())
                .isOne();
    }

    @Test
    void aRerunOfChosenCasesIsJudgedButCannotBeApproved() {
        String submission = scene.submitted();
        ScriptedProbe probe = scene.connect();
        UUID reviewed = scene.finish(submission, probe);
        String chosen = aCase(submission, true);

        practise(submission, Map.of("cases", List.of(chosen))).ok();
        FromPortal.Run order = probe.await(FromPortal.Run.class);
        probe.deliver(order.job(), Evidence.of(order), "");

        assertThat(order.only()).containsExactly(chosen);
        JsonNode rerun = scene.campaign(order.job());
        assertThat(rerun.get("state").asText()).isEqualTo("FINISHED");
        assertThat(rerun.get("note").isNull()).isTrue();
        assertThat(scene.vendor()
                        .get("/campaigns/" + order.job() + "/cases")
                        .ok()
                        .findValuesAsText("id"))
                .containsExactly(chosen);
        assertThat(scene.vendor().get(submission).ok().get("latestCampaignId").asText())
                .isEqualTo(reviewed.toString());
        assertThat(scene.staff()
                        .post(submission + "/approve", Map.of("campaignId", order.job()))
                        .refused(409))
                .contains("latest");
    }

    @Test
    void onlyPracticeLeavesCasesOutAndOnlySelectedOnesCanBeChosen() {
        String submission = scene.submitted();

        assertThat(practise(submission, Map.of("practice", false, "cases", List.of(aCase(submission, true))))
                        .refused(400))
                .contains("Only a practice run");
        assertThat(practise(submission, Map.of("cases", List.of(aCase(submission, false))))
                        .refused(400))
                .contains("not among");
        assertThat(practise(submission, Map.of("cases", List.of("*"))).refused(400))
                .contains("not among");
    }

    @Test
    void anOrganisationCannotFillTheCalendarWithPractice() {
        String submission = scene.submitted();
        for (int day = 1; day <= 5; day++) {
            practise(
                            submission,
                            Map.of(
                                    "start",
                                    Instant.now().plus(Duration.ofDays(day)).toString()))
                    .ok();
        }

        assertThat(practise(submission, Map.of()).refused(409)).contains("5 practice slots");
    }

    @Test
    void theEstimateCountsOnlyTheChosenCases() {
        String submission = scene.submitted();
        JsonNode all = scene.vendor()
                .post(submission + "/estimate", Map.of("benchId", scene.benchId()))
                .ok();
        JsonNode one = scene.vendor()
                .post(
                        submission + "/estimate",
                        Map.of("benchId", scene.benchId(), "cases", List.of(aCase(submission, true))))
                .ok();

        assertThat(one.get("seconds").asLong()).isLessThan(all.get("seconds").asLong());
        assertThat(scene.book(submission, null).ok().get("secondsLeft")).isEqualTo(all.get("seconds"));
    }
}
