package org.sigcert.benchmarks.portal;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.json.JsonObject;
import java.util.concurrent.TimeUnit;
import org.sigcert.benchmarks.Stopwatch;
import org.sigcert.benchmarks.Workshop;

/** Someone who calls the portal's API. */
record Visitor(HttpClient http, int port, String token) {
    /** Gives the milliseconds until the whole answer has come, compressed as a browser would have it. */
    Future<Double> fetch(String path) {
        long start = System.nanoTime();
        return request(HttpMethod.GET, path)
                .compose(it -> it.putHeader("Accept-Encoding", "gzip").send().compose(Visitor::body))
                .map(body -> Stopwatch.millisSince(start));
    }

    JsonObject change(HttpMethod method, String path, JsonObject body) {
        return await(request(method, path)
                        .compose(it -> it.putHeader("Content-Type", "application/json")
                                .send(body.toBuffer())
                                .compose(Visitor::body)))
                .toJsonObject();
    }

    JsonObject post(String path, JsonObject body) {
        return change(HttpMethod.POST, path, body);
    }

    Future<HttpClientRequest> request(HttpMethod method, String path) {
        return http.request(method, port, Workshop.LOOPBACK, "/api/v1" + path)
                .map(it -> it.putHeader("Authorization", "Bearer " + token));
    }

    static <T> T await(Future<T> future) {
        return future.toCompletionStage()
                .toCompletableFuture()
                .orTimeout(2, TimeUnit.MINUTES)
                .join();
    }

    private static Future<Buffer> body(HttpClientResponse response) {
        return response.body()
                .compose(body -> response.statusCode() / 100 == 2
                        ? Future.succeededFuture(body)
                        : Future.failedFuture(response.request().getURI() + " was answered with "
                                + response.statusCode() + ": " + body));
    }
}
