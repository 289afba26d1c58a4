package org.sigcert.forms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A vendor's answers to one suite's proforma, whole or in part. Equal answers are equal in any order. */
public record Answers(String suite, List<Entry> entries) {
    public record Entry(String item, Answer answer) {}

    public Answers {
        entries = entries.stream().sorted(Comparator.comparing(Entry::item)).toList();
        for (int i = 1; i < entries.size(); i++) {
            if (entries.get(i).item().equals(entries.get(i - 1).item())) {
                throw new BadInput(entries.get(i).item() + ": The item is answered twice.");
            }
        }
    }

    public static Answers empty(String suite) {
        return new Answers(suite, List.of());
    }

    public Optional<Answer> get(String id) {
        int low = 0;
        int high = entries.size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int order = entries.get(middle).item().compareTo(id);
            if (order == 0) {
                return Optional.of(entries.get(middle).answer());
            } else if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return Optional.empty();
    }

    /** The answer given, or else the item's default. */
    public Optional<Answer> valueOf(Item item) {
        return get(item.id()).or(item::fallback);
    }

    public Answers with(String id, Answer answer) {
        List<Entry> changed = new ArrayList<>(without(id).entries());
        changed.add(new Entry(id, answer));
        return new Answers(suite, changed);
    }

    public Answers without(String id) {
        return new Answers(
                suite, entries.stream().filter(it -> !it.item().equals(id)).toList());
    }
}
