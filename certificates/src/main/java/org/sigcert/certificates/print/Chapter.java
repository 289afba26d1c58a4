package org.sigcert.certificates.print;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A section or an annex of a report as it is printed. Headings and tables are known by the type of {@code report.css}. */
public record Chapter(String heading, List<Line> lines) {
    private static final float HEADING_SIZE = 13;
    private static final float TABLE_SIZE = 8;
    private static final float TOLERANCE = 0.2f;
    private static final int COLUMN_HEAD_COLOUR = 0x17365d;

    /** More than the distance between the lines of a cell, and less than that between two rows. */
    private static final float ROW_GAP_POINTS = 13.5f;

    /** @param columns their heads */
    public record Row(List<String> columns, List<String> cells) {
        public Row only(int... indexes) {
            return new Row(pick(columns, indexes), pick(cells, indexes));
        }

        private static List<String> pick(List<String> all, int[] indexes) {
            return IntStream.of(indexes)
                    .filter(it -> it < all.size())
                    .mapToObj(all::get)
                    .toList();
        }
    }

    /** The first has no heading: it is all that comes before the first section. */
    public static List<Chapter> allOf(List<PrintedPage> pages) {
        List<Chapter> chapters = new ArrayList<>(List.of(new Chapter("", new ArrayList<>())));
        for (PrintedPage page : pages) {
            for (Line line : page.body()) {
                boolean heading = chapters.size() == 1
                        ? Math.abs(line.largestSize() - HEADING_SIZE) < TOLERANCE
                        : line.largestSize() > HEADING_SIZE - TOLERANCE;
                if (heading) {
                    chapters.add(new Chapter(Line.text(List.of(line)), new ArrayList<>()));
                } else {
                    chapters.get(chapters.size() - 1).lines.add(line);
                }
            }
        }
        return chapters;
    }

    /** The rows of its tables, without the bands that run across all columns. */
    public List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        List<Run> heads = List.of();
        Line previous = null;
        for (Line line : lines) {
            if (line.largestSize() > TABLE_SIZE + TOLERANCE) {
                heads = List.of();
            } else if (line.runs.stream().allMatch(it -> it.bold() && it.colour() == COLUMN_HEAD_COLOUR)) {
                // The typesetter has been seen to draw a repeated head twice in one place.
                heads = line.runs.stream().distinct().toList();
            } else if (!heads.isEmpty() && previous != null) {
                List<String> cells = cells(line, heads);
                boolean apart = previous.page != line.page || previous.y - line.y > ROW_GAP_POINTS;
                // A row that is taller than a page goes on under the repeated head, with nothing in its first column.
                if (rows.isEmpty() || (apart && !cells.get(0).isEmpty())) {
                    rows.add(new Row(heads.stream().map(it -> it.text().strip()).toList(), cells));
                } else {
                    extend(rows.get(rows.size() - 1).cells, cells);
                }
            }
            previous = line;
        }
        rows.removeIf(it -> it.cells.stream().skip(1).allMatch(String::isEmpty));
        return rows;
    }

    private static List<String> cells(Line line, List<Run> heads) {
        List<String> cells = new ArrayList<>(Collections.nCopies(heads.size(), ""));
        for (Run run : line.runs) {
            int column = heads.size() - 1;
            while (column > 0 && run.x() < heads.get(column).x() - 1) {
                column--;
            }
            cells.set(column, cells.get(column) + run.text());
        }
        return cells;
    }

    private static void extend(List<String> row, List<String> more) {
        for (int i = 0; i < more.size(); i++) {
            int column = Math.min(i, row.size() - 1);
            row.set(column, (row.get(column) + " " + more.get(i)).strip());
        }
    }
}
