package org.sigcert.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.links.vertx.VertxNetwork;

class HookServerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POST | {"action":"dial","parameters":{"number":"12"},"text":"Dial 12."} | 200 | {"result":"done"}
            POST | {"action":"dial"}                                                | 200 | {"result":"refused"}
            POST | {"parameters":{}}                                                | 400 | names no action
            POST | dial                                                             | 400 | not JSON
            PUT  | {"action":"dial"}                                                | 405 | Use POST
            """)
    void servesTheUpperTester(String method, String body, int status, String answer) throws Exception {
        Vertx vertx = Vertx.vertx();
        try (HookServer hook = HookServer.start(new VertxNetwork(vertx), new Dialler())) {
            HttpRequest request = HttpRequest.newBuilder(URI.create(hook.url()))
                    .method(method, HttpRequest.BodyPublishers.ofString(body))
                    .build();
            HttpResponse<String> response =
                    HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
            assertThat(response.statusCode()).isEqualTo(status);
            assertThat(response.body()).contains(answer);
        } finally {
            vertx.close().toCompletionStage().toCompletableFuture().join();
        }
    }

    private static final class Dialler implements Equipment {
        @Override
        public CompletableFuture<Map<String, String>> links() {
            return CompletableFuture.completedFuture(Map.of());
        }

        @Override
        public String answersJson() {
            return "{}";
        }

        @Override
        public boolean perform(String action, Map<String, String> parameters) {
            return action.equals("dial") && parameters.equals(Map.of("number", "12"));
        }

        @Override
        public void close() {}
    }
}
