package org.sigcert.catalog.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sigcert.forms.BadInput;
import org.sigcert.forms.JsonFile;

/** Reads and writes {@code bench.json}. */
public final class BenchJson {
    /** What holds when a bench names no shortest silence window. */
    public static final Duration DEFAULT_MINIMUM_SILENCE = Duration.ofSeconds(1);

    private static final int FORMAT = 1;
    private static final List<String> KEYS =
            List.of("format", "links", "upperTester", "minimumSilence", "lanes", "simulated");
    private static final BigDecimal SHORTEST = new BigDecimal("0.001");
    private static final BigDecimal LONGEST = new BigDecimal("600");

    private BenchJson() {}

    /** @throws BadInput naming the key and the cause */
    public static Bench read(byte[] file) {
        ObjectNode json = JsonFile.read(file);
        json.fieldNames().forEachRemaining(key -> {
            if (!KEYS.contains(key)) {
                throw new BadInput(key + ": A bench has no such key. The keys are " + String.join(", ", KEYS) + ".");
            }
        });
        if (json.has("format") && !json.get("format").asText().equals(String.valueOf(FORMAT))) {
            throw new BadInput("format: This release reads format " + FORMAT + ", not " + json.get("format") + ".");
        }
        return new Bench(
                links(json.path("links")),
                given(json, "upperTester").map(BenchJson::hook),
                given(json, "minimumSilence").map(BenchJson::silence).orElse(DEFAULT_MINIMUM_SILENCE),
                given(json, "lanes").map(BenchJson::lanes).orElse(1),
                given(json, "simulated").map(BenchJson::simulated).orElse(false));
    }

    public static String write(Bench bench) {
        ObjectNode json = new ObjectMapper().createObjectNode().put("format", FORMAT);
        ObjectNode links = json.putObject("links");
        bench.links().forEach(links::put);
        bench.upperTester().ifPresent(it -> json.put("upperTester", it));
        json.put("minimumSilence", bench.minimumSilence().toMillis() / 1000.0);
        json.put("lanes", bench.lanes()).put("simulated", bench.simulated());
        return json.toPrettyString() + "\n";
    }

    private static Optional<String> given(ObjectNode json, String key) {
        return Optional.ofNullable(json.get(key))
                .filter(it -> !it.isNull())
                .map(it -> it.isValueNode() ? it.asText().strip() : it.toString())
                .filter(it -> !it.isEmpty());
    }

    private static Map<String, String> links(JsonNode json) {
        if (!json.isObject()) {
            throw new BadInput("links: This must be an object that gives each link's address by its name.");
        }
        Map<String, String> links = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> link : json.properties()) {
            if (!link.getValue().isTextual()) {
                throw new BadInput(
                        "links." + link.getKey() + ": This must be an address, such as m3ua+tcp://127.0.0.1:2905.");
            }
            links.put(link.getKey(), link.getValue().asText().strip());
        }
        return links;
    }

    private static String hook(String url) {
        String complaint = "upperTester: " + url + " is not an http or https URL.";
        try {
            URI uri = URI.create(url);
            if (uri.getHost() == null || !("http".equals(uri.getScheme()) || "https".equals(uri.getScheme()))) {
                throw new BadInput(complaint);
            }
            return url;
        } catch (IllegalArgumentException e) {
            throw new BadInput(complaint, e);
        }
    }

    private static Duration silence(String text) {
        String complaint =
                "minimumSilence: " + text + " is not a number of seconds from " + SHORTEST + " to " + LONGEST + ".";
        try {
            BigDecimal seconds = new BigDecimal(text);
            if (seconds.compareTo(SHORTEST) < 0 || seconds.compareTo(LONGEST) > 0) {
                throw new BadInput(complaint);
            }
            return Duration.ofMillis(seconds.movePointRight(3).longValue());
        } catch (NumberFormatException e) {
            throw new BadInput(complaint, e);
        }
    }

    private static int lanes(String text) {
        if (!text.matches("[1-9][0-9]{0,3}")) {
            throw new BadInput("lanes: " + text + " is not a whole number from 1 to 9999.");
        }
        return Integer.parseInt(text);
    }

    private static boolean simulated(String text) {
        if (!text.matches("(?i)true|false")) {
            throw new BadInput("simulated: " + text + " is neither true nor false.");
        }
        return Boolean.parseBoolean(text);
    }
}
