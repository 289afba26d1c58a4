package org.sigcert.portal.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.catalog.dispatch.ProbeKey;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.forms.Answer;
import org.sigcert.forms.Answers;
import org.sigcert.portal.testing.Evidence;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.ScriptedProbe;

@QuarkusTest
class ExaminationTest extends PortalTest {
    private String submission;
    private ScriptedProbe probe;
    private FromPortal.Run order;
    private Plan plan;

    @BeforeEach
    void startACampaign() {
        submission = scene.submitted();
        probe = scene.connect();
        order = scene.start(submission, probe);
        plan = Evidence.planOf(order);
    }

    private void assertRefused(Map<String, byte[]> evidence, String cause) {
        assertThat(probe.deliver(order.job(), evidence, "")).contains("refused", cause);
        assertThat(scene.campaign(order.job()).get("state").asText()).isEqualTo("REFUSED");
        assertThat(scene.campaign(order.job()).get("outcome").isNull()).isTrue();
        assertThat(scene.state(submission)).isEqualTo("SUBMITTED");
    }

    private Map<String, byte[]> edited(String file, UnaryOperator<String> edit) {
        Map<String, byte[]> evidence = Evidence.of(plan);
        String text = new String(evidence.get(file), StandardCharsets.ISO_8859_1);
        evidence.put(file, edit.apply(text).getBytes(StandardCharsets.ISO_8859_1));
        return evidence;
    }

    @Test
    void soundEvidenceShowsEachCasesMessages() {
        probe.deliver(order.job(), Evidence.of(plan), "");
        String campaign = "/campaigns/" + order.job();
        JsonNode run = scene.vendor()
                .get(campaign + "/cases")
                .ok()
                .valueStream()
                .filter(it -> !it.get("verdict").asText().equals("NOT_SELECTED"))
                .findFirst()
                .orElseThrow();

        JsonNode first = scene.vendor()
                .get(campaign + "/cases/" + run.get("id").asText())
                .ok()
                .at("/runs/0/messages/0");

        assertThat(run.get("rejudged").asBoolean()).isTrue();
        assertThat(first.get("name").asText()).isEqualTo("IAM");
        assertThat(first.get("phase").asText()).isEqualTo("preamble");
        assertThat(first.get("fromEquipment").asBoolean()).isFalse();
        assertThat(first.get("tree").findValuesAsText("value")).anyMatch(it -> it.contains("5551234"));
        assertThat(scene.vendor().get(campaign + "/evidence/junit.xml").text())
                .contains(run.get("id").asText());
    }

    @Test
    void evidenceSignedWithAnotherKeyIsRefused() {
        probe.key = ProbeKey.generate();

        assertRefused(Evidence.of(plan), "not signed with the probe's key");
    }

    @Test
    void aVerdictThatTheProbeImprovedIsRefused() {
        assertRefused(edited("result.json", it -> it.replaceFirst("\"(INCONC|FAIL)\"", "\"PASS\"")), "does not follow");
    }

    @Test
    void anOutcomeThatTheProbeImprovedIsRefused() {
        assertRefused(
                edited("result.json", it -> it.replaceFirst("INCOMPLETE|DOES_NOT_CONFORM", "CONFORMS")),
                "does not follow");
    }

    @Test
    void aResultThatIsNoResultIsRefused() {
        assertRefused(edited("result.json", it -> "{}"), "cannot be read");
    }

    @Test
    void aJournalThatWasCutShortIsRefused() {
        assertRefused(edited("journal.jsonl", it -> it.substring(0, it.indexOf('\n', it.length() / 2) + 1)), "journal");
    }

    @Test
    void aTraceThatWasChangedIsRefused() {
        assertRefused(edited("trace.pcapng", it -> it.replaceFirst("\\x55\\x15\\x32", "UUU")), "trace");
    }

    @Test
    void aRunWithOtherAnswersIsRefused() {
        Answers other = plan.answers().with("PXP_AUTO_ACM", new Answer.YesNo(true));
        assertRefused(
                Evidence.of(new Plan(plan.suite(), other, List.of(), plan.minimumSilence(), true)), "other answers");
    }

    @Test
    void aRunOfSomeCasesIsRefused() {
        List<String> one = List.of(plan.suite().cases().get(0).id());
        assertRefused(
                Evidence.of(new Plan(plan.suite(), plan.answers(), one, plan.minimumSilence(), true)), "only some");
    }

    @Test
    void aRunWithAShorterSilenceIsRefused() {
        assertRefused(
                Evidence.of(new Plan(plan.suite(), plan.answers(), List.of(), Duration.ofMillis(1), true)), "silence");
    }

    @Test
    void aSimulatorPassedOffAsEquipmentIsRefused() {
        assertRefused(
                Evidence.of(new Plan(plan.suite(), plan.answers(), List.of(), plan.minimumSilence(), false)),
                "real equipment");
    }

    @Test
    void piecesThatAreNotWhatWasSentAreRefused() {
        probe.say(ScriptedProbe.pieces(order.job(), Evidence.of(plan)).get(0));
        probe.say(new FromProbe.Complete(order.job(), Map.of("result.json", Wire.sha256(new byte[0])), "", ""));

        assertThat(probe.await(FromPortal.Settled.class).note()).contains("not what the probe says it sent");
    }

    @Test
    void aFileThatIsNoEvidenceIsRefused() {
        probe.say(new FromProbe.Piece(order.job(), 0, "junit.xml", ""));

        assertThat(probe.await(FromPortal.Settled.class).note()).contains("no part of any evidence");
    }

    @Test
    void changingTheBenchInMidRunDoesNotChangeWhatWasOrdered() {
        Map<String, Object> changed = scene.benchInput();
        changed.put("simulated", false);
        scene.staff().put("/benches/" + scene.benchId(), changed).ok();

        assertThat(probe.deliver(order.job(), Evidence.of(plan), "")).contains("re-judged");
        assertThat(scene.campaign(order.job()).get("simulated").asBoolean()).isTrue();
    }
}
