package org.sigcert.portal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.http.WebSocketHandshakeException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.catalog.dispatch.ProbeKey;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.catalog.operator.Prompt;
import org.sigcert.catalog.operator.Reply;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.portal.testing.EventStream;
import org.sigcert.portal.testing.Evidence;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.Scene;
import org.sigcert.portal.testing.ScriptedProbe;

@QuarkusTest
class DispatchTest extends PortalTest {
    private static final Prompt RINGING = new Prompt(7, "hear-ringing", Map.of("line", "1"), "Does it ring?", true);

    private static void assertTurnedAway(String credential) {
        assertThatThrownBy(() -> new ScriptedProbe(credential))
                .cause()
                .isInstanceOfSatisfying(
                        WebSocketHandshakeException.class,
                        it -> assertThat(it.getResponse().statusCode()).isEqualTo(401));
    }

    private static String firstCase(FromPortal.Run order) {
        return Evidence.planOf(order).suite().cases().get(0).id();
    }

    @Test
    void onlyAProbesOwnCredentialOpensTheSocketAndOnlyUntilItIsRevoked() {
        assertTurnedAway("probe-unknown");
        assertTurnedAway(scene.staff().headers().get("Authorization"));
        ScriptedProbe probe = scene.connect();
        String bench = "/benches/" + scene.benchId();
        assertThat(scene.vendor().get(bench).ok().get("online").asBoolean()).isTrue();

        scene.staff().post("/probes/" + scene.probeId() + "/revoke", null).ok();

        assertThat(probe.await(FromPortal.Dismissed.class).permanent()).isTrue();
        assertTurnedAway(scene.credential());
        assertThat(scene.vendor().get(bench).ok().get("online").asBoolean()).isFalse();
    }

    @Test
    void anotherProtocolOrASecondProbeIsDismissed() {
        assertThat(scene.dial(new FromProbe.Hello(99, scene.instance, List.of(), scene.key.publicKey()))
                        .await(FromPortal.Dismissed.class)
                        .reason())
                .contains("protocol 99");
        scene.connect();

        assertThat(scene.dial(new FromProbe.Hello(Wire.VERSION, UUID.randomUUID(), List.of(), scene.key.publicKey()))
                        .await(FromPortal.Dismissed.class)
                        .reason())
                .contains("Another probe");
    }

    @Test
    void aProbeKeepsTheKeyThatItFirstCameWith() {
        scene.connect();

        FromPortal.Dismissed answer = scene.dial(new FromProbe.Hello(
                        Wire.VERSION,
                        scene.instance,
                        List.of(),
                        ProbeKey.generate().publicKey()))
                .await(FromPortal.Dismissed.class);

        assertThat(answer.reason()).contains("not the key");
        assertThat(answer.permanent()).isTrue();
    }

    @Test
    void aProbeNeitherGetsNorTouchesAnothersJob() {
        try (Scene other = new Scene()) {
            ScriptedProbe outsider = other.connect();
            FromPortal.Run order = scene.start(scene.submitted(), scene.connect());

            outsider.say(new FromProbe.CaseFinished(order.job(), firstCase(order), Verdict.PASS, ""));
            outsider.say(new FromProbe.Complete(order.job(), Map.of(), "It broke.", ""));

            assertThat(outsider.catchUp()).noneMatch(FromPortal.Run.class::isInstance);
            assertThat(scene.campaign(order.job()).get("state").asText()).isEqualTo("RUNNING");
            assertThat(scene.campaign(order.job()).at("/counts/pass").asInt()).isZero();
        }
    }

    @Test
    void progressReachesTheBrowserButIsNoResult() throws IOException {
        String submission = scene.submitted();
        ScriptedProbe probe = scene.connect();
        try (EventStream events = new EventStream(scene.vendor(), submission)) {
            FromPortal.Run order = scene.start(submission, probe);
            probe.say(new FromProbe.CaseStarted(order.job(), firstCase(order)));
            probe.say(new FromProbe.CaseFinished(order.job(), firstCase(order), Verdict.PASS, "It said \0."));

            assertThat(events.await("CASE")).contains(firstCase(order));
            JsonNode first = scene.vendor()
                    .get("/campaigns/" + order.job() + "/cases")
                    .ok()
                    .get(0);
            assertThat(first.get("verdict").asText()).isEqualTo("PASS");
            assertThat(first.get("rejudged").asBoolean()).isFalse();
            assertThat(scene.staff()
                            .post(submission + "/approve", Map.of("campaignId", order.job()))
                            .refused(409))
                    .contains("being tested");

            probe.deliver(order.job(), Evidence.of(order), "");
            assertThat(scene.campaign(order.job()).at("/counts/pass").asInt()).isZero();
        }
    }

    @Test
    void liveEventsGoOnAfterTheDatabaseHasHungUp() throws IOException {
        String draft = scene.draft();
        try (EventStream events = new EventStream(scene.vendor(), draft)) {
            Scene.sql("do $$ begin perform pg_terminate_backend(pid) from pg_stat_activity"
                    + " where application_name = 'sigcert' and datname = current_database(); end $$");
            events.await("READY");

            scene.submit(draft);

            assertThat(events.await("SUBMISSION")).contains("\"campaignId\":null");
        }
    }

