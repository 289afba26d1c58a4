package org.sigcert.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** Measurements of one thing, from any thread. */
public final class Samples {
    private final List<Double> values = new ArrayList<>();

    public synchronized void add(double value) {
        values.add(value);
    }

    public synchronized int count() {
        return values.size();
    }

    public synchronized Samples first(int count) {
        Samples first = new Samples();
        values.stream().limit(count).forEach(first::add);
        return first;
    }

    public double median() {
        return percentile(50);
    }

    /** By nearest rank, so it is always a value that was measured. */
    public synchronized double percentile(double percent) {
        if (values.isEmpty()) {
            throw new IllegalStateException("Nothing was measured");
        }
        return values.stream().sorted().toList().get((int) Math.ceil(percent * values.size() / 100) - 1);
    }

    /** The median, a percentile and the greatest. */
    public String spread(int percent, String unit) {
        return "median " + Sheet.of(median(), unit) + ", " + percent + "% " + Sheet.of(percentile(percent), unit)
                + ", worst " + Sheet.of(percentile(100), unit);
    }
}
