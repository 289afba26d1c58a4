package org.sigcert.portal.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.catalog.operator.Prompt;
import org.sigcert.portal.testing.Answered;
import org.sigcert.portal.testing.Captures;
import org.sigcert.portal.testing.Evidence;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.Scene;
import org.sigcert.portal.testing.ScriptedProbe;
import org.sigcert.portal.testing.User;

/** Walks every route of the OpenAPI document as every kind of user. A route without a rule here fails the test. */
@QuarkusTest
class AccessRulesTest extends PortalTest {
    /** After each route: anonymous, the owner, another vendor, staff, an auditor. "in" is let through. */
    private static final String RULES = """
            GET  /me                                        401 in  in  in  in
            GET  /suites                                    in  in  in  in  in
            GET  /suites/{suite}                            in  in  in  in  in
            GET  /suites/{suite}/cases                      in  in  in  in  in
            GET  /suites/{suite}/cases/{case}               in  in  in  in  in
            GET  /suites/{suite}/proforma                   in  in  in  in  in
            GET  /organisations                             401 403 403 in  403
            POST /organisations                             401 in  in  403 403
            GET  /organisations/{alias}/members             401 in  404 403 403
            DELETE /organisations/{alias}/members/{member}    401 in  404 403 403
            GET  /organisations/{alias}/invitations         401 in  404 403 403
            POST /organisations/{alias}/invitations         401 in  404 403 403
            DELETE /organisations/{alias}/invitations/{id}    401 in  404 403 403
            POST /invitations/look-up                       in  in  in  in  in
            POST /invitations/accept                        401 in  in  403 403
            GET  /organisations/{alias}/tokens              401 in  404 403 403
            POST /organisations/{alias}/tokens              401 in  404 403 403
            POST /organisations/{alias}/tokens/{id}/revoke  401 in  404 403 403
            GET  /products                                  401 in  in  in  403
            POST /products                                  401 in  in  403 403
            GET  /products/{id}                             401 in  404 in  403
            POST /products/{id}/versions                    401 in  404 403 403
            GET  /submissions                               401 in  in  in  403
            POST /submissions                               401 in  404 403 403
            GET  /submissions/{id}                          401 in  404 in  403
            GET  /submissions/{id}/answers                  401 in  404 in  403
            PUT  /submissions/{id}/answers/{item}           401 in  404 403 403
            GET  /submissions/{id}/answers.{format}         401 in  404 in  403
            PUT  /submissions/{id}/answers.{format}         401 in  404 403 403
            POST /submissions/{id}/submit                   401 in  404 403 403
            POST /submissions/{id}/estimate                 401 in  404 in  403
            GET  /submissions/{id}/captures                 401 in  404 in  403
            POST /submissions/{id}/captures                 401 in  404 403 403
            GET  /submissions/{id}/captures/{capture}       401 in  404 in  403
            GET  /submissions/{id}/captures/{capture}/file  401 in  404 in  403
            DELETE /submissions/{id}/captures/{capture}       401 in  404 403 403
            GET  /submissions/{id}/history                  401 in  404 in  403
            GET  /submissions/{id}/events                   401 in  404 in  403
            GET  /submissions/{id}/campaigns                401 in  404 in  403
            POST /submissions/{id}/campaigns                401 in  404 403 403
            POST /submissions/{id}/approve                  401 403 403 in  403
            POST /submissions/{id}/return                   401 403 403 in  403
            GET  /submissions/{id}/review                   401 in  404 in  403
            POST /submissions/{id}/overrule                 401 403 403 in  403
            POST /submissions/{id}/sign                     401 403 403 in  403
            GET  /submissions/{id}/comments                 401 in  404 in  403
            POST /submissions/{id}/comments                 401 in  404 in  403
            GET  /review-queue                              401 403 403 in  403
            GET  /campaigns/{id}                            401 in  404 in  403
            GET  /campaigns/{id}/cases                      401 in  404 in  403
            GET  /campaigns/{id}/cases/{case}               401 in  404 in  403
            GET  /campaigns/{id}/evidence/{file}            401 in  404 in  403
            POST /campaigns/{id}/cancel                     401 in  404 in  403
            GET  /campaigns                                 401 in  in  in  403
            PUT  /campaigns/{id}/slot                       401 in  404 in  403
            GET  /campaigns/{id}/booking.ics                401 in  404 in  403
            POST /campaigns/{id}/prompts/{promptId}/reply   401 in  404 in  403
            GET  /reports                                   401 in  in  in  in
            GET  /reports/{id}                              401 in  404 in  in
            GET  /reports/{id}/report.pdf                   401 in  404 in  in
            GET  /reports/{id}/history                      401 in  404 in  in
            GET  /reports/{id}/evidence/{file}              401 in  404 in  in
            GET  /reports/{id}/attestations/{attestationId} 401 in  404 in  in
            PUT  /reports/{id}/publication                  401 in  404 403 403
            POST /reports/{id}/withdraw                     401 403 403 in  403
            POST /reports/{id}/supersede                    401 403 403 in  403
            POST /reports/{id}/system-report                401 403 403 in  403
            GET  /documents/{key}                           in  in  in  in  in
            GET  /audit-log                                 401 403 403 in  in
            GET  /audit-log/audit-log.jsonl                 401 403 403 in  in
            GET  /benches                                   401 in  in  in  403
            POST /benches                                   401 403 403 in  403
            GET  /benches/{id}                              401 in  in  in  403
            PUT  /benches/{id}                              401 403 403 in  403
            GET  /benches/{id}/busy                         401 in  in  in  403
            GET  /benches/{id}/history                      401 403 403 in  403
            POST /benches/{id}/link-check                   401 403 403 in  403
            DELETE /benches/{id}/maintenance/{block}          401 403 403 in  403
            POST /benches/{id}/maintenance                  401 403 403 in  403
            PUT  /benches/{id}/opening-hours                401 403 403 in  403
            PUT  /benches/{id}/reservation                  401 403 403 in  403
            DELETE /benches/{id}/reservation                401 403 403 in  403
            GET  /probes/{id}/health                        401 403 403 in  403
            GET  /probes                                    401 403 403 in  403
            POST /probes                                    401 403 403 in  403
            GET  /probes/{id}/history                       401 403 403 in  403
            POST /probes/{id}/revoke                        401 403 403 in  403
            """;

