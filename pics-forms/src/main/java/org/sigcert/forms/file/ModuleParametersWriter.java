package org.sigcert.forms.file;

import org.sigcert.forms.Answer;
import org.sigcert.forms.Answers;
import org.sigcert.forms.Item;
import org.sigcert.forms.ItemType;
import org.sigcert.forms.Proforma;
import org.sigcert.forms.Section;

/** Writes answers as the {@code [MODULE_PARAMETERS]} of a TTCN-3 configuration file. */
final class ModuleParametersWriter {
    private ModuleParametersWriter() {}

    /** An item without an answer stands in a comment. */
    static String write(Answers answers, Proforma proforma) {
        StringBuilder file = new StringBuilder("// suite: " + proforma.suite() + "\n[MODULE_PARAMETERS]\n");
        for (Section section : proforma.sections()) {
            file.append("\n// ").append(section.title()).append('\n');
            for (Item item : section.items()) {
                file.append(answers.get(item.id())
                                .map(it -> identifier(item) + " := " + literal(item.type(), item.answer(it)) + "; // "
                                        + item.label())
                                .orElse("// " + identifier(item) + ": " + Form.expected(item)))
                        .append('\n');
            }
        }
        return file.toString();
    }

    static String identifier(Item item) {
        return item.id().replaceAll("\\W", "_");
    }

    /** Bits, octets or digits. */
    static String quoted(ItemType type, String text) {
        return "'" + text + "'" + (type instanceof ItemType.Bits ? "B" : type instanceof ItemType.Octets ? "O" : "H");
    }

    private static String literal(ItemType type, Answer answer) {
        String text = answer.text();
        if (answer instanceof Answer.YesNo yesNo) {
            return Boolean.toString(yesNo.value());
        }
        if (answer instanceof Answer.Whole) {
            return text;
        }
        if (answer instanceof Answer.Seconds) {
            return text.contains(".") ? text : text + ".0";
        }
        if (type instanceof ItemType.Text || type instanceof ItemType.Choice) {
            return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        }
        return quoted(type, text);
    }
}
