package org.sigcert.forms;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a JSON object from a file that a person saved: any Unicode form, with comments or a last comma. */
public final class JsonFile {
    private static final int DEEPEST = 20;
    private static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEEPEST)
                            .build())
                    .build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private JsonFile() {}

    /** @throws BadInput with the line and column, if the file is not one JSON object or repeats a key */
    public static ObjectNode read(byte[] file) {
        return read(SavedText.decode(file));
    }

    public static ObjectNode read(String text) {
        try (JsonParser parser = MAPPER.createParser(text)) {
            return object(parser);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ObjectNode object(JsonParser parser) throws IOException {
        try {
            JsonNode root = MAPPER.readTree(parser);
            if (root == null) {
                throw new BadInput("The file is empty.");
            }
            if (!(root instanceof ObjectNode object)) {
                throw new BadInput("The file must hold one JSON object, in { and }.");
            }
            if (parser.nextToken() != null) {
                throw new BadInput(at(parser.currentTokenLocation()) + "There is more text after the closing }.");
            }
            return object;
        } catch (JsonProcessingException e) {
            JsonLocation place = Objects.requireNonNullElseGet(e.getLocation(), parser::currentLocation);
            throw new BadInput(at(place) + cause(e, parser.getParsingContext().getCurrentName()), e);
        } catch (NumberFormatException e) {
            throw new BadInput(at(parser.currentTokenLocation()) + "The number's exponent is too large.", e);
        }
    }

    private static String at(JsonLocation place) {
        return "line " + place.getLineNr() + ", column " + place.getColumnNr() + ": ";
    }

    private static String cause(JsonProcessingException e, @Nullable String key) {
        String message = e.getOriginalMessage();
        if (e instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
            return "The file ends before the JSON is complete.";
        }
        if (message.startsWith("Document nesting depth")) {
            return "The JSON is nested more than " + DEEPEST + " levels deep.";
        }
        if (message.startsWith("Duplicate field ")) {
            return "The key " + message.substring("Duplicate field ".length()) + " is given twice.";
        }
        String near = key == null ? "" : " near " + BadInput.quote(key);
        return "This is not valid JSON" + near + ". "
                + message.replaceFirst("(?s)( \\((for \\w+ starting|\\d+, from)|: enable `).*", "") + ".";
    }
}
