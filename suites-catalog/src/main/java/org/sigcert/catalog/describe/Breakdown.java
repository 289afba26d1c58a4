package org.sigcert.catalog.describe;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** An {@link Estimate} run by run, from which that of any part of the campaign is quickly had. */
public final class Breakdown {
    record Run(String caseId, boolean alone, Duration length, Duration preamble) {}

    private final Duration rest;
    private final int lanes;
    private final List<Run> runs;

    /** @param rest the pause after the links have come up */
    Breakdown(Duration rest, int lanes, List<Run> runs) {
        this.rest = rest;
        this.lanes = lanes;
        this.runs = List.copyOf(runs);
    }

    public Duration of(Predicate<String> cases) {
        Duration alone = rest;
        Duration shared = Duration.ZERO;
        Duration longest = Duration.ZERO;
        Duration starts = Duration.ZERO;
        for (Run run : runs.stream().filter(it -> cases.test(it.caseId())).toList()) {
            if (run.alone()) {
                alone = alone.plus(run.length());
            } else {
                shared = shared.plus(run.length());
                longest = Collections.max(List.of(longest, run.length()));
                // Runs in lanes begin one after another.
                starts = starts.plus(run.preamble());
            }
        }
        return alone.plus(Collections.max(List.of(shared.dividedBy(lanes), longest, starts)));
    }
}
