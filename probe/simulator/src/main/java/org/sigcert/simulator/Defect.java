package org.sigcert.simulator;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Something that a simulator can be made to do wrongly. */
public interface Defect {
    String name();

    String description();

    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static SortedMap<String, String> describe(List<? extends Defect> defects) {
        SortedMap<String, String> descriptions = new TreeMap<>();
        defects.forEach(it -> descriptions.put(it.id(), it.description()));
        return descriptions;
    }

    static Set<Defect> chosen(List<? extends Defect> defects, Options options) {
        return defects.stream()
                .filter(it -> options.faults().contains(it.id()))
                .collect(Collectors.toUnmodifiableSet());
    }
}
