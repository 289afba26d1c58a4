package org.sigcert.certificates.report;

import org.sigcert.catalog.result.Verdict;

/** A table whose head is repeated on each page. */
final class Table {
    record Column(String title, int percent) {}

    private final Block body;
    private final int columns;

    Table(Block parent, Column... columns) {
        Block table = parent.add("table");
        Block head = table.add("thead").add("tr");
        for (Column column : columns) {
            head.add("th").with("style", "width: " + column.percent() + "%").text(column.title());
        }
        this.body = table.add("tbody");
        this.columns = columns.length;
    }

    static Column column(String title, int percent) {
        return new Column(title, percent);
    }

    /** Starts a table of names and values, without a head. */
    static Facts facts(Block parent) {
        return new Facts(parent.add("table", "facts").add("tbody"));
    }

    Row row() {
        return new Row(body.add("tr"));
    }

    /** A row across all columns that heads the rows after it. */
    void band(String title) {
        body.add("tr", "band")
                .add("td")
                .with("colspan", Integer.toString(columns))
                .text(title);
    }

    record Row(Block row) {
        Block cell() {
            return row.add("td");
        }

        Row text(Object value) {
            cell().text(value.toString());
            return this;
        }

        Row code(String value) {
            cell().styled("code").text(value);
            return this;
        }

        Row lines(String text) {
            cell().styled("lines").text(text);
            return this;
        }

        Row verdict(Verdict verdict) {
            cell().styled(verdict.name()).text(Wording.of(verdict));
            return this;
        }
    }

    record Facts(Block body) {
        Facts add(String name, String value) {
            value(name).text(value);
            return this;
        }

        Facts code(String name, String value) {
            value(name).add("span", "code").text(value);
            return this;
        }

        Block value(String name) {
            Block row = body.add("tr");
            row.add("td", "name").text(name);
            return row.add("td");
        }
    }
}
