package org.sigcert.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Instant;
import java.util.Map;

/** A user's access token, got with their password and got again before it runs out. */
final class SignIn implements Rest.Token {
    private final String endpoint;
    private final Map<String, String> form;
    private String token = "";
    private Instant renewal = Instant.MIN;

    SignIn(String realmUrl, String client, String scope, String username, String password) {
        endpoint = realmUrl + "/protocol/openid-connect/token";
        form = Map.of(
                "grant_type",
                "password",
                "client_id",
                client,
                "scope",
                scope,
                "username",
                username,
                "password",
                password);
    }

    @Override
    public synchronized String current() throws IOException, InterruptedException {
        Instant now = Instant.now();
        if (now.isAfter(renewal)) {
            JsonNode grant = Rest.postForm(endpoint, form);
            token = grant.path("access_token").asText();
            renewal = now.plusSeconds(grant.path("expires_in").asLong() / 2);
        }
        return token;
    }
}
