package org.sigcert.portal.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.Scene;
import org.sigcert.portal.testing.ScriptedProbe;
import org.sigcert.portal.testing.User;

@QuarkusTest
class RegistryTest extends PortalTest {
    private static JsonNode shown(String key) {
        return User.ANONYMOUS.get("/documents/" + key).ok();
    }

    private JsonNode issue(String version, ScriptedProbe probe) {
        String submission = scene.submit(scene.draftOf(version));
        return scene.issue(submission, scene.finish(submission, probe));
    }

    @Test
    void aReportIsPublishedSummedUpSupersededAndWithdrawnWithoutEverChanging() {
        ScriptedProbe probe = scene.connect();
        JsonNode product = scene.product();
        String version = product.at("/versions/0/id").asText();
        JsonNode first = issue(version, probe);
        String number = first.get("number").asText();
        String path = "/reports/" + first.get("id").asText();

        assertThat(shown(number).get("status").asText()).isEqualTo("VALID");
        assertThat(shown(number).toString())
                .doesNotContain(
                        product.get("name").asText(),
                        scene.organisation,
                        first.get("outcome").asText(),
                        "300");
        assertThat(shown(number.toLowerCase(Locale.ROOT).replace('0', 'o').replace("-", "%20")))
                .isEqualTo(shown(first.get("sha256").asText()));
        for (String guess : List.of(number.substring(0, number.length() - 1), "%25", "%00", "0".repeat(64))) {
            assertThat(User.ANONYMOUS.get("/documents/" + guess).status)
                    .as(guess)
                    .isIn(400, 404);
        }
        scene.vendor()
                .put(path + "/publication", Map.of("product", true, "outcome", false))
                .ok();
        assertThat(shown(number).at("/product/name")).isEqualTo(product.get("name"));
        assertThat(shown(number).get("outcomes")).isEmpty();

        JsonNode system = scene.staff().post(path + "/system-report", null).ok().at("/attestations/0");
        String systemNumber = system.get("number").asText();
        assertThat(Scene.verify(scene.vendor()
                                .get(path + "/attestations/" + system.get("id").asText())
                                .body)
                        .holds())
                .isTrue();
        assertThat(shown(systemNumber).get("status").asText()).isEqualTo("VALID");
        assertThat(scene.vendor().get("/reports?q=" + systemNumber).ok().findValuesAsText("number"))
                .containsExactly(number);

        JsonNode second = issue(version, probe);
        String later = second.get("number").asText();
        assertThat(shown(systemNumber).get("status").asText()).isEqualTo("SUPERSEDED");
        scene.staff()
                .post(path + "/supersede", Map.of("successor", number, "reason", "Why."))
                .refused(400);
        scene.staff()
                .post(path + "/supersede", Map.of("successor", later, "reason", "Tested again."))
                .ok();
        assertThat(shown(number).get("status").asText()).isEqualTo("SUPERSEDED");
        assertThat(shown(number).toString()).doesNotContain(later, "Tested again.");
        scene.vendor()
                .put(
                        "/reports/" + second.get("id").asText() + "/publication",
                        Map.of("product", false, "outcome", true))
                .ok();
        assertThat(shown(number).get("successor").asText()).isEqualTo(later);

        scene.staff().post(path + "/withdraw", Map.of("reason", "")).refused(400);
        User.inRole("staff", scene.organisation)
                .post(path + "/withdraw", Map.of("reason", "Why."))
                .refused(403);
        scene.staff()
                .post(path + "/withdraw", Map.of("reason", "The wrong unit."))
                .ok();
        assertThat(List.of(shown(number), shown(systemNumber)))
                .allMatch(it -> it.get("status").asText().equals("WITHDRAWN"));
        assertThat(scene.vendor().get("/reports?status=VALID").ok().findValuesAsText("number"))
                .containsExactly(later);

        User auditor = User.inRole("auditor");
        assertThat(auditor.get(path + "/history").ok().at("/items/0/detail").asText())
                .isEqualTo("The wrong unit.");
        assertThat(Wire.sha256(auditor.get(path + "/report.pdf").body))
                .isEqualTo(first.get("sha256").asText());
        assertThat(auditor.get(path + "/evidence/seal.json")
                        .json()
                        .get("publicKey")
                        .asText())
                .isEqualTo(scene.key.publicKey());
        assertThatThrownBy(() -> Scene.sql("update issued_file set pdf = ''")).hasStackTraceContaining("append-only");
    }
}