    private static final List<String[]> ROUTES =
            RULES.lines().map(it -> it.split(" +", -1)).toList();

    @Test
    void everyRouteHasARule() {
        JsonNode paths = User.ANONYMOUS
                .send("GET", User.site("/q/openapi?format=json"), null)
                .ok()
                .get("paths");
        List<String> served = new ArrayList<>();
        paths.forEachEntry((path, methods) ->
                methods.forEachEntry((method, operation) -> served.add(method.toUpperCase(Locale.ROOT) + " " + path)));

        assertThat(ROUTES.stream().map(it -> it[0] + " /api/v1" + it[1])).containsExactlyInAnyOrderElementsOf(served);
    }

    @Test
    void everyRouteKeepsItsRule() {
        String submission = scene.submitted();
        ScriptedProbe probe = scene.connect();
        FromPortal.Run order = scene.start(submission, probe);
        probe.say(new FromProbe.Asked(order.job(), new Prompt(1, "answer", Map.of(), "Answer the call.", false)));
        probe.deliver(order.job(), Evidence.of(order), "");
        String report = scene.issue(submission, order.job()).get("id").asText();
        JsonNode summedUp = scene.staff()
                .post("/reports/" + report + "/system-report", null)
                .ok()
                .at("/attestations/0");
        JsonNode view = scene.vendor().get(submission).ok();
        Map<String, String> values = new HashMap<>(Map.of(
                "/products/{id}",
                "/products/" + view.get("productId").asText(),
                "/submissions/{id}",
                submission,
                "/campaigns/{id}",
                "/campaigns/" + order.job(),
                "/reports/{id}",
                "/reports/" + report,
                "/benches/{id}",
                "/benches/" + scene.benchId(),
                "/probes/{id}",
                "/probes/" + scene.probeId(),
                "{suite}",
                Scene.SUITE,
                "{case}",
                Evidence.planOf(order).suite().cases().get(0).id(),
                "{item}",
                "PC_BASIC",
                "{file}",
                "trace.pcapng"));
        values.putAll(vendorsValues());
        Map<String, Object> bodies = bodies(view, order.job());
        User stranger = new Scene().vendor();
        for (String list : List.of("/campaigns", "/products", "/submissions", "/reports")) {
            assertThat(scene.vendor().get(list).ok().get("total").asInt())
                    .as(list)
                    .isOne();
            assertThat(stranger.get(list).ok().get("total").asInt()).as(list).isZero();
            assertThat(User.inRole("vendor").get(list).ok().get("total").asInt())
                    .as(list)
                    .isZero();
        }
        // Revoked first, so that the link check is answered at once.
        Scene.sql("update probe set revoked = true where id = '" + scene.probeId() + "'");

        List<User> users = List.of(User.ANONYMOUS, scene.vendor(), stranger, scene.staff(), User.inRole("auditor"));
        String captures = scene.draftFor("q788") + "/captures";
        String capture = captures + "/"
                + scene.vendor()
                        .upload("POST", captures + "?case=1.2.2", Captures.cutOffCall())
                        .id();
        SoftAssertions softly = new SoftAssertions();
        for (String[] route : ROUTES) {
            String path = route[1].replace("/submissions/{id}/captures/{capture}", capture)
                    .replace("{promptId}", "1")
                    .replace("{attestationId}", summedUp.get("id").asText())
                    .replace("{key}", summedUp.get("number").asText());
            for (Map.Entry<String, String> value : values.entrySet()) {
                path = path.replace(value.getKey(), value.getValue());
            }
            for (int i = 0; i < users.size(); i++) {
                Object body = route[0].equals("GET") || route[0].equals("DELETE") ? null : bodies.get(route[1]);
                Answered answer = users.get(i).call(route[0], path, body);
                // The submission is closed, so a change that is let in may still meet a conflict.
                boolean letIn = answer.status / 100 == 2 || (answer.status == 409 && !route[0].equals("GET"));
                softly.assertThat(letIn ? "in" : String.valueOf(answer.status))
                        .as("user %d: %s", i, answer)
                        .isEqualTo(route[2 + i]);
            }
        }
        softly.assertAll();
    }

