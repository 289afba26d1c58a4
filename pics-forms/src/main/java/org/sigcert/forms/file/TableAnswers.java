package org.sigcert.forms.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sigcert.forms.BadInput;
import org.sigcert.forms.Item;
import org.sigcert.forms.ItemType;
import org.sigcert.forms.Parsed;
import org.sigcert.forms.file.Table.Row;

/** Finds the items and answers in a table, among its titles, headings and other columns. */
final class TableAnswers {
    // Where a row has several, the one that stands first here counts.
    private static final List<String> ITEM_HEADINGS =
            List.of("item", "item id", "id", "identifier", "parameter", "parameter name", "key", "name");
    private static final List<String> ANSWER_HEADINGS =
            List.of("answer", "answers", "response", "value", "support", "supported");

    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");
    private static final Pattern FIRST_WORD = Pattern.compile("[\\s,;|:=]");

    private final Table table;
    private final Resolver resolver;
    private final List<Given> given = new ArrayList<>();

    private TableAnswers(Table table, Resolver resolver) {
        this.table = table;
        this.resolver = resolver;
    }

    static Optional<String> suiteOf(List<Table> tables) {
        List<String> named = tables.stream()
                .flatMap(table -> suitesIn(table).stream())
                .map(suite -> suite.toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        if (named.size() > 1) {
            throw new BadInput("suite: The file names both " + BadInput.quote(named.get(0)) + " and "
                    + BadInput.quote(named.get(1)) + ".");
        }
        return named.stream().findFirst();
    }

    /** A sheet with neither a header nor an item, such as a cover, is passed over. */
    static List<Given> of(List<Table> tables, Resolver resolver) {
        List<TableAnswers> forms = tables.stream()
                .map(table -> new TableAnswers(table, resolver))
                .filter(TableAnswers::isForm)
                .toList();
        if (forms.isEmpty()) {
            throw new BadInput("No row has the headings Item and Answer, and none names an item of the suite.");
        }
        return forms.stream().flatMap(form -> form.read().stream()).toList();
    }

    private static List<String> suitesIn(Table table) {
        List<String> suites = new ArrayList<>();
        Optional<Columns> columns = Optional.empty();
        for (Row row : table.rows()) {
            Optional<Columns> header = header(row);
            if (header.isPresent()) {
                columns = header;
            } else {
                setting(row, columns, "suite").filter(suite -> !suite.isEmpty()).ifPresent(suites::add);
            }
        }
        return suites;
    }

    /** A setting stands like an item, or with its value in a row of their own. */
    private static Optional<String> setting(Row row, Optional<Columns> columns, String name) {
        if (row.cells().size() == 2
                && row.cells().firstEntry().getValue().heading().equals(name)) {
            return Optional.of(row.cells().lastEntry().getValue().text());
        }
        return columns.filter(it -> row.at(it.item()).heading().equals(name))
                .map(it -> row.at(it.answer()).text());
    }

    private boolean isForm() {
        return table.rows().stream()
                .anyMatch(row -> header(row).isPresent() || itemColumn(row).isPresent());
    }

    private List<Given> read() {
        boolean headed = table.rows().stream().anyMatch(row -> header(row).isPresent());
        Optional<Columns> columns = headed ? Optional.empty() : Optional.of(withoutHeader());
        for (Row row : table.rows()) {
            Optional<Columns> header = header(row);
            if (header.isPresent()) {
                columns = header;
            } else if (columns.isPresent()) {
                readRow(row, columns.get());
            } else {
                itemColumn(row)
                        .ifPresent(
                                column -> refuse(row, row.at(column).text(), "The item stands above the header row."));
            }
        }
        return given;
    }

    private static Optional<Columns> header(Row row) {
        Map<String, List<Integer>> headings = new HashMap<>();
        row.cells()
                .forEach((column, cell) -> headings.computeIfAbsent(cell.heading(), key -> new ArrayList<>())
                        .add(column));
        Optional<String> item =
                ITEM_HEADINGS.stream().filter(headings::containsKey).findFirst();
        Optional<String> answer =
                ANSWER_HEADINGS.stream().filter(headings::containsKey).findFirst();
        if (item.isEmpty() || answer.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Columns(
                only(row, item.get(), headings),
                only(row, answer.get(), headings),
                row.cells().lastKey(),
                true));
    }

    private static int only(Row row, String heading, Map<String, List<Integer>> headings) {
        List<Integer> columns = Objects.requireNonNull(headings.get(heading));
        if (columns.size() > 1) {
            throw new BadInput(
                    "row " + row.number() + ": Two columns have the heading " + BadInput.quote(heading) + ".");
        }
        return columns.get(0);
    }

    private Columns withoutHeader() {
        int item = table.rows().stream()
                .flatMap(row -> itemColumn(row).stream())
                .findFirst()
                .orElseThrow();
        return new Columns(item, item + 1, item + 1, false);
    }

    private Optional<Integer> itemColumn(Row row) {
        return row.cells().keySet().stream()
                .filter(column -> resolver.item(row.at(column).text()).isPresent())
                .findFirst();
    }

    private void readRow(Row row, Columns columns) {
        String first = row.cells().firstEntry().getValue().text();
        boolean comment = first.startsWith("#") || first.startsWith("//");
        if ((comment && !row.cells().firstKey().equals(columns.answer()))
                || setting(row, Optional.of(columns), "suite").isPresent()
                || setting(row, Optional.of(columns), "format").equals(Optional.of("1"))) {
            return;
        }
        String name = row.at(columns.item()).text();
        Optional<Item> item = resolver.item(name);
        Cell answer = row.at(columns.answer());
        if (item.isEmpty() && answer.isBlank()) {
            // A heading, unless it is an answer that has slipped out of its columns.
            row.cells().values().stream()
                    .filter(cell -> cell.text().equals(name) || row.cells().size() > 1)
                    .map(cell -> cell.text().equals(name) ? FIRST_WORD.split(name, 2)[0] : cell.text())
                    .filter(word -> resolver.item(word).isPresent())
                    .findFirst()
                    .ifPresent(word -> refuse(row, word, "The item and its answer do not stand in their two columns."));
            return;
        }
        item.flatMap(it -> doubt(row, columns, it))
                .ifPresentOrElse(
                        cause -> refuse(row, name, cause), () -> given.add(new Given(table.place(row), name, answer)));
    }

    private Optional<String> doubt(Row row, Columns columns, Item item) {
        String answer = row.at(columns.answer()).text();
        String next = row.at(columns.answer() + 1).text();
        boolean seconds = item.type() instanceof ItemType.Seconds;
        boolean surplus = row.cells().lastKey() > columns.last();
        if (table.delimiter() == ','
                && seconds
                && answer.matches("\\d+")
                && next.matches("\\d+\\h?s?")
                && (surplus || row.cells().lastKey() < columns.last())) {
            return Optional.of(BadInput.quote(answer + "," + next)
                    + " may be two cells, or one with a decimal comma. Write it with a point.");
        }
        if (surplus && !columns.headed()) {
            return Optional.of(
                    "The row has more than an item and an answer, so the table needs the headings Item and Answer.");
        }
        if (surplus && table.delimiter() != 0) {
            return Optional.of("The row has more cells than the header. A value that holds "
                    + BadInput.quote(String.valueOf(table.delimiter())) + " needs quotes.");
        }
        if (table.delimiter() == ';'
                && seconds
                && THOUSANDS.matcher(answer).matches()
                && item.parse(answer.replace(".", "")) instanceof Parsed.Accepted) {
            return Optional.of("In a file with semicolons, the point in " + BadInput.quote(answer)
                    + " may mark decimals or thousands. Write " + answer + "0 or " + answer.replace(".", "") + ".");
        }
        return Optional.empty();
    }

    private void refuse(Row row, String name, String cause) {
        given.add(new Given(table.place(row), name, Cell.unusable(cause)));
    }

    private record Columns(int item, int answer, int last, boolean headed) {}
}
