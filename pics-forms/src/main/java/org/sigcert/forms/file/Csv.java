package org.sigcert.forms.file;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.sigcert.forms.BadInput;

/** Tables as text, with commas, semicolons, tabs or bars between the cells. */
final class Csv {
    /** Where two are as likely, the first: a comma may be a decimal one. */
    private static final String DELIMITERS = ";,\t|";

    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t]*+(?=\\R)");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    private Csv() {}

    static Table read(String file) {
        Matcher declared = DECLARED.matcher(file);
        boolean hasDeclaration = declared.lookingAt();
        char delimiter = hasDeclaration ? declared.group(1).charAt(0) : delimiterOf(file);
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Table.Row> rows = new ArrayList<>();
        long number = 0;
        try (CSVParser parser =
                format.parse(new StringReader(hasDeclaration ? file.substring(declared.end()) : file))) {
            for (CSVRecord record : parser) {
                if (++number > Table.MOST_ROWS) {
                    throw Table.tooManyRows();
                }
                NavigableMap<Integer, Cell> cells = new TreeMap<>();
                for (int column = 0; column < record.size(); column++) {
                    Cell cell = Cell.typed(record.get(column));
                    if (!cell.isBlank()) {
                        cells.put(column, cell);
                    }
                }
                if (!cells.isEmpty()) {
                    rows.add(new Table.Row(number, cells));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput("row " + (number + 1) + ": A quotation mark is not closed, or text follows it.", e);
        }
        return new Table("", delimiter, rows);
    }

    /** The one that the most lines have outside quotes. */
    private static char delimiterOf(String file) {
        String bare = QUOTED.matcher(file).replaceAll("");
        char best = ',';
        long most = 0;
        for (int i = 0; i < DELIMITERS.length(); i++) {
            char delimiter = DELIMITERS.charAt(i);
            long lines =
                    bare.lines().filter(line -> line.indexOf(delimiter) >= 0).count();
            if (lines > most) {
                best = delimiter;
                most = lines;
            }
        }
        return best;
    }

    static byte[] write(List<List<String>> rows) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = CSVFormat.RFC4180.print(text)) {
            printer.printRecords(rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Without a byte-order mark, Excel reads the machine's code page.
        String mark = text.chars().allMatch(character -> character < 0x80) ? "" : "\uFEFF";
        return (mark + text).getBytes(StandardCharsets.UTF_8);
    }
}
