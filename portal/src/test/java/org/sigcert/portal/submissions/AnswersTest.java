package org.sigcert.portal.submissions;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.portal.testing.Answered;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.Scene;
import org.sigcert.portal.testing.User;

@QuarkusTest
class AnswersTest extends PortalTest {
    private static List<String> notSelected(JsonNode sheet) {
        return sheet.get("selection")
                .valueStream()
                .filter(it -> !it.get("selected").asBoolean())
                .map(it -> it.get("caseId").asText() + ": " + it.get("reason").asText())
                .toList();
    }

    @Test
    void theProformaIsData() {
        JsonNode items =
                User.ANONYMOUS.get("/suites/" + Scene.SUITE + "/proforma").ok().get("sections");
        JsonNode timer = items.findParents("id").stream()
                .filter(it -> it.get("id").asText().equals("PX_TAC"))
                .findFirst()
                .orElseThrow();

        assertThat(timer.at("/type/kind").asText()).isEqualTo("SECONDS");
        assertThat(timer.get("fallback").isNumber()).isTrue();
        assertThat(User.ANONYMOUS.get("/suites/" + Scene.SUITE + "/cases").ok()).hasSize(60);
    }

    @Test
    void eachAnswerChangesTheSelectionAtOnce() {
        String draft = scene.draft();
        JsonNode without =
                scene.vendor().put(draft + "/answers.json", Scene.answers()).ok();
        JsonNode with = scene.vendor()
                .put(draft + "/answers/PXP_AUTO_ACM", Map.of("value", true))
                .ok();

        assertThat(notSelected(without)).isNotEmpty().allMatch(it -> it.contains("PXP_AUTO_ACM"));
        assertThat(notSelected(with)).isNotEmpty().doesNotContainAnyElementsOf(notSelected(without));
        assertThat(with.get("estimateSeconds").asLong()).isPositive();
    }

    @Test
    void aBadAnswerNamesItsItemAndLosesNothing() {
        String draft = scene.draft();
        scene.vendor().put(draft + "/answers/PXP_NI_R", Map.of("value", "10")).ok();

        Answered refused = scene.vendor().put(draft + "/answers/PXP_NI_R", Map.of("value", "102"));

        assertThat(refused.refused(400)).contains("binary digits");
        assertThat(refused.json().at("/errors/0/field").asText()).isEqualTo("PXP_NI_R");
        assertThat(scene.vendor()
                        .put(draft + "/answers.json", Scene.answers().replace("PXP_SP_IUT", "PXP_SP"))
                        .refused(400))
                .contains("PXP_SP");
        assertThat(scene.vendor()
                        .get(draft + "/answers")
                        .ok()
                        .at("/values/PXP_NI_R")
                        .asText())
                .isEqualTo("10");
    }

    @Test
    void anAnswerThatIsTakenBackGivesWayToTheDefault() {
        String draft = scene.draft();
        JsonNode usual = scene.vendor().get(draft + "/answers").ok().at("/values/PX_TAC");

        assertThat(scene.vendor()
                        .put(draft + "/answers/PX_TAC", "{\"value\": 0.25}")
                        .ok()
                        .at("/values/PX_TAC")
                        .asDouble())
                .isEqualTo(0.25);
        assertThat(scene.vendor()
                        .put(draft + "/answers/PX_TAC", "{\"value\": null}")
                        .ok()
                        .at("/values/PX_TAC"))
                .isEqualTo(usual);
    }

    @Test
    void twoPeopleWhoEditAtOnceLoseNothing() {
        String draft = scene.draft();
        List<String> timers = List.of("PX_TAC", "PX_TWAIT", "PX_TNOAC", "PX_T_RESTART", "PXP_T_GUARD");

        timers.stream()
                .map(it -> CompletableFuture.supplyAsync(
                        () -> scene.vendor().put(draft + "/answers/" + it, Map.of("value", 77)),
                        task -> new Thread(task).start()))
                .toList()
                .forEach(it -> it.join().ok());

        JsonNode values = scene.vendor().get(draft + "/answers").ok().get("values");
        assertThat(timers).allMatch(it -> values.get(it).asInt() == 77);
    }

