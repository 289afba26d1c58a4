package org.sigcert.portal.testing;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.config.ConfigProvider;

/** Someone who calls the portal, with the headers that say who they are. */
public record User(Map<String, String> headers) {
    public static final User ANONYMOUS = new User(Map.of());
    public static final ObjectMapper JSON = new ObjectMapper();
    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public static User inRole(String role, String... organisations) {
        return withClaims(claims(role, organisations));
    }

    public static ObjectNode claims(String role, String... organisations) {
        String id = UUID.randomUUID().toString();
        ObjectNode claims = JSON.createObjectNode()
                .put("sub", id)
                .put("email", id + "@test.invalid")
                .put("preferred_username", role)
                .put("name", "Test " + role);
        claims.putObject("realm_access").putArray("roles").add(role);
        for (String alias : organisations) {
            MemoryDirectory.of(alias).add(id);
            claims.withObjectProperty("organization")
                    .putObject(alias)
                    .putArray("displayName")
                    .add("Société " + alias);
        }
        return claims;
    }

    public static String code(ObjectNode claims) {
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(claims.toString().getBytes(StandardCharsets.UTF_8));
    }

    public static User withClaims(ObjectNode claims) {
        URI tokens = URI.create(setting("sigcert.oidc.url") + "/token");
        Answered issued = ANONYMOUS.send("POST", tokens, "code=" + code(claims));
        return ANONYMOUS.with(
                "Authorization", "Bearer " + issued.ok().get("access_token").asText());
    }

    public static String setting(String name) {
        return ConfigProvider.getConfig().getValue(name, String.class);
    }

    public static URI site(String path) {
        return URI.create("http://127.0.0.1:" + URI.create(setting("test.url")).getPort() + path);
    }

    public User with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new User(more);
    }

    public Answered get(String path) {
        return call("GET", path, null);
    }

    public Answered post(String path, Object body) {
        return call("POST", path, body);
    }

    public Answered put(String path, Object body) {
        return call("PUT", path, body);
    }

    public Answered upload(String method, String path, byte[] file) {
        return read(
                method,
                site("/api/v1" + path),
                open(method, site("/api/v1" + path), BodyPublishers.ofByteArray(file), "application/octet-stream"));
    }

    public Answered visit(String path) {
        return with("Accept", "text/html").send("GET", site(path), null);
    }

    /** @param body null, JSON text, or something to be written as JSON */
    public Answered call(String method, String path, Object body) {
        String text = body == null || body instanceof String
                ? (String) body
                : JSON.valueToTree(body).toString();
        return send(method, site("/api/v1" + path), text);
    }

    public Answered send(String method, URI address, String body) {
        return read(method, address, open(method, address, body));
    }

    private static Answered read(String method, URI address, HttpResponse<InputStream> response) {
        try (InputStream in = response.body()) {
            boolean endless =
                    response.headers().firstValue("Content-Type").orElse("").startsWith("text/event-stream");
            return new Answered(
                    method + " " + address,
                    response.statusCode(),
                    response.headers(),
                    endless ? new byte[0] : in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    HttpResponse<InputStream> open(String method, URI address, String body) {
        return body == null
                ? open(method, address, BodyPublishers.noBody(), null)
                : open(method, address, BodyPublishers.ofString(body), "application/json");
    }

    private HttpResponse<InputStream> open(String method, URI address, HttpRequest.BodyPublisher body, String type) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(address).timeout(Inbound.PATIENCE).method(method, body);
        if (type != null) {
            request.header("Content-Type", type);
        }
        headers.forEach(request::setHeader);
        return HTTP.sendAsync(request.build(), BodyHandlers.ofInputStream()).join();
    }
}
