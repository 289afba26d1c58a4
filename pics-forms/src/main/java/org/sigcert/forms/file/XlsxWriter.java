package org.sigcert.forms.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a form in which every cell is text, so that a spreadsheet leaves alone what is typed into it. */
final class XlsxWriter {
    private static final List<Integer> WIDTHS = List.of(34, 26, 30, 60, 60);
    private static final String TEXT = "@";

    private XlsxWriter() {}

    static byte[] write(List<List<String>> rows) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(file, "Sigcert", null)) {
            Worksheet sheet = workbook.newWorksheet("Answers");
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < WIDTHS.size(); column++) {
                    String text = rows.get(row).get(column);
                    if (!text.isEmpty()) {
                        sheet.value(row, column, text);
                    }
                    var style = sheet.style(row, column)
                            .format(TEXT)
                            .verticalAlignment("top")
                            .wrapText(true);
                    if (row == 0) {
                        style.bold().fillColor("D9E1F2");
                    } else if (column == Form.ANSWER_COLUMN && row >= Form.FIRST_ITEM_ROW) {
                        style.fillColor("FFF9E5");
                    }
                    style.set();
                }
            }
            for (int column = 0; column < WIDTHS.size(); column++) {
                sheet.width(column, WIDTHS.get(column));
            }
            sheet.freezePane(0, 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }
}
