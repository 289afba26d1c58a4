package org.sigcert.portal.benches;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.sigcert.catalog.dispatch.CheckedLink;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.portal.testing.Answered;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.Scene;
import org.sigcert.portal.testing.ScriptedProbe;

@QuarkusTest
class BenchTest extends PortalTest {
    private String refusalOf(String field, Object value) {
        Map<String, Object> input = scene.benchInput();
        input.put(field, value);
        Answered answer = scene.staff().post("/benches", input);
        assertThat(answer.json().at("/errors/0/field").asText())
                .as("%s", answer)
                .isEqualTo(field);
        return answer.refused(400);
    }

    @Test
    void aBenchMustBeAbleToCarryItsSuites() {
        assertThat(refusalOf("links", Map.of("trunk", "m3ua+tcp://127.0.0.1:2905")))
                .contains("\"access\"");
        assertThat(refusalOf("links", Map.of("trunk", "127.0.0.1"))).contains("LAYER+TRANSPORT");
        assertThat(refusalOf("suites", List.of("en0"))).contains("en0");
        assertThat(refusalOf("upperTester", "somewhere")).contains("URL");
        assertThat(refusalOf("minimumSilence", 0)).contains("0.001");
        assertThat(refusalOf("probeId", UUID.randomUUID())).contains("no such probe");
        assertThat(refusalOf("simulated", null)).contains("must not be null");
    }

    @Test
    void onlyStaffSeeWhereTheProbeIsAimed() {
        String bench = "/benches/" + scene.benchId();

        assertThat(scene.staff().get(bench).ok().at("/wiring/links/trunk").asText())
                .isEqualTo("m3ua+tcp://127.0.0.1:2905");
        assertThat(scene.vendor().get(bench).text()).doesNotContain("127.0.0.1");
        assertThat(scene.vendor().get("/benches?size=200&suite=" + Scene.SUITE).text())
                .contains(scene.benchId())
                .doesNotContain("127.0.0.1");
        assertThat(scene.vendor().get("/benches?suite=en0").ok().get("items")).isEmpty();
    }

    @Test
    void aCredentialIsShownOnceAndStoredHashed() {
        String credential = scene.credential();
        Object row = QuarkusTransaction.requiringNew()
                .call(() -> Panache.getEntityManager()
                        .createNativeQuery("select cast(p as text) from probe p where id = '" + scene.probeId() + "'")
                        .getSingleResult());

        assertThat(row.toString()).contains(Probe.hash(credential)).doesNotContain(credential);
        assertThat(scene.staff().get("/probes?size=200").text())
                .contains(scene.probeId())
                .doesNotContain(credential);
    }

    @Test
    void aLinkCheckIsRelayedToTheProbeUnlessItIsAwayOrBusy() {
        String check = "/benches/" + scene.benchId() + "/link-check";
        assertThat(scene.staff().post(check, Map.of()).refused(409)).contains("not connected");
        ScriptedProbe probe = scene.connect();
        scene.book(scene.submitted(), Instant.now().plus(Duration.ofDays(1))).ok();

        var asked = CompletableFuture.supplyAsync(() -> scene.staff().post(check, Map.of()));
        FromPortal.CheckLinks order = probe.await(FromPortal.CheckLinks.class);
        var step = new CheckedLink.CheckedLayer("lapd", false, "No TEI was assigned.");
        probe.say(new FromProbe.LinksChecked(
                order.check(), List.of(new CheckedLink("access", "here", false, List.of(step))), ""));

        assertThat(order.answersJson()).contains("PXP_SP_IUT");
        assertThat(asked.join().ok().get("ok").asBoolean()).isFalse();
        assertThat(asked.join().ok().at("/links/0/steps/0/detail").asText()).isEqualTo(step.detail());

        scene.start(scene.submitted(), probe);
        assertThat(scene.staff().post(check, Map.of()).refused(409)).contains("campaign is running");
    }
}
