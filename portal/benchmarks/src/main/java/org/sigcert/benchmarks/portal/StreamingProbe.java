package org.sigcert.benchmarks.portal;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.WebSocket;
import io.vertx.core.http.WebSocketConnectOptions;
import io.vertx.core.json.JsonObject;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.sigcert.benchmarks.Workshop;
import org.sigcert.benchmarks.portal.SeededPortal.Seed;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.catalog.dispatch.ProbeKey;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.catalog.result.CaseResult;

/** A probe on the real socket that reports a verdict every second, for a campaign that was booked through the API. */
final class StreamingProbe {
    static final long CASE_MILLIS = 1000;

    private final Iterator<CaseResult> cases;
    private final CompletableFuture<UUID> job = new CompletableFuture<>();
    private final WebSocket socket;
    private final String submission;

    StreamingProbe(Vertx vertx, Visitor staff, Visitor vendor, Seed seed, Traffic traffic) {
        String name = UUID.randomUUID().toString();
        String suite = seed.result().suite();
        cases = seed.run().iterator();
        JsonObject enrolled = staff.post("/probes", JsonObject.of("name", name));
        socket = Visitor.await(vertx.createWebSocketClient()
                .connect(new WebSocketConnectOptions()
                        .setHost(Workshop.LOOPBACK)
                        .setPort(staff.port())
                        .setURI(Wire.PATH)
                        .setAllowOriginHeader(false)
                        .addHeader(Wire.CREDENTIAL_HEADER, "credential-" + name)
                        .addHeader(Wire.ENROLMENT_HEADER, enrolled.getString("credential"))));
        socket.exceptionHandler(traffic::failed).textMessageHandler(text -> {
            if (Wire.read(text, FromPortal.class) instanceof FromPortal.Run run) {
                say(new FromProbe.Accepted(run.job()));
                job.complete(run.job());
            }
        });
        say(new FromProbe.Hello(
                Wire.VERSION, UUID.randomUUID(), List.of(), ProbeKey.generate().publicKey()));
        vertx.setPeriodic(Wire.HEARTBEAT.toMillis(), id -> say(new FromProbe.Alive()));

        JsonObject bench = staff.post(
                "/benches",
                seed.bench()
                        .put("name", name)
                        .put("probeId", enrolled.getJsonObject("probe").getString("id"))
                        .put("suites", List.of(suite)));
        String version = vendor.post("/products", JsonObject.of("name", name, "version", "1.0"))
                .getJsonArray("versions")
                .getJsonObject(0)
                .getString("id");
        submission = "/submissions/"
                + vendor.post("/submissions", JsonObject.of("versionId", version, "suite", suite))
                        .getString("id");
        vendor.change(HttpMethod.PUT, submission + "/answers.json", new JsonObject(seed.answersJson()));
        vendor.post(submission + "/submit", JsonObject.of());
        vendor.post(submission + "/campaigns", JsonObject.of("benchId", bench.getString("id"), "minutes", 120));
        job.orTimeout(1, TimeUnit.MINUTES).join();
    }

    String submission() {
        return submission;
    }

    String campaign() {
        return job.join().toString();
    }

    /** A real probe, too, says two things for each case. */
    void reportNext(Traffic traffic) {
        CaseResult next = cases.next();
        traffic.verdictSent(campaign(), next.id());
        say(new FromProbe.CaseFinished(job.join(), next.id(), next.verdict(), next.reason()));
        say(new FromProbe.CaseStarted(job.join(), next.id()));
    }

    private void say(FromProbe message) {
        socket.writeTextMessage(Wire.write(message));
    }
}
