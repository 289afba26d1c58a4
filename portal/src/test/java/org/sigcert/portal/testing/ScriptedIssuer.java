package org.sigcert.portal.testing;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** An OpenID provider whose authorization code is simply the claims that its tokens are to carry, in base 64. */
public final class ScriptedIssuer implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpServer server;
    private volatile boolean down;
    private final RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);

    public ScriptedIssuer() throws IOException, JoseException {
        key.setKeyId("only");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        ObjectNode discovery = JSON.createObjectNode()
                .put("issuer", address())
                .put("authorization_endpoint", address() + "/authorize")
                .put("token_endpoint", address() + "/token")
                .put("end_session_endpoint", address() + "/logout")
                .put("jwks_uri", address() + "/keys");
        server.createContext("/.well-known/openid-configuration", it -> reply(it, discovery.toString()));
        server.createContext("/keys", it -> reply(it, new JsonWebKeySet(key).toJson()));
        server.createContext("/token", this::issue);
        server.start();
    }

    /** While it is down, it hangs up on everyone. */
    public void setDown(boolean down) {
        this.down = down;
    }

    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private void issue(HttpExchange exchange) throws IOException {
        String form = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
        String code = URLDecoder.decode(form.replaceFirst("(.*&)?code=([^&]*).*", "$2"), StandardCharsets.UTF_8);
        long now = Instant.now().getEpochSecond();
        ObjectNode claims = JSON.createObjectNode()
                .put("iss", address())
                .put("aud", "sigcert-portal")
                .put("iat", now)
                .put("exp", now + 3600)
                .setAll((ObjectNode) JSON.readTree(Base64.getUrlDecoder().decode(code)));
        ObjectNode identity = claims.deepCopy().remove(List.of("realm_access", "organization"));
        reply(
                exchange,
                JSON.createObjectNode()
                        .put("access_token", signed(claims))
                        .put("id_token", signed(identity))
                        .toString());
    }

    private String signed(ObjectNode claims) throws IOException {
        JsonWebSignature token = new JsonWebSignature();
        token.setPayload(claims.toString());
        token.setAlgorithmHeaderValue("RS256");
        token.setKeyIdHeaderValue(key.getKeyId());
        token.setKey(key.getPrivateKey());
        try {
            return token.getCompactSerialization();
        } catch (JoseException e) {
            throw new IOException(e);
        }
    }

    private void reply(HttpExchange exchange, String json) throws IOException {
        if (down) {
            exchange.close();
            return;
        }
        byte[] body = json.getBytes(StandardCharsets.UTF_8);
        exchange.getResponseHeaders().add("Content-Type", "application/json");
        exchange.sendResponseHeaders(200, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
