package org.sigcert.forms.file;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.sigcert.forms.Answers;
import org.sigcert.forms.AnswersJson;
import org.sigcert.forms.BadInput;
import org.sigcert.forms.JsonFile;
import org.sigcert.forms.Proforma;
import org.sigcert.forms.SavedText;

/** A file of answers in any format, which its contents tell. Whatever is wrong with it is a {@link BadInput}. */
public final class AnswersFile {
    /** In octets. */
    public static final int LARGEST = 1 << 20;

    private static final Pattern JSON =
            Pattern.compile("(?:\\s++|//[^\\r\\n]*+|/\\*(?:[^*]++|\\*(?!/))*+\\*/)*+(?:\\{|\\[\\s*+[{\"\\d\\]])");

    private final Optional<String> suite;
    private final Function<Proforma, Answers> reader;

    private AnswersFile(Optional<String> suite, Function<Proforma, Answers> reader) {
        this.suite = suite.map(it -> it.strip().toLowerCase(Locale.ROOT));
        this.reader = reader;
    }

    public static AnswersFile read(byte[] file) {
        if (file.length > LARGEST) {
            throw new BadInput("The file is larger than " + (LARGEST >> 20) + " MB.");
        }
        String start = HexFormat.of().formatHex(file, 0, Math.min(file.length, 4));
        if (start.equals("504b0304")) {
            return ofTables(XlsxReader.read(file));
        }
        if (start.equals("d0cf11e0")) {
            throw new BadInput("This is an old Office file, or one with a password. Save it as .xlsx, without one.");
        }
        String text = SavedText.decode(file).replaceFirst("\\x1a\\s*+\\z", "");
        if (text.isBlank()) {
            throw new BadInput("The file is empty.");
        }
        if (text.indexOf('\0') >= 0) {
            throw new BadInput("The file is neither text nor an XLSX workbook.");
        }
        if (text.startsWith("```")) {
            // Copied from Markdown. The lines stay, so that the rows keep their numbers.
            text = text.replaceAll("(?m)^```\\w*+$", "");
        }
        if (JSON.matcher(text).lookingAt()) {
            return ofJson(JsonFile.read(text));
        }
        if (ModuleParameters.areIn(text)) {
            List<Given> given = ModuleParameters.read(text);
            return new AnswersFile(ModuleParameters.suiteOf(text), proforma -> new Resolver(proforma).answers(given));
        }
        return ofTables(List.of(Csv.read(text)));
    }

    private static AnswersFile ofJson(ObjectNode json) {
        if (json.properties().stream().anyMatch(it -> it.getKey().strip().equalsIgnoreCase("suite"))) {
            return new AnswersFile(
                    Optional.of(AnswersJson.suiteOf(json)), proforma -> AnswersJson.readGiven(json, proforma));
        }
        return new AnswersFile(
                Optional.empty(),
                proforma -> AnswersJson.readGiven(json.deepCopy().put("suite", proforma.suite()), proforma));
    }

    private static AnswersFile ofTables(List<Table> tables) {
        return new AnswersFile(TableAnswers.suiteOf(tables), proforma -> {
            Resolver resolver = new Resolver(proforma);
            return resolver.answers(TableAnswers.of(tables, resolver));
        });
    }

    /** The suite that the file names, if it does, in lower case. */
    public Optional<String> suite() {
        return suite;
    }

    /** Only the answers that are given. A refusal has a line for each row that is wrong. */
    public Answers answers(Proforma proforma) {
        if (suite.isPresent() && !suite.get().equalsIgnoreCase(proforma.suite())) {
            throw new BadInput("suite: The answers are for " + BadInput.quote(suite.get()) + ", not for "
                    + proforma.suite() + ".");
        }
        return reader.apply(proforma);
    }
}
