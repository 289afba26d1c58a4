package org.sigcert.forms.file;

import java.util.List;
import java.util.NavigableMap;
import org.sigcert.forms.BadInput;

/**
 * A CSV file or a sheet, without its blank rows and cells.
 *
 * @param prefix what names the sheet in front of a row's number
 * @param delimiter of a CSV file; 0 in a workbook
 */
record Table(String prefix, char delimiter, List<Row> rows) {
    static final int MOST_ROWS = 10_000;

    /** @param cells by column, from 0 */
    record Row(long number, NavigableMap<Integer, Cell> cells) {
        Cell at(int column) {
            return cells.getOrDefault(column, Cell.BLANK);
        }
    }

    static BadInput tooManyRows() {
        return new BadInput("The file has more than " + MOST_ROWS + " rows.");
    }

    String place(Row row) {
        return prefix + "row " + row.number();
    }
}
