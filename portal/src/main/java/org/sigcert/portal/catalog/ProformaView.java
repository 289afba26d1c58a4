package org.sigcert.portal.catalog;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sigcert.forms.Condition;
import org.sigcert.forms.Item;
import org.sigcert.forms.ItemType;
import org.sigcert.forms.Proforma;
import org.sigcert.forms.Section;
import org.sigcert.portal.api.Seconds;

/** A proforma as data, from which the front end builds its form. */
public record ProformaView(String suite, List<SectionView> sections) {
    public record SectionView(String title, List<ItemView> items) {}

    /** @param status when the item is asked and when it is mandatory, in words */
    public record ItemView(
            String id,
            Item.Part part,
            String label,
            String help,
            String reference,
            boolean labDefined,
            String status,
            @Nullable AnswerValue fallback,
            TypeView type) {}

    public enum TypeKind {
        YES_NO,
        WHOLE,
        POINT_CODE,
        SECONDS,
        BITS,
        OCTETS,
        DIGITS,
        TEXT,
        CHOICE
    }

    /** The limits are of the value for numbers, and otherwise of the length. */
    public record TypeView(
            TypeKind kind,
            @Nullable BigDecimal min,
            @Nullable BigDecimal max,
            List<String> choices) {
        private static TypeView limited(TypeKind kind, long min, long max) {
            return new TypeView(kind, BigDecimal.valueOf(min), BigDecimal.valueOf(max), List.of());
        }
    }

    static ProformaView of(Proforma proforma) {
        Map<String, AnswerValue> defaults = AnswerValues.of(AnswerValues.defaults(proforma), proforma);
        List<SectionView> sections = new ArrayList<>();
        for (Section section : proforma.sections()) {
            List<ItemView> items = section.items().stream()
                    .map(it -> item(it, defaults.get(it.id())))
                    .toList();
            sections.add(new SectionView(section.title(), items));
        }
        return new ProformaView(proforma.suite(), sections);
    }

    private static ItemView item(Item it, @Nullable AnswerValue fallback) {
        return new ItemView(
                it.id(),
                it.part(),
                it.label(),
                it.help(),
                it.reference(),
                it.labDefined(),
                status(it),
                fallback,
                type(it.type()));
    }

    private static String status(Item item) {
        List<String> words = new ArrayList<>();
        Condition mandatory = item.status().mandatoryIf();
        if (!mandatory.equals(Condition.NEVER)) {
            words.add(mandatory.equals(Condition.ALWAYS) ? "mandatory" : "mandatory if " + mandatory.describe());
        } else if (item.part() == Item.Part.PICS) {
            words.add("optional");
        }
        if (!item.status().askedIf().equals(Condition.ALWAYS)) {
            words.add("asked if " + item.status().askedIf().describe());
        }
        return String.join("; ", words);
    }

    private static TypeView type(ItemType type) {
        if (type instanceof ItemType.YesNo) {
            return new TypeView(TypeKind.YES_NO, null, null, List.of());
        } else if (type instanceof ItemType.Whole it) {
            return TypeView.limited(it.isPointCode() ? TypeKind.POINT_CODE : TypeKind.WHOLE, it.min(), it.max());
        } else if (type instanceof ItemType.Seconds it) {
            return new TypeView(TypeKind.SECONDS, Seconds.of(it.min()), Seconds.of(it.max()), List.of());
        } else if (type instanceof ItemType.Bits it) {
            return TypeView.limited(TypeKind.BITS, it.length(), it.length());
        } else if (type instanceof ItemType.Octets it) {
            return TypeView.limited(TypeKind.OCTETS, it.minLength(), it.maxLength());
        } else if (type instanceof ItemType.Digits it) {
            return TypeView.limited(TypeKind.DIGITS, it.minLength(), it.maxLength());
        } else if (type instanceof ItemType.Text it) {
            return TypeView.limited(TypeKind.TEXT, 0, it.maxLength());
        } else if (type instanceof ItemType.Choice it) {
            return new TypeView(TypeKind.CHOICE, null, null, it.options());
        }
        // Any answer can be typed, so a type that has no field of its own still works.
        return new TypeView(TypeKind.TEXT, null, null, List.of());
    }
}
