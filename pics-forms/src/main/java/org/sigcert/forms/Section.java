package org.sigcert.forms;

import java.util.List;

/** Items that belong under one heading. */
public record Section(String title, List<Item> items) {
    public Section {
        items = List.copyOf(items);
    }
}
