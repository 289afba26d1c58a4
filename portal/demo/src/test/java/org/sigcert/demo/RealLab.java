package org.sigcert.demo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sigcert.certificates.signing.DemoAuthority;
import org.sigcert.portal.testing.ScriptedIssuer;

/** Two portal replicas, a probe and PostgreSQL, each a process of its own, with simulators and a scripted identity provider. */
final class RealLab {
    static final Duration PATIENCE = Duration.ofMinutes(5);
    static final String DATABASE = "sigcert";

    final DataFolder data;
    final Cluster postgres;
    final ScriptedIssuer issuer;
    final List<Replica> replicas;
    final Relay relay;
    final RealProbe probe;

    private final List<SimulatedBenches.Bench> benches;
    private final Map<String, String> tokens = new HashMap<>();
    private final List<String> secrets = new ArrayList<>();

    /** @param toClose is given what must be closed, in the reverse of this order, even if the lab never comes up */
    RealLab(Path folder, Consumer<AutoCloseable> toClose) throws Exception {
        data = DataFolder.claim(folder);
        toClose.accept(data);
        Children children = new Children(data);
        toClose.accept(children);
        issuer = new ScriptedIssuer();
        toClose.accept(issuer);
        Ports ports = new Ports();
        postgres = new Cluster(data, children, ports.any());
        postgres.create(DATABASE);
        LoopbackCertificate tls = LoopbackCertificate.make(data, children);
        Map<String, String> settings = settings(tls, ports.any());
        replicas = Stream.generate(() -> new Replica(children, settings, tls.client(), ports.any()))
                .limit(2)
                .toList();
        relay = new Relay(replicas.stream().map(Replica::port).toList());
        toClose.accept(relay);
        probe = new RealProbe(data, children, relay.port(), tls.certificate());
        // Both at once, on an empty database, so that they race to make its tables.
        for (Replica replica : replicas) {
            replica.start(postgres.url(DATABASE));
        }
        for (Replica replica : replicas) {
            replica.awaitReady();
        }
        JsonNode enrolment = as("staff").post("/probes", Json.object().put("name", "Probe"));
        secrets.add(enrolment.required("credential").asText());
        probe.enrol(enrolment.required("credential").asText());
        benches = SimulatedBenches.start(data, as("staff"), Json.id(enrolment.path("probe")));
    }

    /** The mail server is down throughout: nothing listens on its port. */
    private Map<String, String> settings(LoopbackCertificate tls, int mailPort) throws IOException {
        Map<String, String> settings =
                new HashMap<>(DemoAuthority.in(data.path("private/authority")).settings());
        settings.put("SIGCERT_MODE", "demo");
        settings.put("SIGCERT_PUBLIC_URL", "https://" + Ports.LOOPBACK);
        settings.put("SIGCERT_DB_USER", Cluster.USER);
        settings.put("SIGCERT_DB_PASSWORD", postgres.password());
        settings.put("SIGCERT_OIDC_URL", issuer.address());
        settings.put("SIGCERT_OIDC_CLIENT_SECRET", UUID.randomUUID().toString());
        settings.put("SIGCERT_METRICS_TOKEN", UUID.randomUUID().toString());
        settings.put("SIGCERT_TLS_CERTIFICATE", tls.certificate().toString());
        settings.put("SIGCERT_TLS_KEY", tls.key().toString());
        settings.put("SIGCERT_MAIL_HOST", Ports.LOOPBACK);
        settings.put("SIGCERT_MAIL_PORT", String.valueOf(mailPort));
        settings.put("SIGCERT_MAIL_FROM", "portal@lab.invalid");
        settings.forEach((name, value) -> {
            if (name.matches(".*_(PASSWORD|SECRET|TOKEN)")) {
                secrets.add(value);
            }
        });
        return settings;
    }

    SimulatedBenches.Bench bench(String suite) {
        return benches.stream()
                .filter(it -> it.suite().equals(suite))
                .findFirst()
                .orElseThrow();
    }

    /** The replica that the probe dials. */
    Replica near() {
        return replicas.get(relay.turn());
    }

    Replica otherThan(Replica replica) {
        return replicas.get(1 - replicas.indexOf(replica));
    }

    /** Calls the replica that the probe does not dial, so that everything must cross from one to the other. */
    Rest as(String user) throws IOException, InterruptedException {
        return otherThan(near()).api(token(user));
    }

    /** @param user a role, or "signer" for a second member of staff */
    String token(String user) throws IOException, InterruptedException {
        if (!tokens.containsKey(user)) {
            ObjectNode claims = Json.object()
                    .put("sub", user)
                    .put("preferred_username", user)
                    .put("name", "Test " + user)
                    .put("email", user + "@lab.invalid")
                    .put("email_verified", true)
                    .put("exp", Instant.now().plus(Duration.ofDays(1)).getEpochSecond());
            claims.putObject("realm_access").putArray("roles").add(user.equals("signer") ? "staff" : user);
            if (user.equals("vendor")) {
                claims.putObject("organization")
                        .putObject("vendor")
                        .putArray("displayName")
                        .add("Test vendor");
            }
            String code = Base64.getUrlEncoder().withoutPadding().encodeToString(Json.MAPPER.writeValueAsBytes(claims));
            tokens.put(
                    user,
                    Rest.postForm(issuer.address() + "/token", Map.of("code", code))
                            .required("access_token")
                            .asText());
        }
        return tokens.get(user);
    }

    /** Every password, token and credential that any of the processes has handled. */
    List<String> secrets() throws IOException {
        return Stream.of(secrets, tokens.values(), List.of(probe.credential()))
                .flatMap(Collection::stream)
                .toList();
    }

    /** The id of a second bench on the same simulator, but for the links given. Its prompts go to a person. */
    String benchWithoutHook(String suite, Map<String, String> otherLinks) throws IOException, InterruptedException {
        ObjectNode wiring =
                (ObjectNode) as("staff").get("/benches/" + bench(suite).id()).required("wiring");
        wiring.retain("probeId", "links")
                .put("minimumSilence", 0.2)
                .put("simulated", true)
                .put("name", "Bench " + UUID.randomUUID());
        wiring.putArray("suites").add(suite);
        otherLinks.forEach(wiring.withObjectProperty("links")::put);
        return Json.id(as("staff").post("/benches", wiring));
    }

    /** The path of a new product's submission, ready to be booked. */
    String submit(String suite) throws IOException, InterruptedException {
        Rest vendor = as("vendor");
        JsonNode product = vendor.post(
                "/products",
                Json.object().put("name", "Exchange " + UUID.randomUUID()).put("version", "1"));
        String submission = "/submissions/"
                + Json.id(vendor.post(
                        "/submissions",
                        Json.object()
                                .put("versionId", Json.id(product.at("/versions/0")))
                                .put("suite", suite)));
        vendor.put(submission + "/answers.json", Files.readString(bench(suite).answers()));
        vendor.post(submission + "/submit", Json.object());
        return submission;
    }
}
