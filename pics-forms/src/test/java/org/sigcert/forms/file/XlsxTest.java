package org.sigcert.forms.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sigcert.forms.file.Samples.answers;
import static org.sigcert.forms.file.Samples.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class XlsxTest {
    @Test
    void typedCellsOnSeveralSheetsBehindACover() throws IOException {
        byte[] file = workbook(book -> {
            book.newWorksheet("Cover").value(0, 0, "Acme switch");
            Worksheet pics = form(book, "PICS", "BASIC");
            pics.value(4, 2, true);
            Worksheet pixit = form(book, "PIXIT", "WAIT", "OFFSET", "NI", "DIGITS");
            pixit.value(4, 2, 0.1 + 0.2);
            pixit.value(5, 2, 20.0);
            pixit.value(6, 2, 1010);
            pixit.value(7, 2, 49);
            pixit.style(7, 2).format("0000").set();
            pixit.value(7, 5, "a note beside the table");
            Worksheet old = form(book, "Old", "BASIC");
            old.value(4, 2, false);
            old.setVisibilityState(VisibilityState.HIDDEN);
        });
        assertThat(read(file))
                .isEqualTo(answers("BASIC", true, "WAIT", 0.3, "OFFSET", 20, "NI", "1010", "DIGITS", "0049"));
    }

    @Test
    void whatTheSpreadsheetMayHaveAlteredIsRefused() throws IOException {
        byte[] file = workbook(book -> {
            Worksheet sheet = form(book, "Answers", "NI", "DIGITS", "BEARER", "SPC", "OFFSET", "WAIT");
            sheet.value(4, 2, 101);
            sheet.value(5, 2, 301234);
            sheet.value(6, 2, 10E2);
            sheet.value(7, 2, 3700);
            sheet.style(7, 2).format("d-m-yy").set();
            sheet.formula(8, 2, "1+1");
            sheet.value(9, 2, 0.5);
            sheet.style(9, 2).format("0%").set();
        });
        assertThatThrownBy(() -> read(file))
                .hasMessageContainingAll(
                        "row 5, NI: The cell holds the number 101, so the spreadsheet may have dropped leading zeros.",
                        "row 6, DIGITS: The cell holds the number 301234,",
                        "row 7, BEARER: The cell holds the number 1000,",
                        "row 8, SPC: The spreadsheet has made a date",
                        "row 9, OFFSET: The cell holds a formula that was saved without a result.",
                        "row 10, WAIT: The spreadsheet has made a date, a time or a percentage");
    }

    @Test
    void aFormulaCountsAsItsSavedResult() {
        assertThat(read(Samples.zip(
                        Samples.withRows("<row>" + Samples.inline("OFFSET") + "<c><f>1+1</f><v>2</v></c></row>"))))
                .isEqualTo(answers("OFFSET", 2));
        assertThatThrownBy(() -> read(Samples.zip(Samples.withRows(
                        "<row>" + Samples.inline("LABEL") + "<c t=\"e\"><f>1/0</f><v>#DIV/0!</v></c></row>"))))
                .hasMessage("row 1, LABEL: The cell holds the error \"#DIV/0!\".");
    }

    @Test
    void otherKindsOfFileAreNamed() {
        byte[] whole = AnswersFormat.XLSX.write(Samples.ANSWERS, Samples.PROFORMA);
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length / 2)))
                .hasMessageContaining("damaged or cut short");
        assertThatThrownBy(() -> read(Samples.zip(Map.of("content.xml", "<a/>"))))
                .hasMessageContaining("not an XLSX workbook");
        assertThatThrownBy(() -> read(HexFormat.of().parseHex("d0cf11e0a1b11ae1")))
                .hasMessageContaining("Save it as .xlsx");
        assertThatThrownBy(() -> read("%PDF-1.7\n\0\1")).hasMessageContaining("neither text nor");
        assertThatThrownBy(() -> read(" \n")).hasMessage("The file is empty.");
    }

    /** A title, the header in row 4, and the items from B5 down. */
    private static Worksheet form(Workbook book, String name, String... items) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, "Answers for release 2");
        sheet.value(3, 1, "ITEM");
        sheet.value(3, 2, "Answer");
        IntStream.range(0, items.length).forEach(i -> sheet.value(4 + i, 1, items[i]));
        return sheet;
    }

    private static byte[] workbook(Consumer<Workbook> fill) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Test", null)) {
            fill.accept(book);
        }
        return file.toByteArray();
    }
}
