package org.sigcert.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** A suite's PICS and PIXIT questions, and the rules that the answers must keep. */
public record Proforma(String suite, List<Section> sections, List<Constraint> constraints) {
    public Proforma {
        sections = List.copyOf(sections);
        constraints = List.copyOf(constraints);
        Set<String> ids = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Section section : sections) {
            for (Item item : section.items()) {
                if (!ids.add(item.id())) {
                    throw new IllegalArgumentException(suite + " declares the item " + item.id() + " twice");
                }
            }
        }
    }

    public List<Item> items() {
        return sections.stream().flatMap(it -> it.items().stream()).toList();
    }

    /** Finds an item by its id in any letter case or, where the standard numbers its items, by that number. */
    public Optional<Item> item(String id) {
        return items().stream()
                .filter(it -> it.id().equalsIgnoreCase(id) || it.reference().equals("item " + id))
                .findFirst();
    }

    /** The answers, with each item's default where none is given. */
    public Answers withDefaults(Answers answers) {
        List<Answers.Entry> entries = new ArrayList<>(answers.entries());
        for (Item item : items()) {
            if (answers.get(item.id()).isEmpty()) {
                item.fallback().ifPresent(it -> entries.add(new Answers.Entry(item.id(), it)));
            }
        }
        return new Answers(answers.suite(), entries);
    }
}
