package org.sigcert.portal.benches;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.catalog.plan.BenchJson;
import org.sigcert.forms.BadInput;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.catalog.Suites;

/** @param minimumSilence in seconds */
public record BenchInput(
        @NotBlank @Size(max = 100) String name,
        @NotNull UUID probeId,
        @NotEmpty List<@NotNull String> suites,
        @NotNull @Size(max = 16) Map<@NotBlank @Size(max = 40) String, @NotNull @Size(max = 500) String> links,
        @Size(max = 500) @Nullable String upperTester,

        @NotNull @DecimalMin("0.001") @DecimalMax("600") @Digits(integer = 3, fraction = 3)
        BigDecimal minimumSilence,

        @Min(1) @Max(64) @Nullable Integer lanes,
        @NotNull Boolean simulated) {

    /** Only the form. Which layers and options there are is the probe's knowledge, and the link check tells. */
    private static final Pattern LINK = Pattern.compile("[a-z0-9]+\\+[a-z]+://[^\\s/?]+:\\d{1,5}/?(\\?\\S*)?");

    /** The text of {@code bench.json}, if the bench can carry its suites. */
    String checkedJson() {
        Map<String, String> addresses = new TreeMap<>();
        links.forEach((link, address) -> addresses.put(link, address.strip()));
        addresses.forEach((link, address) -> {
            if (!LINK.matcher(address).matches()) {
                throw Refusal.badField("links", "The link \"" + link + "\" is not like LAYER+TRANSPORT://HOST:PORT.");
            }
        });
        for (String suite : suites) {
            for (String link : Suites.alwaysNeededLinks(Suites.named("suites", suite))) {
                if (!addresses.containsKey(link)) {
                    throw Refusal.badField("links", "The suite " + suite + " needs a link named \"" + link + "\".");
                }
            }
        }
        Optional<String> hook =
                Optional.ofNullable(upperTester).map(String::strip).filter(it -> !it.isEmpty());
        Duration silence = Duration.ofMillis(minimumSilence.movePointRight(3).longValue());
        try {
            String json = BenchJson.write(new Bench(addresses, hook, silence, lanes == null ? 1 : lanes, simulated));
            BenchJson.read(json.getBytes(StandardCharsets.UTF_8));
            return json;
        } catch (BadInput e) {
            // The message starts with the key, and the file's keys are this request's fields.
            String message = String.valueOf(e.getMessage());
            throw Refusal.badField(message.replaceFirst("(?s)\\W.*", ""), message);
        }
    }
}
