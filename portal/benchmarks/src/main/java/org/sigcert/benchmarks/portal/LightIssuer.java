package org.sigcert.benchmarks.portal;

import com.sun.net.httpserver.HttpServer;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import org.sigcert.benchmarks.Workshop;

/** Stands in for Keycloak: it publishes a key, and signs access tokens with it. */
final class LightIssuer implements AutoCloseable {
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final KeyPair key = KeyPairGenerator.getInstance("RSA").generateKeyPair();

    LightIssuer() throws IOException, GeneralSecurityException {
        RSAPublicKey half = (RSAPublicKey) key.getPublic();
        serve(
                "/keys",
                JsonObject.of(
                        "keys",
                        JsonArray.of(JsonObject.of(
                                "kty",
                                "RSA",
                                "kid",
                                "only",
                                "n",
                                base64(half.getModulus()),
                                "e",
                                base64(half.getPublicExponent())))));
        serve(
                "/.well-known/openid-configuration",
                JsonObject.of(
                        "issuer", address(),
                        "authorization_endpoint", address() + "/authorize",
                        "token_endpoint", address() + "/token",
                        "end_session_endpoint", address() + "/logout",
                        "jwks_uri", address() + "/keys"));
        server.start();
    }

    String address() {
        return "http://" + Workshop.LOOPBACK + ":" + server.getAddress().getPort();
    }

    String token(String role, String... organisations) throws GeneralSecurityException {
        long now = Instant.now().getEpochSecond();
        JsonObject claims = JsonObject.of(
                "iss",
                address(),
                "aud",
                "sigcert-portal",
                "iat",
                now,
                "exp",
                now + 3600,
                "sub",
                UUID.randomUUID().toString(),
                "preferred_username",
                role,
                "realm_access",
                JsonObject.of("roles", List.of(role)),
                "organization",
                List.of(organisations));
        String signed =
                base64(JsonObject.of("alg", "RS256", "kid", "only").toBuffer().getBytes()) + "."
                        + base64(claims.toBuffer().getBytes());
        Signature signature = Signature.getInstance("SHA256withRSA");
        signature.initSign(key.getPrivate());
        signature.update(signed.getBytes(StandardCharsets.UTF_8));
        return signed + "." + base64(signature.sign());
    }

    private void serve(String path, JsonObject json) {
        byte[] body = json.toBuffer().getBytes();
        server.createContext(path, exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
    }

    private static String base64(BigInteger number) {
        return base64(number.toByteArray());
    }

    private static String base64(byte[] octets) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(octets);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
