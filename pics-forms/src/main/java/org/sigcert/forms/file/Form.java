package org.sigcert.forms.file;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.sigcert.forms.Answers;
import org.sigcert.forms.Item;
import org.sigcert.forms.ItemType;
import org.sigcert.forms.Proforma;
import org.sigcert.forms.Section;

/** The rows of an exported table: the header, the suite, and one for each item of the proforma. */
final class Form {
    static final int ANSWER_COLUMN = 1;
    static final int FIRST_ITEM_ROW = 2;

    private static final ItemType WORDS = ItemType.text(Integer.MAX_VALUE);

    private Form() {}

    static List<List<String>> rows(Answers answers, Proforma proforma, BiFunction<ItemType, String, String> spelling) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Item", "Answer", "Section", "Question", "Expected"));
        rows.add(List.of("suite", proforma.suite(), "", "", ""));
        for (Section section : proforma.sections()) {
            for (Item item : section.items()) {
                rows.add(List.of(
                        spelling.apply(WORDS, item.id()),
                        answers.get(item.id())
                                .map(it -> spelling.apply(
                                        item.type(), item.answer(it).text()))
                                .orElse(""),
                        spelling.apply(WORDS, section.title()),
                        spelling.apply(WORDS, item.label()),
                        spelling.apply(WORDS, expected(item))));
            }
        }
        return rows;
    }

    static String expected(Item item) {
        return item.type().describe()
                + item.fallback()
                        .map(it -> " (by default " + (it.text().isEmpty() ? "empty" : it.text()) + ")")
                        .orElse("");
    }
}
