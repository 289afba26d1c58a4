package org.sigcert.certificates.claims;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import org.sigcert.catalog.evidence.BadEvidence;
import org.sigcert.codecs.message.Octets;

/** Reads and writes the records of this package. */
public final class ClaimsJson {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .addModule(new SimpleModule()
                    .addSerializer(Instant.class, ToStringSerializer.instance)
                    .addDeserializer(Instant.class, new InstantReader()))
            .build();

    private ClaimsJson() {}

    public static Octets write(Record claims) {
        return Octets.copyOf((MAPPER.valueToTree(claims).toPrettyString() + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** @throws BadEvidence if the file is not of that type and format */
    public static <T extends Record> T read(String name, Octets file, Class<T> type, int format) {
        try {
            JsonNode json = MAPPER.readTree(file.toByteArray());
            if (json.path("format").asInt() != format) {
                throw new BadEvidence(name + " is not of format " + format + ", which is what this release reads.");
            }
            return MAPPER.treeToValue(json, type);
        } catch (IOException | DateTimeException e) {
            throw new BadEvidence(name + " cannot be read.", e);
        }
    }

    private static final class InstantReader extends JsonDeserializer<Instant> {
        @Override
        public Instant deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return Instant.parse(parser.getText());
        }
    }
}
