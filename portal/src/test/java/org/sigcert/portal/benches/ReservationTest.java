package org.sigcert.portal.benches;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sigcert.portal.testing.Answered;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.Scene;

@QuarkusTest
class ReservationTest extends PortalTest {
    private final Scene rival = new Scene();
    private final Instant today = Instant.now().truncatedTo(ChronoUnit.SECONDS);

    private String bench() {
        return "/benches/" + scene.benchId();
    }

    private Instant inDays(int days) {
        return today.plus(Duration.ofDays(days));
    }

    private Map<String, Object> slot(int days) {
        return Map.of("benchId", scene.benchId(), "start", inDays(days).toString(), "minutes", 5);
    }

    private Answered reserve(Map<String, Object> input) {
        return scene.staff().put(bench() + "/reservation", input);
    }

    @Test
    void onlyTheHolderBooksAReservedBenchOrMovesOntoIt() {
        String ours = scene.submitted();
        String theirs = rival.submitted();
        String elsewhere = rival.book(rival.submitted(), inDays(1)).id();
        assertThat(reserve(Map.of("organisation", scene.organisation)).status).isEqualTo(204);

        assertThat(rival.vendor().post(theirs + "/campaigns", slot(1)).refused(409))
                .contains("another vendor's equipment");
        assertThat(rival.vendor()
                        .post(theirs + "/campaigns", Map.of("benchId", scene.benchId(), "minutes", 5, "practice", true))
                        .refused(409))
                .contains("another vendor's equipment");
        assertThat(rival.vendor()
                        .put("/campaigns/" + elsewhere + "/slot", slot(300))
                        .refused(409))
                .contains("another vendor's equipment");
        scene.vendor().post(ours + "/campaigns", slot(1)).ok();

        assertThat(scene.staff().call("DELETE", bench() + "/reservation", null).status)
                .isEqualTo(204);
        rival.vendor().post(theirs + "/campaigns", slot(2)).ok();
        assertThat(scene.staff().get(bench() + "/history").text())
                .contains("reserved the bench", "ended the reservation");
    }

    @Test
    void othersLearnThatABenchIsReservedButNotForWhom() {
        scene.product();
        reserve(Map.of("organisation", scene.organisation, "until", inDays(3).toString()));

        assertThat(scene.vendor()
                        .get(bench())
                        .ok()
                        .at("/reservation/organisation/alias")
                        .asText())
                .isEqualTo(scene.organisation);
        assertThat(rival.vendor().get(bench()).text())
                .contains(inDays(3).toString())
                .doesNotContain(scene.organisation);
    }

    @Test
    void aReservationCannotCoverAnothersBookingButMayEndBeforeIt() {
        scene.product();
        rival.vendor().post(rival.submitted() + "/campaigns", slot(5)).ok();

        assertThat(reserve(Map.of("organisation", scene.organisation)).refused(409))
                .contains("First move or cancel");
        assertThat(reserve(Map.of(
                                "organisation",
                                scene.organisation,
                                "until",
                                inDays(3).toString()))
                        .status)
                .isEqualTo(204);

        rival.vendor().post(rival.submitted() + "/campaigns", slot(2)).refused(409);
        rival.vendor().post(rival.submitted() + "/campaigns", slot(3)).ok();
    }

    @Test
    void aReservationNeedsAKnownOrganisationAndAnEndInTheFuture() {
        scene.product();

        assertThat(reserve(Map.of("organisation", "nobody")).refused(400)).contains("no such organisation");
        assertThat(reserve(Map.of(
                                "organisation",
                                scene.organisation,
                                "until",
                                inDays(-1).toString()))
                        .refused(400))
                .contains("next ten years");
    }
}
