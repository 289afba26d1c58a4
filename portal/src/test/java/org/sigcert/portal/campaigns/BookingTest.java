package org.sigcert.portal.campaigns;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.portal.testing.Evidence;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.Scene;
import org.sigcert.portal.testing.ScriptedProbe;

@QuarkusTest
class BookingTest extends PortalTest {
    private final Instant tomorrow = Instant.now().plus(Duration.ofDays(1)).truncatedTo(ChronoUnit.HOURS);

    @Inject
    Overdue overdue;

    @Test
    void ofFiftyRequestsForOneSlotExactlyOneWins() throws Exception {
        scene.benchId();
        String version = scene.product().at("/versions/0/id").asText();
        List<Callable<Integer>> requests = new ArrayList<>();
        for (int i = 0; i < 50; i++) {
            String submission = scene.submit(scene.draftOf(version));
            Instant start = tomorrow.plusSeconds(i);
            requests.add(() -> scene.book(submission, start).status);
        }
        ExecutorService threads = Executors.newFixedThreadPool(requests.size());
        List<Integer> statuses = new ArrayList<>();
        for (var answer : threads.invokeAll(requests)) {
            statuses.add(answer.get());
        }
        threads.shutdown();

        assertThat(statuses).containsOnly(201, 409).containsOnlyOnce(201);
    }

    @Test
    void slotsMayTouchAndCancellingFreesOne() {
        String first = scene.submitted();
        String campaign = "/campaigns/" + scene.book(first, tomorrow).id();
        scene.book(scene.submitted(), tomorrow.plus(Duration.ofMinutes(30))).ok();
        String rival = scene.submitted();
        assertThat(scene.book(rival, tomorrow.minus(Duration.ofMinutes(29))).refused(409))
                .contains("already booked for some");
        assertThat(scene.book(first, tomorrow.plus(Duration.ofDays(1))).refused(409))
                .contains("The submission is already booked");

        scene.vendor().post(campaign + "/cancel", null).ok();

        assertThat(scene.state(campaign)).isEqualTo("CANCELLED");
        assertThat(scene.state(first)).isEqualTo("SUBMITTED");
        scene.book(rival, tomorrow).ok();
    }

    @Test
    void anotherVendorSeesOnlyThatTheBenchIsBusy() {
        String campaign = scene.book(scene.submitted(), tomorrow).id();
        String busy = "/benches/" + scene.benchId() + "/busy";

        assertThat(scene.vendor().get(busy).ok().at("/0/id").asText()).isEqualTo(campaign);
        assertThat(new Scene().vendor().get(busy).text())
                .isEqualTo(
                        "[{\"kind\":\"BOOKED\",\"start\":\"%s\",\"end\":\"%s\",\"id\":null,\"submissionId\":null,\"title\":\"\"}]",
                        tomorrow, tomorrow.plusSeconds(1800));
        assertThat(scene.vendor().get(busy + "?to=" + tomorrow).ok()).isEmpty();
    }

    @Test
    void aSlotIsNeitherPastNorFarOff() {
        String submission = scene.submitted();

        assertThat(scene.book(submission, tomorrow.minus(Duration.ofDays(2))).refused(400))
                .contains("past");
        assertThat(scene.book(submission, tomorrow.plus(Duration.ofDays(400))).refused(400))
                .contains("year");
    }

    @Test
    void aSlotThatNoProbeTookIsMissed() {
        String submission = scene.submitted();
        UUID job = UUID.fromString(scene.book(submission, null).id());

        Scene.endSlot(job);
        overdue.sweep();

        assertThat(scene.state("/campaigns/" + job)).isEqualTo("MISSED");
        assertThat(scene.state(submission)).isEqualTo("SUBMITTED");
    }

    @Test
    void revokingAProbeEndsItsCampaignAndClosesItsBench() {
        String submission = scene.submitted();
        UUID job = scene.start(submission, scene.connect()).job();

        scene.staff().post("/probes/" + scene.probeId() + "/revoke", null).ok();
        overdue.sweep();

        assertThat(scene.state("/campaigns/" + job)).isEqualTo("LOST");
        assertThat(scene.book(submission, null).refused(409)).contains("out of service");
    }

    @Test
    void aProbeThatStaysAwayLosesTheBenchButItsEvidenceIsStillJudged() {
        String submission = scene.submitted();
        ScriptedProbe probe = scene.connect();
        FromPortal.Run order = scene.start(submission, probe);
        probe.drop();

        Scene.endSlot(order.job());
        Scene.sql("update probe set last_seen_at = now() - interval '1 hour' where id = '" + scene.probeId() + "'");
        overdue.sweep();
        assertThat(scene.state("/campaigns/" + order.job())).isEqualTo("LOST");
        assertThat(scene.state(submission)).isEqualTo("SUBMITTED");

        scene.connect(order.job()).deliver(order.job(), Evidence.of(order), "");
        assertThat(scene.state("/campaigns/" + order.job())).isEqualTo("FINISHED");
        assertThat(scene.state(submission)).isEqualTo("IN_REVIEW");
    }
}
