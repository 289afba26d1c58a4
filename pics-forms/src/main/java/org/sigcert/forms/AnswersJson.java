package org.sigcert.forms;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads and writes {@code answers.json}. Reading throws {@link BadInput}; missing answers are left to the review. */
public final class AnswersJson {
    private static final int FORMAT = 1;
    private static final List<String> KEYS = List.of("format", "suite", "pics", "pixit");
    private static final int LARGEST_SCALE = 30;
    private static final ObjectWriter WRITER = JsonMapper.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build()
            .writer(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));

    private AnswersJson() {}

    public static String suiteOf(byte[] file) {
        return suiteOf(JsonFile.read(file));
    }

    /** The suite's id, in lower case. */
    public static String suiteOf(JsonNode json) {
        JsonNode suite = members(json).get("suite");
        if (suite == null || !suite.isTextual() || suite.asText().isBlank()) {
            throw new BadInput("suite: The answers must name their suite, in quotes.");
        }
        return suite.asText().strip().toLowerCase(Locale.ROOT);
    }

    public static Answers read(byte[] file, Proforma proforma) {
        return read(JsonFile.read(file), proforma);
    }

    /** The answers, with defaults filled in. */
    public static Answers read(JsonNode json, Proforma proforma) {
        return proforma.withDefaults(readGiven(json, proforma));
    }

    /** Only the answers that are given, as a draft keeps them. */
    public static Answers readGiven(JsonNode json, Proforma proforma) {
        String suite = suiteOf(json);
        if (!suite.equalsIgnoreCase(proforma.suite())) {
            throw new BadInput(
                    "suite: The answers are for " + BadInput.quote(suite) + ", not for " + proforma.suite() + ".");
        }
        List<Answers.Entry> entries = new ArrayList<>();
        Map<String, JsonNode> members = members(json);
        for (Item.Part part : Item.Part.values()) {
            JsonNode answers = members.get(key(part));
            if (answers == null || answers.isNull()) {
                continue;
            }
            if (!answers.isObject()) {
                throw new BadInput(key(part) + ": Expected items and their answers, in { and }.");
            }
            for (Map.Entry<String, JsonNode> given : answers.properties()) {
                Item item = proforma.item(given.getKey().strip())
                        .orElseThrow(() -> new BadInput(
                                BadInput.quote(given.getKey()) + ": " + proforma.suite() + " has no such item."));
                answer(item, given.getValue()).ifPresent(it -> entries.add(new Answers.Entry(item.id(), it)));
            }
        }
        return new Answers(proforma.suite(), entries);
    }

    public static String write(Answers answers, Proforma proforma) {
        try {
            return WRITER.writeValueAsString(toJson(answers, proforma)) + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The answers that are given, in the proforma's order. */
    public static ObjectNode toJson(Answers answers, Proforma proforma) {
        for (Answers.Entry entry : answers.entries()) {
            if (proforma.item(entry.item())
                    .filter(it -> it.id().equals(entry.item()))
                    .isEmpty()) {
                throw new BadInput(entry.item() + ": " + proforma.suite() + " has no such item.");
            }
        }
        ObjectNode json =
                JsonNodeFactory.instance.objectNode().put("format", FORMAT).put("suite", proforma.suite());
        for (Item.Part part : Item.Part.values()) {
            ObjectNode object = json.putObject(key(part));
            proforma.items().stream()
                    .filter(item -> item.part() == part)
                    .forEach(item -> answers.get(item.id()).ifPresent(it -> put(object, item.id(), item.answer(it))));
        }
        return json;
    }

    private static void put(ObjectNode object, String id, Answer answer) {
        if (answer instanceof Answer.YesNo yesNo) {
            object.put(id, yesNo.value());
        } else if (answer instanceof Answer.Whole whole) {
            object.put(id, whole.value());
        } else if (answer instanceof Answer.Seconds seconds) {
            object.put(id, Numbers.seconds(seconds.value()));
        } else {
            object.put(id, answer.text());
        }
    }

    private static String key(Item.Part part) {
        return part.name().toLowerCase(Locale.ROOT);
    }

    private static Map<String, JsonNode> members(JsonNode json) {
        Map<String, JsonNode> members = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> member : json.properties()) {
            if (members.put(member.getKey().strip().toLowerCase(Locale.ROOT), member.getValue()) != null) {
                throw new BadInput("The key " + BadInput.quote(member.getKey()) + " is given twice.");
            }
        }
        JsonNode format = members.get("format");
        if (format == null) {
            throw new BadInput("format: The key is missing. An answers file has \"format\": " + FORMAT + ".");
        }
        if (!format.asText().strip().matches(FORMAT + "(\\.0)?")) {
            throw new BadInput(
                    "format: This release reads format " + FORMAT + ", not " + BadInput.quote(format.asText()) + ".");
        }
        for (String key : members.keySet()) {
            if (!KEYS.contains(key)) {
                throw new BadInput(
                        BadInput.quote(key) + ": An answers file has only the keys " + String.join(", ", KEYS) + ".");
            }
        }
        return members;
    }

    private static Optional<Answer> answer(Item item, JsonNode value) {
        if (value.isNull()
                || (value.isTextual() && value.asText().isBlank() && item.parse("") instanceof Parsed.Refused)) {
            return Optional.empty();
        }
        ItemType type = item.type();
        if (value.isContainerNode() || (value.isBoolean() && !(type instanceof ItemType.YesNo))) {
            throw new BadInput(item.id() + ": Expected " + type.describe() + ", but got "
                    + BadInput.quote(value.toString()) + ".");
        }
        if (!value.isNumber()) {
            return Optional.of(item.answer(value.asText()));
        }
        if (type instanceof ItemType.Bits || type instanceof ItemType.Octets || type instanceof ItemType.Digits) {
            throw new BadInput(item.id() + ": The number " + value + " is ambiguous, because a number loses its"
                    + " leading zeros. Write it in quotes, as " + type.describe() + ".");
        }
        return Optional.of(item.answer(plain(value)));
    }

    private static String plain(JsonNode number) {
        if (!Double.isFinite(number.doubleValue())) {
            return number.asText();
        }
        BigDecimal exact = number.decimalValue().stripTrailingZeros();
        return Math.abs((long) exact.scale()) > LARGEST_SCALE ? exact.toString() : exact.toPlainString();
    }
}