    @Test
    void aPromptAndItsReplySurviveALostConnection() {
        ScriptedProbe probe = scene.connect();
        UUID job = scene.start(scene.submitted(), probe).job();
        probe.say(new FromProbe.Asked(job, RINGING));
        probe.catchUp();
        probe.drop();
        assertThat(scene.campaign(job).at("/prompts/0/text").asText()).isEqualTo(RINGING.text());

        String reply = "/campaigns/" + job + "/prompts/7/reply";
        assertThat(scene.vendor().post(reply, Map.of("reply", "REFUSED")).ok().get("prompts"))
                .isEmpty();
        assertThat(scene.staff().post(reply, Map.of("reply", "DONE")).refused(409))
                .contains("already replied");

        ScriptedProbe again = scene.connect(job);
        again.say(new FromProbe.Asked(job, RINGING));
        assertThat(again.await(FromPortal.Answered.class)).isEqualTo(new FromPortal.Answered(job, 7, Reply.REFUSED));
    }

    @Test
    void aWithdrawnPromptTakesNoReply() {
        ScriptedProbe probe = scene.connect();
        UUID job = scene.start(scene.submitted(), probe).job();
        probe.say(new FromProbe.Asked(job, RINGING));
        probe.say(new FromProbe.Withdrawn(job, 7));
        probe.catchUp();

        assertThat(scene.campaign(job).get("prompts")).isEmpty();
        assertThat(scene.vendor()
                        .post("/campaigns/" + job + "/prompts/7/reply", Map.of("reply", "DONE"))
                        .refused(409))
                .contains("no longer waiting");
    }

    @Test
    void aCancelOrTheSlotsEndStopsTheRun() {
        ScriptedProbe probe = scene.connect();
        FromPortal.Run first = scene.start(scene.submitted(), probe);
        assertThat(first.millisLeft()).isBetween(1L, Duration.ofMinutes(30).toMillis());
        scene.vendor().post("/campaigns/" + first.job() + "/cancel", null).ok();
        assertThat(probe.await(FromPortal.Stop.class).reason()).contains("cancelled");
        probe.deliver(first.job(), Evidence.of(first), "");

        UUID second = scene.start(scene.submitted(), probe).job();
        Scene.endSlot(second);
        assertThat(probe.await(FromPortal.Stop.class)).isEqualTo(new FromPortal.Stop(second, "The slot ended."));
    }

    @Test
    void aJobIsOfferedAgainOnlyIfTheProbeNeverHadIt() {
        String submission = scene.submitted();
        scene.book(submission, null).ok();
        UUID job = scene.connect().await(FromPortal.Run.class).job();

        ScriptedProbe second = scene.connect();
        assertThat(second.await(FromPortal.Run.class).job()).isEqualTo(job);
        second.say(new FromProbe.Accepted(job));
        second.catchUp();

        assertThat(scene.connect().catchUp()).noneMatch(FromPortal.Run.class::isInstance);
        assertThat(scene.campaign(job).get("state").asText()).isEqualTo("LOST");
        assertThat(scene.state(submission)).isEqualTo("SUBMITTED");
    }

    @Test
    void aProbeThatDiedInMidRunLeavesItsEvidenceButNoResult() {
        FromPortal.Run order = scene.start(scene.submitted(), scene.connect());
        Map<String, byte[]> partial = Map.of("journal.jsonl", Evidence.of(order).get("journal.jsonl"));

        scene.connect(order.job()).deliver(order.job(), partial, "The probe stopped in mid-run.");

        JsonNode campaign = scene.campaign(order.job());
        assertThat(campaign.get("state").asText()).isEqualTo("LOST");
        assertThat(campaign.get("note").asText()).isEqualTo("The probe stopped in mid-run.");
        assertThat(campaign.get("outcome").isNull()).isTrue();
        assertThat(campaign.get("evidence").valueStream().map(JsonNode::asText))
                .containsExactly("journal.jsonl", "seal.json");
    }

    @Test
    void anUploadResumesAndARepeatedPieceCountsOnce() {
        ScriptedProbe probe = scene.connect();
        FromPortal.Run order = scene.start(scene.submitted(), probe);
        Map<String, byte[]> evidence = Evidence.of(order);
        List<FromProbe.Piece> pieces = ScriptedProbe.pieces(order.job(), evidence);
        List<Integer> acknowledged = new ArrayList<>();
        for (int number : List.of(0, 1, 1, 3)) {
            probe.say(pieces.get(number));
            acknowledged.add(probe.nextPiece());
        }
        probe.drop();

        assertThat(acknowledged).containsExactly(1, 2, 2, 2);
        assertThat(scene.connect(order.job()).deliver(order.job(), evidence, ""))
                .contains("re-judged");
        evidence.forEach(
                (name, data) -> assertThat(scene.vendor().get("/campaigns/" + order.job() + "/evidence/" + name).body)
                        .isEqualTo(data));
    }
}
