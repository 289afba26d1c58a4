package org.sigcert.codecs.sip;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** What was last read from some sources, each kept in the slot of its hash. Any thread may use it. */
final class Readings<S, R> {
    private record Reading<S, R>(S source, R read) {}

    private final AtomicReferenceArray<Reading<S, R>> slots = new AtomicReferenceArray<>(128);

    Optional<R> of(S source) {
        Reading<S, R> reading = slots.get(slotOf(source));
        return reading != null && source.equals(reading.source()) ? Optional.of(reading.read()) : Optional.empty();
    }

    R keep(S source, R read) {
        slots.set(slotOf(source), new Reading<>(source, read));
        return read;
    }

    private int slotOf(S source) {
        return Math.floorMod(source.hashCode(), slots.length());
    }
}
