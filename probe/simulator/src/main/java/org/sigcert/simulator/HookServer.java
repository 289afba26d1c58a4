package org.sigcert.simulator;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.sigcert.links.Network;

/** Serves a simulator's upper tester over HTTP, on a free loopback port. */
public final class HookServer implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int LONGEST_REQUEST = 65_536;
    private static final int PATIENCE_SECONDS = 10;

    private final HttpServer server;
    private final Network network;
    private final Equipment equipment;

    private HookServer(HttpServer server, Network network, Equipment equipment) {
        this.server = server;
        this.network = network;
        this.equipment = equipment;
    }

    /** @param network the one that the equipment was started on */
    public static HookServer start(Network network, Equipment equipment) {
        try {
            InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
            HttpServer server = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
            HookServer hook = new HookServer(server, network, equipment);
            server.createContext("/", hook::serve);
            server.start();
            return hook;
        } catch (IOException e) {
            throw new UncheckedIOException("The upper tester cannot listen on loopback", e);
        }
    }

    /** The bench's {@code upperTester}. */
    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            if (!exchange.getRequestMethod().equals("POST")) {
                exchange.getResponseHeaders().set("Allow", "POST");
                reply(exchange, 405, "error", "Use POST.");
                return;
            }
            try {
                JsonNode request = JSON.readTree(exchange.getRequestBody().readNBytes(LONGEST_REQUEST));
                if (request.path("action").isTextual()) {
                    reply(exchange, 200, "result", perform(request) ? "done" : "refused");
                } else {
                    reply(exchange, 400, "error", "The request names no action.");
                }
            } catch (JsonProcessingException e) {
                reply(exchange, 400, "error", "The request is not JSON: " + e.getOriginalMessage());
            } catch (ExecutionException | TimeoutException e) {
                reply(exchange, 500, "error", "The simulator did not carry out the action: " + e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private boolean perform(JsonNode request) throws InterruptedException, ExecutionException, TimeoutException {
        String action = request.path("action").asText();
        Map<String, String> parameters = new LinkedHashMap<>();
        request.path("parameters")
                .properties()
                .forEach(it -> parameters.put(it.getKey(), it.getValue().asText()));
        return CompletableFuture.supplyAsync(() -> equipment.perform(action, parameters), network::execute)
                .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    private static void reply(HttpExchange exchange, int status, String key, String value) throws IOException {
        byte[] body = JSON.writeValueAsBytes(Map.of(key, value));
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }
}
