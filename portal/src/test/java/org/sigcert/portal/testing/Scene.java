package org.sigcert.portal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.catalog.dispatch.ProbeKey;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.certificates.verify.ReportVerifier;
import org.sigcert.certificates.verify.Verification;

/** An organisation, a probe and a bench that no other test has, and the steps of the workflow on them. */
public final class Scene implements AutoCloseable {
    public static final String SUITE = "en300899-4";

    public final String organisation = "vendor-" + UUID.randomUUID();
    public final UUID instance = UUID.randomUUID();
    public final ProbeKey key = ProbeKey.generate();
    private final Map<String, User> users = new HashMap<>();
    private final List<ScriptedProbe> connections = new ArrayList<>();
    private JsonNode probe;
    private String bench;

    public User vendor() {
        return users.computeIfAbsent("vendor", it -> User.inRole(it, organisation));
    }

    public User staff() {
        return users.computeIfAbsent("staff", User::inRole);
    }

    /** A script with a new API token of the vendor's. */
    public User token(String... scopes) {
        Map<String, Object> input = Map.of("name", "CI", "scopes", scopes, "days", 1);
        JsonNode issued = vendor().post("/organisations/" + organisation + "/tokens", input)
                .ok();
        return User.ANONYMOUS.with(
                "Authorization", "Bearer " + issued.get("secret").asText());
    }

    /** A second member of staff. */
    public User signer() {
        return users.computeIfAbsent(
                "signer",
                it -> User.withClaims(
                        User.claims("staff").put("preferred_username", it).put("name", "Test signer")));
    }

    public String probeId() {
        if (probe == null) {
            probe = staff().post("/probes", Map.of("name", "Probe " + instance)).ok();
        }
        return probe.at("/probe/id").asText();
    }

    public String credential() {
        probeId();
        return probe.get("credential").asText();
    }

    /** No probe in these tests opens a link, so the addresses are never used. */
    public Map<String, Object> benchInput() {
        return new HashMap<>(Map.of(
                "name",
                "Bench " + UUID.randomUUID(),
                "probeId",
                probeId(),
                "suites",
                List.of(SUITE),
                "links",
                Map.of("trunk", "m3ua+tcp://127.0.0.1:2905", "access", "lapd+udp://127.0.0.1:4001"),
                "minimumSilence",
                0.25,
                "simulated",
                true));
    }

    public String benchId() {
        if (bench == null) {
            bench = staff().post("/benches", benchInput()).id();
        }
        return bench;
    }

    public JsonNode product() {
        return vendor().post("/products", Map.of("name", "Exchange " + UUID.randomUUID(), "version", "1.0"))
                .ok();
    }

    /** Returns the submission's path. */
    public String draft() {
        return draftOf(product().at("/versions/0/id").asText());
    }

    public String draftFor(String suite) {
        return "/submissions/"
                + vendor().post("/submissions", Map.of("versionId", product().at("/versions/0/id"), "suite", suite))
                        .id();
    }

    public String draftOf(String version) {
        return "/submissions/"
                + vendor().post("/submissions", Map.of("versionId", version, "suite", SUITE))
                        .id();
    }

    public static String answers() {
        try (InputStream in = Scene.class.getResourceAsStream("/answers.json")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String submitted() {
        return submit(draft());
    }

    public String submit(String draft) {
        vendor().put(draft + "/answers.json", answers()).ok();
        vendor().post(draft + "/submit", null).ok();
        return draft;
    }

    public Answered book(String submission, Instant start) {
        Map<String, Object> booking = new HashMap<>(Map.of("benchId", benchId(), "minutes", 30));
        booking.put("start", start == null ? null : start.toString());
        return vendor().post(submission + "/campaigns", booking);
    }

    public ScriptedProbe dial(FromProbe.Hello hello) {
        ScriptedProbe connection = new ScriptedProbe(credential());
        connection.key = key;
        connections.add(connection);
        connection.say(hello);
        return connection;
    }

    public ScriptedProbe connect(UUID... held) {
        ScriptedProbe connection = dial(new FromProbe.Hello(Wire.VERSION, instance, List.of(held), key.publicKey()));
        connection.await(FromPortal.Welcome.class);
        return connection;
    }

    public FromPortal.Run start(String submission, ScriptedProbe connection) {
        book(submission, null).ok();
        FromPortal.Run order = connection.await(FromPortal.Run.class);
        connection.say(new FromProbe.Accepted(order.job()));
        connection.catchUp();
        return order;
    }

    public UUID finish(String submission, ScriptedProbe connection) {
        FromPortal.Run order = start(submission, connection);
        assertThat(connection.deliver(order.job(), Evidence.of(order), "")).contains("re-judged");
        return order.job();
    }

    /** Returns what a colleague signs it with. */
    public Map<String, String> approve(String submission, UUID job) {
        return Map.of(
                "approvalId",
                staff().post(submission + "/approve", Map.of("campaignId", job))
                        .ok()
                        .at("/approval/id")
                        .asText());
    }

    /** Returns the report. */
    public JsonNode issue(String submission, UUID job) {
        return signer().post(submission + "/sign", approve(submission, job)).ok();
    }

    public static Verification verify(byte[] pdf) {
        try {
            return ReportVerifier.trusting(Files.readAllBytes(Path.of(User.setting("test.trust"))))
                    .verify(pdf);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public JsonNode campaign(UUID job) {
        return vendor().get("/campaigns/" + job).ok();
    }

    public String state(String path) {
        return vendor().get(path).ok().get("state").asText();
    }

    /** Lets an hour pass, as far as one campaign is concerned. */
    public static void endSlot(UUID job) {
        sql("update campaign set slot_start = now() - interval '1 hour', slot_end = now() - interval '1 second'"
                + " where id = '" + job + "'");
    }

    public static void sql(String statement) {
        QuarkusTransaction.requiringNew()
                .run(() ->
                        Panache.getEntityManager().createNativeQuery(statement).executeUpdate());
    }

    @Override
    public void close() {
        connections.forEach(ScriptedProbe::drop);
    }
}
