package org.sigcert.portal.perimeter;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.portal.testing.Answered;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.Scene;
import org.sigcert.portal.testing.ScriptedProbe;
import org.sigcert.portal.testing.User;

/** Each of the portal's limits, just under and just over. */
@QuarkusTest
class LimitsTest extends PortalTest {
    @Inject
    RateLimit rate;

    @Test
    void theSizeOfABody() {
        String body = "{\"name\": \"Large\", \"version\": \"1\"}";
        String largest = body + " ".repeat((2 << 20) - body.length());

        assertThat(scene.vendor().post("/products", largest + " ").refused(413)).contains("2 MiB");
        assertThat(scene.vendor().post("/products", largest).status).isEqualTo(201);
    }

    @ParameterizedTest
    @CsvSource({"32, is not a field", "33, nested more than 32 deep"})
    void theNestingOfABody(int depth, String refusal) {
        String body = "{\"deep\": " + "[".repeat(depth - 1) + "]".repeat(depth - 1) + "}";

        assertThat(scene.vendor().post("/products", body).refused(400)).contains(refusal);
    }

    @Test
    void theRateOfOneAddress() {
        String address = "127.0.0.77";
        User client = User.ANONYMOUS.with("X-Forwarded-For", address);
        User.ANONYMOUS.get("/me");
        IntStream.range(1, rate.most()).forEach(it -> rate.admits(address));

        assertThat(client.get("/suites").status).isEqualTo(200);
        Answered refused = client.get("/suites");

        assertThat(refused.refused(429)).contains("requests a minute");
        assertThat(refused.header("Retry-After")).isEqualTo("60");
        assertThat(User.ANONYMOUS.get("/suites").status).isEqualTo(200);
        assertThat(client.send("GET", User.site("/q/health/live"), null).status).isEqualTo(200);
    }

    @Test
    void theRateIsCountedAnewAfterAMinute() {
        AtomicLong nanos = new AtomicLong();
        RateLimit one = new RateLimit(1, nanos::get);
        assertThat(one.admits("a")).isTrue();

        nanos.set(RateLimit.WINDOW.toNanos() - 1);
        assertThat(one.admits("a")).isFalse();
        nanos.incrementAndGet();
        assertThat(one.admits("a")).isTrue();
    }

    @Test
    void theSizeOfAPage() {
        assertThat(scene.vendor().get("/products?size=200").status).isEqualTo(200);
        assertThat(scene.vendor().get("/products?size=201").refused(400)).contains("200");
    }

    @Test
    void theLengthOfASlot() {
        String campaigns = scene.submitted() + "/campaigns";

        assertThat(scene.vendor()
                        .post(campaigns, Map.of("benchId", scene.benchId(), "minutes", 1441))
                        .refused(400))
                .contains("1440");
        assertThat(scene.vendor().post(campaigns, Map.of("benchId", scene.benchId(), "minutes", 1440)).status)
                .isEqualTo(201);
    }

    @Test
    void theSizeOfAPiece() {
        ScriptedProbe probe = scene.connect();
        UUID job = scene.start(scene.submitted(), probe).job();

        probe.say(piece(job, 0, Wire.PIECE_SIZE));
        assertThat(probe.nextPiece()).isEqualTo(1);
        probe.say(piece(job, 1, Wire.PIECE_SIZE + 1));
        assertThat(probe.await(FromPortal.Settled.class).note()).contains("refused");
    }

    @Test
    void theNumberOfPieces() {
        ScriptedProbe probe = scene.connect();
        UUID job = scene.start(scene.submitted(), probe).job();
        Scene.sql("insert into evidence_piece (campaign_id, number, file, data) select '" + job
                + "', n, 'links.pcapng', '' from generate_series(0, 2046) n");

        probe.say(piece(job, 2047, 1));
        assertThat(probe.nextPiece()).isEqualTo(2048);
        probe.say(piece(job, 2048, 1));
        assertThat(probe.await(FromPortal.Settled.class).note()).contains("larger than 256 MiB");
    }

    private static FromProbe.Piece piece(UUID job, int number, int octets) {
        return new FromProbe.Piece(
                job, number, "links.pcapng", Base64.getEncoder().encodeToString(new byte[octets]));
    }
}
