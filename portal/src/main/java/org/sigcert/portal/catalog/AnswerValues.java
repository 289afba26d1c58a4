package org.sigcert.portal.catalog;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.sigcert.forms.Answer;
import org.sigcert.forms.Answers;
import org.sigcert.forms.AnswersJson;
import org.sigcert.forms.Item;
import org.sigcert.forms.Proforma;

/** Converts single answers by the rules of {@code answers.json}, so that the form and the file never differ. */
public final class AnswerValues {
    private AnswerValues() {}

    public static String defaultsJson(Proforma proforma) {
        return AnswersJson.write(defaults(proforma), proforma);
    }

    static Answers defaults(Proforma proforma) {
        return proforma.withDefaults(Answers.empty(proforma.suite()));
    }

    /** By item id. */
    public static Map<String, AnswerValue> of(Answers answers, Proforma proforma) {
        ObjectNode file = AnswersJson.toJson(answers, proforma);
        Map<String, AnswerValue> values = new LinkedHashMap<>();
        for (Item.Part part : Item.Part.values()) {
            file.path(key(part)).properties().forEach(it -> values.put(it.getKey(), new AnswerValue(it.getValue())));
        }
        return values;
    }

    /** @throws BadInput if the value is not of the item's type */
    public static Optional<Answer> read(Proforma proforma, Item item, AnswerValue value) {
        ObjectNode file = AnswersJson.toJson(Answers.empty(proforma.suite()), proforma);
        file.putObject(key(item.part())).set(item.id(), value.json());
        return AnswersJson.readGiven(file, proforma).get(item.id());
    }

    private static String key(Item.Part part) {
        return part.name().toLowerCase(Locale.ROOT);
    }
}
