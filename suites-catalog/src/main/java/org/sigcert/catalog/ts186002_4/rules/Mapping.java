package org.sigcert.catalog.ts186002_4.rules;

import java.util.List;
import java.util.stream.Collectors;

/** One row of a table: a value, and what it may become. */
public record Mapping(int from, List<Integer> to) {
    public Mapping {
        to = List.copyOf(to);
    }

    public long[] allowed() {
        return to.stream().mapToLong(Integer::longValue).toArray();
    }

    @Override
    public String toString() {
        return from + " gives " + to.stream().map(String::valueOf).collect(Collectors.joining(" or "));
    }
}
