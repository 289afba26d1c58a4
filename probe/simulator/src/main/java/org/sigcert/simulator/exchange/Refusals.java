package org.sigcert.simulator.exchange;

import java.util.ArrayList;
import java.util.List;

/** The causes with which terminals cleared an offered call, and which of them the caller is told (Q.931 5.2.5.3). */
final class Refusals {
    private final List<Cause> latestFirst = new ArrayList<>();

    void add(Cause cause) {
        latestFirst.add(0, cause);
    }

    boolean isEmpty() {
        return latestFirst.isEmpty();
    }

    Cause latest() {
        return isEmpty() ? Cause.NO_USER_RESPONDING : latestFirst.get(0);
    }

    /** Once a terminal has rung, "busy" is no longer the best account of the call. */
    Cause foremost(boolean alerted) {
        List<Cause> preferred = alerted ? List.of(Cause.CALL_REJECTED) : List.of(Cause.USER_BUSY, Cause.CALL_REJECTED);
        return preferred.stream()
                .flatMap(wanted -> latestFirst.stream().filter(it -> it.value() == wanted.value()))
                .findFirst()
                .or(() -> latestFirst.stream()
                        .filter(it -> it.value() != Cause.INCOMPATIBLE_DESTINATION.value())
                        .findFirst())
                .orElseGet(this::latest);
    }
}
