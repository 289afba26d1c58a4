package org.sigcert.catalog.ts186002_4.proforma;

import java.util.ArrayList;
import java.util.List;
import org.sigcert.forms.Constraint;
import org.sigcert.forms.Item;
import org.sigcert.forms.ItemType;
import org.sigcert.forms.Section;

/** Gathers the items of one part of the PIXIT as they are declared, with the rules for their values. */
final class Table {
    private static final String REFERENCE = "item ";

    private final String title;
    private final List<Item> items = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();

    Table(String title) {
        this.title = title;
    }

    /** An item of annex A, under its number there. */
    static Item official(String number, String id, String label, ItemType type, String help) {
        return Item.pixit(id, label, type).reference(REFERENCE + number).help(help);
    }

    static Item labDefined(String id, String label, ItemType type, String help) {
        return Item.pixit(id, label, type).asLabDefined().help(help);
    }

    Item add(Item item) {
        items.add(item);
        return item;
    }

    Item add(String number, String id, String label, ItemType type, Object fallback, String help) {
        return add(official(number, id, label, type, help).byDefault(fallback));
    }

    /** Address digits, by the note to table A.5. */
    Item digits(String number, String id, String label, String fallback, String help) {
        return matching(
                add(number, id, label, ItemType.text(30), fallback, help),
                "[0-9*#abc]+",
                "It must be one or more of the characters 0 to 9, *, #, a, b and c.");
    }

    Item matching(Item item, String regex, String message) {
        constraints.add(Constraint.matches(item, regex, message));
        return item;
    }

    void require(Constraint constraint) {
        constraints.add(constraint);
    }

    Section section() {
        return new Section(title, items);
    }

    List<Constraint> constraints() {
        return List.copyOf(constraints);
    }
}