    private static final Map<String, Object> TOKEN = Map.of("name", "CI", "scopes", List.of("READ"), "days", 1);
    private static final Map<String, Object> INVITATION = Map.of("email", "new@test.invalid");

    private static Map<String, Object> maintenance() {
        Instant start = Instant.now().plus(Duration.ofDays(9));
        return Map.of("start", start.toString(), "end", start.plusSeconds(60).toString(), "reason", "Cable");
    }

    private Map<String, String> vendorsValues() {
        String organisation = "/organisations/" + scene.organisation;
        JsonNode invited =
                scene.vendor().post(organisation + "/invitations", INVITATION).ok();
        JsonNode issued = scene.vendor().post(organisation + "/tokens", TOKEN).ok();
        return Map.of(
                "{format}",
                "json",
                "{alias}",
                scene.organisation,
                "{member}",
                scene.vendor().get(organisation + "/members").ok().at("/0/id").asText(),
                "/invitations/{id}",
                "/invitations/" + invited.at("/invitation/id").asText(),
                "/tokens/{id}",
                "/tokens/" + issued.at("/token/id").asText(),
                "{block}",
                scene.staff()
                        .post("/benches/" + scene.benchId() + "/maintenance", maintenance())
                        .id());
    }

    private Map<String, Object> bodies(JsonNode submission, UUID job) {
        Map<String, Object> bodies = new HashMap<>();
        bodies.put("/organisations", Map.of("name", "Founded " + job));
        bodies.put("/organisations/{alias}/invitations", INVITATION);
        bodies.put("/organisations/{alias}/tokens", TOKEN);
        bodies.put("/invitations/look-up", Map.of("secret", "unknown"));
        bodies.put("/invitations/accept", Map.of("secret", "unknown"));
        bodies.put("/submissions/{id}/estimate", Map.of("benchId", scene.benchId()));
        bodies.put("/campaigns/{id}/slot", Map.of("benchId", scene.benchId(), "minutes", 5));
        bodies.put("/benches/{id}/maintenance", maintenance());
        bodies.put("/benches/{id}/opening-hours", Map.of("timeZone", "UTC", "periods", List.of()));
        bodies.put("/benches/{id}/reservation", Map.of("organisation", scene.organisation));
        bodies.put("/products", Map.of("name", "Another", "version", "1"));
        bodies.put("/products/{id}/versions", Map.of("name", "2"));
        bodies.put("/submissions", Map.of("versionId", submission.get("versionId"), "suite", Scene.SUITE));
        bodies.put("/submissions/{id}/answers/{item}", Map.of("value", true));
        bodies.put("/submissions/{id}/answers.{format}", Scene.answers());
        bodies.put("/submissions/{id}/campaigns", Map.of("benchId", scene.benchId(), "minutes", 5));
        bodies.put("/submissions/{id}/approve", Map.of("campaignId", job));
        bodies.put("/submissions/{id}/return", Map.of("campaignId", job, "comment", "Again."));
        bodies.put(
                "/submissions/{id}/overrule",
                Map.of("campaignId", job, "caseId", "A", "verdict", "PASS", "reason", "Why."));
        bodies.put("/submissions/{id}/sign", Map.of("approvalId", job));
        bodies.put("/submissions/{id}/comments", Map.of("text", "Hello."));
        bodies.put("/reports/{id}/publication", Map.of("product", true, "outcome", true));
        bodies.put("/reports/{id}/withdraw", Map.of("reason", "Why."));
        bodies.put("/reports/{id}/supersede", Map.of("successor", "SC", "reason", "Why."));
        bodies.put("/campaigns/{id}/prompts/{promptId}/reply", Map.of("reply", "DONE"));
        bodies.put("/benches", new Scene().benchInput());
        bodies.put("/benches/{id}", new Scene().benchInput());
        bodies.put("/benches/{id}/link-check", Map.of());
        bodies.put("/probes", Map.of("name", "Probe " + UUID.randomUUID()));
        return bodies;
    }

