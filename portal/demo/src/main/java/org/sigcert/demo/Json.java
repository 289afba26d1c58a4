package org.sigcert.demo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;

/** The demo's one JSON mapper, and the look-ups that its REST calls share. */
final class Json {
    static final ObjectMapper MAPPER = new ObjectMapper();

    private Json() {}

    static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    static String id(JsonNode resource) {
        return resource.required("id").asText();
    }

    static boolean has(JsonNode resource, String field, String value) {
        return resource.path(field).asText().equals(value);
    }

    static Optional<JsonNode> find(Iterable<JsonNode> resources, String field, String value) {
        for (JsonNode resource : resources) {
            if (has(resource, field, value)) {
                return Optional.of(resource);
            }
        }
        return Optional.empty();
    }
}