    @Test
    void anExportedFileImportsAgainAsAnEditorSavesIt() {
        String first = scene.submitted();
        String saved =
                "\uFEFF" + scene.vendor().get(first + "/answers.json").text().replace("\n", "\r\n");

        JsonNode imported =
                scene.vendor().put(scene.draft() + "/answers.json", saved).ok();

        assertThat(imported.get("values"))
                .isEqualTo(scene.vendor().get(first + "/answers").ok().get("values"));
    }

    @Test
    void submittingNeedsACleanReviewAndFreezesTheAnswers() {
        String draft = scene.draft();
        Answered early = scene.vendor().post(draft + "/submit", null);
        assertThat(early.refused(409)).contains("findings");
        assertThat(early.json().findValuesAsText("field")).contains("PXP_SP_IUT");
        assertThat(scene.book(draft, null).refused(409)).contains("draft");

        scene.submit(draft);

        assertThat(scene.vendor()
                        .put(draft + "/answers/PC_BASIC", Map.of("value", false))
                        .refused(409))
                .contains("frozen");
        assertThat(scene.vendor().put(draft + "/answers.json", Scene.answers()).refused(409))
                .contains("frozen");
    }

    @Test
    void anAnswerDoesNotReplaceAColleaguesThatItsAuthorNeverSaw() {
        String timer = scene.draft() + "/answers/PX_TAC";
        scene.vendor().put(timer, Map.of("value", 5)).ok();
        Map<String, Object> sawFive = Map.of("value", 5);
        scene.vendor().put(timer, Map.of("value", "6", "seen", sawFive)).ok();

        assertThat(scene.vendor()
                        .put(timer, Map.of("value", "7", "seen", sawFive))
                        .refused(409))
                .contains("colleague", "\"6");
        scene.vendor().put(timer, Map.of("value", "6,0", "seen", sawFive)).ok();
    }

    @Test
    void aNewVersionStartsFromTheLastOnesAnswers() {
        JsonNode product = scene.product();
        String first = scene.submit(scene.draftOf(product.at("/versions/0/id").asText()));
        String version = scene.vendor()
                .post("/products/" + product.get("id").asText() + "/versions", Map.of("name", "2.0"))
                .ok()
                .at("/versions/1/id")
                .asText();

        JsonNode sheet = scene.vendor().get(scene.draftOf(version) + "/answers").ok();

        assertThat(sheet.get("values"))
                .isEqualTo(scene.vendor().get(first + "/answers").ok().get("values"));
        assertThat(sheet.get("startedFrom").asText()).isEqualTo("1.0");
        assertThat(sheet.get("frozen").asBoolean()).isFalse();
        String strangers = new Scene().draft().replace("/submissions/", "");
        scene.vendor()
                .post("/submissions", Map.of("versionId", version, "suite", Scene.SUITE, "basedOn", strangers))
                .refused(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx", "cfg"})
    void everyFormatCarriesTheAnswersToAnotherSubmission(String format) {
        String first = scene.submitted();
        Answered file = scene.vendor().get(first + "/answers." + format);

        JsonNode imported = scene.vendor()
                .upload("PUT", scene.draft() + "/answers." + format, file.body)
                .ok();

        assertThat(file.header("Content-Disposition")).contains("answers." + format);
        assertThat(imported.get("values"))
                .isEqualTo(scene.vendor().get(first + "/answers").ok().get("values"));
    }

    @Test
    void aTimerOutOfRangeShowsBeforeTheRun() {
        String draft = scene.draftFor("en300443-3");

        JsonNode sheet = scene.vendor()
                .put(draft + "/answers/PX_T308", Map.of("value", 40))
                .ok();

        assertThat(sheet.get("timerFindings").findValuesAsText("item")).containsExactly("PX_T308");
    }
}