    /** The portal's one WebSocket is for probes, whoever else may be signed in. */
    @Test
    void noUserOpensTheProbesSocket() {
        for (User user :
                List.of(User.ANONYMOUS, scene.vendor(), scene.token("READ"), scene.staff(), User.inRole("auditor"))) {
            WebSocket.Builder socket = HttpClient.newHttpClient().newWebSocketBuilder();
            user.headers().forEach(socket::header);
            URI address = URI.create(User.site(Wire.PATH).toString().replace("http", "ws"));

            assertThat(socket.buildAsync(address, new WebSocket.Listener() {}))
                    .failsWithin(Duration.ofMinutes(1))
                    .withThrowableThat()
                    .havingCause()
                    .isInstanceOfSatisfying(
                            WebSocketHandshakeException.class,
                            it -> assertThat(it.getResponse().statusCode()).isEqualTo(401));
        }
    }

    @Test
    void staffWhoAreAlsoVendorsCannotChangeAnotherOrganisationsAnswers() {
        String draft = scene.draft();
        ObjectNode claims = User.claims("staff", "elsewhere");
        claims.withArray("/realm_access/roles").add("vendor");
        User both = User.withClaims(claims);

        assertThat(both.get(draft).status).isEqualTo(200);
        assertThat(both.put(draft + "/answers/PC_BASIC", Map.of("value", true)).status)
                .isEqualTo(404);
    }
}
