package org.sigcert.portal.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.sigcert.portal.testing.PortalTest;
import org.sigcert.portal.testing.User;

@QuarkusTest
class ApiDocumentTest extends PortalTest {
    private static final Path COMMITTED = Path.of(System.getProperty("sigcert.root"), "frontend", "openapi.json");

    private static JsonNode served() {
        return User.ANONYMOUS
                .send("GET", User.site("/q/openapi?format=json"), null)
                .ok();
    }

    @Test
    void theFrontEndsCopyIsCurrent() throws IOException {
        Path fresh = Path.of("target", "openapi.json");
        Files.writeString(fresh, served().toPrettyString() + "\n");

        assertThat(Files.exists(COMMITTED)
                        && User.JSON.readTree(COMMITTED.toFile()).equals(served()))
                .as("The API has changed: copy portal/%s to frontend/openapi.json", fresh)
                .isTrue();
    }

    @Test
    void aResponseHasEveryFieldAndARequestMayLeaveOutTheNullableOnes() {
        JsonNode schemas = served().at("/components/schemas");

        assertThat(schemas.at("/Campaign/required").valueStream().map(JsonNode::asText))
                .contains("state", "outcome");
        assertThat(schemas.at("/Campaign/properties/outcome/anyOf/1/type").asText())
                .isEqualTo("null");
        assertThat(schemas.at("/Campaign/properties/state").has("anyOf")).isFalse();
        assertThat(schemas.at("/BookingInput/required").valueStream().map(JsonNode::asText))
                .containsExactlyInAnyOrder("benchId", "minutes");
    }
}
