package org.sigcert.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Calls a JSON API with one user's bearer token. */
final class Rest {
    private static final Duration LIMIT = Duration.ofMinutes(3);
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    interface Token {
        String current() throws IOException, InterruptedException;
    }

    private final String base;
    private final Token token;
    private final HttpClient http;

    Rest(String base, Token token) {
        this(base, token, HTTP);
    }

    Rest(String base, Token token, HttpClient http) {
        this.http = http;
        this.base = base;
        this.token = token;
    }

    static boolean answers(String url) throws InterruptedException {
        try {
            return HTTP.send(request(url).build(), BodyHandlers.discarding()).statusCode() == 200;
        } catch (IOException notYet) {
            return false;
        }
    }

    static JsonNode postForm(String url, Map<String, String> fields) throws IOException, InterruptedException {
        String form = fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
        return Json.MAPPER.readTree(send(
                HTTP,
                request(url)
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(BodyPublishers.ofString(form))));
    }

    byte[] download(String path) throws IOException, InterruptedException {
        return send(http, signed(path));
    }

    JsonNode get(String path) throws IOException, InterruptedException {
        return Json.MAPPER.readTree(download(path));
    }

    /** The items of every page of a list. */
    List<JsonNode> all(String path) throws IOException, InterruptedException {
        List<JsonNode> items = new ArrayList<>();
        for (int number = 0; ; number++) {
            JsonNode page = get(path + (path.contains("?") ? "&" : "?") + "size=200&page=" + number);
            page.path("items").forEach(items::add);
            if (page.path("items").isEmpty()
                    || items.size() >= page.path("total").asInt()) {
                return items;
            }
        }
    }

    JsonNode post(String path, JsonNode body) throws IOException, InterruptedException {
        return change("POST", path, body.toString());
    }

    JsonNode put(String path, String json) throws IOException, InterruptedException {
        return change("PUT", path, json);
    }

    private JsonNode change(String method, String path, String json) throws IOException, InterruptedException {
        return Json.MAPPER.readTree(send(
                http,
                signed(path).header("Content-Type", "application/json").method(method, BodyPublishers.ofString(json))));
    }

    private HttpRequest.Builder signed(String path) throws IOException, InterruptedException {
        return request(base + path).header("Authorization", "Bearer " + token.current());
    }

    private static HttpRequest.Builder request(String url) {
        return HttpRequest.newBuilder(URI.create(url)).timeout(LIMIT);
    }

    private static byte[] send(HttpClient http, HttpRequest.Builder builder) throws IOException, InterruptedException {
        HttpRequest request = builder.build();
        HttpResponse<byte[]> response = http.send(request, BodyHandlers.ofByteArray());
        if (response.statusCode() / 100 != 2) {
            throw DemoFailure.broken(request.method() + " " + request.uri() + " was answered with "
                    + response.statusCode() + ": " + new String(response.body(), StandardCharsets.UTF_8));
        }
        return response.body();
    }
}
