package org.sigcert.catalog.plan;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The lab's side of a campaign: the contents of {@code bench.json}.
 *
 * @param links the address of the equipment's end of each link, by the link's name
 * @param upperTester the URL of the HTTP hook; without one, a person is prompted
 * @param simulated whether a simulator stands in for equipment, which every report then says
 */
public record Bench(
        Map<String, String> links,
        Optional<String> upperTester,
        Duration minimumSilence,
        int lanes,
        boolean simulated) {
    public Bench {
        links = Collections.unmodifiableMap(new LinkedHashMap<>(links));
    }
}
