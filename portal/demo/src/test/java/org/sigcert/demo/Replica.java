package org.sigcert.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** One portal process, which speaks TLS. */
final class Replica {
    private static final Path JAR = Run.ROOT.resolve("portal/target/quarkus-app/quarkus-run.jar");

    private final Children children;
    private final Map<String, String> settings;
    private final HttpClient http;
    private final int port;
    private Process process;

    Replica(Children children, Map<String, String> shared, HttpClient http, int port) {
        this.children = children;
        this.settings = new HashMap<>(shared);
        this.http = http;
        this.port = port;
        settings.put("SIGCERT_PORT", String.valueOf(port));
    }

    int port() {
        return port;
    }

    Replica another(int otherPort) {
        return new Replica(children, settings, http, otherPort);
    }

    Replica start(String databaseUrl) throws InterruptedException {
        settings.put("SIGCERT_DB_URL", databaseUrl);
        process = children.serve(Program.java("portal-" + port, List.of("-jar", JAR.toString()), settings));
        return this;
    }

    void awaitReady() throws IOException, InterruptedException {
        Patience.until("a replica to be ready", RealLab.PATIENCE, () -> {
            assertThat(process.isAlive())
                    .as("the replica on port %d runs", port)
                    .isTrue();
            try {
                return get("/q/health/ready", "").statusCode() == 200;
            } catch (IOException notYet) {
                return false;
            }
        });
    }

    void kill() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    Rest api(String token) {
        return new Rest(address("/api/v1"), () -> token, http);
    }

    /** @param token empty for none */
    HttpResponse<String> get(String path, String token) throws IOException, InterruptedException {
        return http.send(request(path, token), BodyHandlers.ofString());
    }

    /** Completes at the first live event of a type. It is listening by the time that it returns. */
    CompletableFuture<Boolean> firstEvent(String submission, String type, String token)
            throws IOException, InterruptedException {
        Stream<String> lines = http.send(request("/api/v1" + submission + "/events", token), BodyHandlers.ofLines())
                .body();
        return CompletableFuture.supplyAsync(
                () -> {
                    try (lines) {
                        return lines.anyMatch(it -> it.contains("\"type\":\"" + type + "\""));
                    }
                },
                task -> new Thread(task).start());
    }

    private HttpRequest request(String path, String token) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(address(path))).timeout(RealLab.PATIENCE);
        return (token.isEmpty() ? request : request.header("Authorization", "Bearer " + token)).build();
    }

    private String address(String path) {
        return "https://" + Ports.LOOPBACK + ":" + port + path;
    }
}
