package org.sigcert.portal.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.portal.testing.EventStream;
import org.sigcert.portal.testing.Evidence;
import org.sigcert.portal.testing.MemoryDirectory;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.Scene;
import org.sigcert.portal.testing.ScriptedProbe;
import org.sigcert.portal.testing.User;

@QuarkusTest
class TokenTest extends PortalTest {
    private final String tokens = "/organisations/" + scene.organisation + "/tokens";

    @Test
    void aScriptUploadsAnswersBooksFollowsAndFetchesResults() throws IOException {
        User script = scene.token("READ", "ANSWER", "BOOK");
        ScriptedProbe probe = scene.connect();

        JsonNode product = script.post("/products", Map.of("name", "Exchange", "version", "1"))
                .ok();
        String submission = "/submissions/"
                + script.post("/submissions", Map.of("versionId", product.at("/versions/0/id"), "suite", Scene.SUITE))
                        .id();
        script.put(submission + "/answers.json", Scene.answers()).ok();
        script.post(submission + "/submit", null).ok();
        try (EventStream events = new EventStream(script, submission)) {
            String campaign = script.post(submission + "/campaigns", Map.of("benchId", scene.benchId(), "minutes", 5))
                    .id();
            assertThat(events.await("CAMPAIGN")).contains(campaign);
        }
        FromPortal.Run order = probe.await(FromPortal.Run.class);
        probe.deliver(order.job(), Evidence.of(order), "");

        assertThat(product.at("/organisation/name").asText()).isEqualTo("Société " + scene.organisation);
        assertThat(script.get("/campaigns/" + order.job() + "/evidence/junit.xml")
                        .text())
                .contains("<testsuite");
        assertThat(script.get(submission + "/history").text()).contains("vendor's token");
        assertThat(scene.vendor().get(tokens).ok().at("/items/0/lastUsedAt").isNull())
                .isFalse();
    }

    @Test
    void aTokenHasOnlyItsScopesAndItsOrganisation() {
        String submission = scene.submitted();
        Map<String, Object> booking = Map.of("benchId", scene.benchId(), "minutes", 5);
        User all = scene.token("READ", "ANSWER", "BOOK");

        assertThat(scene.token("READ", "ANSWER")
                        .post(submission + "/campaigns", booking)
                        .refused(403))
                .contains("BOOK");
        assertThat(scene.token("READ", "BOOK")
                        .put(scene.draft() + "/answers.json", Scene.answers())
                        .refused(403))
                .contains("ANSWER");
        assertThat(scene.token("ANSWER", "BOOK").get(submission).refused(403)).contains("READ");
        assertThat(all.post(tokens, Map.of("name", "More", "scopes", List.of("READ"), "days", 9))
                        .refused(403))
                .contains("token cannot");
        assertThat(all.post("/organisations", Map.of("name", "Mine")).refused(403))
                .contains("token cannot");
        all.get("/benches/" + scene.benchId() + "/history").refused(403);
        all.get(new Scene().draft()).refused(404);
    }

    @Test
    void aTokenEndsWithItsMakersAccountAndWaitsWhileThatCannotBeChecked() {
        User script = scene.token("READ");

        MemoryDirectory.UNREACHABLE.add(scene.organisation);
        assertThat(script.get("/products").refused(503)).contains("sign-in service");

        MemoryDirectory.UNREACHABLE.remove(scene.organisation);
        MemoryDirectory.DISABLED.add(scene.organisation);
        script.get("/products").refused(401);
    }

    @Test
    void aRevokedExpiredOrUnknownTokenIsRefusedAndNoneIsShownAgain() {
        User revoked = scene.token("READ");
        JsonNode listed = scene.vendor().get(tokens).ok();
        revoked.get("/products").ok();
        assertThat(listed.toString()).doesNotContain(ApiToken.PREFIX);

        scene.vendor()
                .post(tokens + "/" + listed.at("/items/0/id").asText() + "/revoke", null)
                .ok();
        revoked.get("/products").refused(401);

        User expired = scene.token("READ");
        Scene.sql("update api_token set expires_at = now() - interval '1 minute' where organisation_alias = '"
                + scene.organisation + "'");
        expired.get("/products").refused(401);
        User.ANONYMOUS
                .with("Authorization", "Bearer sigcert_unknown")
                .get("/products")
                .refused(401);
    }
}
