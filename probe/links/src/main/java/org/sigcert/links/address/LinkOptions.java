package org.sigcert.links.address;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The options of an address, over the defaults of a profile. An option is known once somebody has asked for it, so a
 * layer asks for all of its own while it is being configured. A bad value throws {@link IllegalArgumentException}.
 */
public final class LinkOptions {
    private static final Pattern ZONE_AREA_POINT = Pattern.compile("([0-7])-(\\d{1,3})-([0-7])");

    private final Map<String, String> given;
    private final Map<String, String> defaults;
    private final Set<String> known = new TreeSet<>();

    LinkOptions(Map<String, String> given, Map<String, String> defaults) {
        this.given = given;
        this.defaults = defaults;
    }

    public Optional<String> text(String name) {
        known.add(name);
        return Optional.ofNullable(given.getOrDefault(name, defaults.get(name)));
    }

    /** One of some words. The first is the default. */
    public String choice(String name, String... words) {
        String word = text(name).orElse(words[0]);
        if (!List.of(words).contains(word)) {
            throw bad(name, word, "one of " + String.join(", ", words));
        }
        return word;
    }

    /** False unless it is set. */
    public boolean flag(String name) {
        return choice(name, "false", "true").equals("true");
    }

    public Optional<Long> whole(String name, long min, long max) {
        return text(name).map(value -> {
            if (!value.matches("\\d{1,18}") || Long.parseLong(value) < min || Long.parseLong(value) > max) {
                throw bad(name, value, "a whole number from " + min + " to " + max);
            }
            return Long.parseLong(value);
        });
    }

    public int whole(String name, int min, int max, int fallback) {
        return whole(name, min, max).map(Long::intValue).orElse(fallback);
    }

    public Duration seconds(String name, Duration fallback) {
        return text(name)
                .map(value -> {
                    if (!value.matches("\\d{1,5}(\\.\\d{1,3})?") || new BigDecimal(value).signum() == 0) {
                        throw bad(name, value, "a number of seconds above 0, such as 2 or 0.5");
                    }
                    return Duration.ofMillis(
                            new BigDecimal(value).movePointRight(3).longValue());
                })
                .orElse(fallback);
    }

    /** An ITU point code, as a number or in the form 3-8-3. */
    public Optional<Integer> pointCode(String name) {
        Matcher parts = ZONE_AREA_POINT.matcher(text(name).orElse(""));
        if (parts.matches() && Integer.parseInt(parts.group(2)) < 256) {
            return Optional.of(Integer.parseInt(parts.group(1)) << 11
                    | Integer.parseInt(parts.group(2)) << 3
                    | Integer.parseInt(parts.group(3)));
        }
        return whole(name, 0, 16383).map(Long::intValue);
    }

    /** Refuses an option of the address that nobody has asked for. */
    public void refuseUnknown() {
        for (String name : given.keySet()) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException(
                        "unknown option '" + name + "'; this link takes " + String.join(", ", known));
            }
        }
    }

    private static IllegalArgumentException bad(String name, String value, String wanted) {
        return new IllegalArgumentException("option " + name + " is '" + value + "', but must be " + wanted);
    }
}
