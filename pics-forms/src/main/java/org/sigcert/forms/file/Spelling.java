package org.sigcert.forms.file;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sigcert.forms.ItemType;

/** How values are written in cells, so that a spreadsheet neither runs nor alters them. */
final class Spelling {
    /** An empty value, since an empty cell is no answer. */
    private static final String EMPTY = "\"\"";

    /** These get an apostrophe in front. So do those that seem to have one already. */
    private static final Pattern GUARDED = Pattern.compile("(?s)'*+(?:[=+@-].*|0\\d+|\\d{12,}|\"\")");

    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

    /** A spreadsheet shows a longer number as 4.93E+11, and saves it so. */
    private static final int LONGEST_PLAIN_NUMBER = 11;

    private Spelling() {}

    /** Every CSV cell is open to a spreadsheet's guesses, so what it could take for a number has TTCN-3's quotes. */
    static String forCsv(ItemType type, String text) {
        boolean atRisk = text.isEmpty() || text.startsWith("0") || text.length() > LONGEST_PLAIN_NUMBER;
        if (type instanceof ItemType.Bits
                || type instanceof ItemType.Octets
                || (type instanceof ItemType.Digits && atRisk)) {
            return ModuleParametersWriter.quoted(type, text);
        }
        return text.isEmpty() ? EMPTY : guarded(text);
    }

    /** A cell of the type text is never run. */
    static String forTextCell(ItemType type, String text) {
        if (text.isEmpty()) {
            return EMPTY;
        }
        return text.startsWith("'")
                        || text.equals(EMPTY)
                        || TEXT_FORMULA.matcher(text).matches()
                ? guarded(text)
                : text;
    }

    static String read(String cell) {
        if (cell.equals(EMPTY)) {
            return "";
        }
        Matcher formula = TEXT_FORMULA.matcher(cell);
        if (formula.matches()) {
            return formula.group(1);
        }
        return cell.startsWith("'") && GUARDED.matcher(cell).matches() ? cell.substring(1) : cell;
    }

    private static String guarded(String text) {
        return GUARDED.matcher(text).matches() ? "'" + text : text;
    }
}
