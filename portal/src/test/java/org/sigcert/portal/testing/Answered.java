package org.sigcert.portal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpHeaders;
import java.nio.charset.StandardCharsets;

/** A response. */
public final class Answered {
    public final int status;
    public final HttpHeaders headers;
    public final byte[] body;
    private final String request;

    Answered(String request, int status, HttpHeaders headers, byte[] body) {
        this.request = request;
        this.status = status;
        this.headers = headers;
        this.body = body;
    }

    public JsonNode ok() {
        assertThat(status).as("%s", this).isIn(200, 201);
        return json();
    }

    public String id() {
        return ok().get("id").asText();
    }

    /** The problem's sentence. */
    public String refused(int expected) {
        assertThat(status).as("%s", this).isEqualTo(expected);
        assertThat(header("Content-Type")).as("%s", this).startsWith("application/problem+json");
        return json().get("detail").asText();
    }

    public String header(String name) {
        return headers.firstValue(name).orElse("");
    }

    public String text() {
        return new String(body, StandardCharsets.UTF_8);
    }

    public JsonNode json() {
        try {
            return User.JSON.readTree(body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return request + " gave " + status + " " + text().substring(0, Math.min(300, text().length()));
    }
}
