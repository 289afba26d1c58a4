package org.sigcert.forms.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sigcert.forms.file.Samples.answers;
import static org.sigcert.forms.file.Samples.inline;
import static org.sigcert.forms.file.Samples.read;
import static org.sigcert.forms.file.Samples.withRows;
import static org.sigcert.forms.file.Samples.zip;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.sigcert.forms.BadInput;
import org.sigcert.forms.JsonFile;

/** The figures are those of docs/answers.md. A file at a limit is read, and one just over it is refused. */
class LimitsTest {
    private static final String ANSWER = "<row>" + inline("BASIC") + inline("yes") + "</row>";

    private static void assertLimit(int limit, IntFunction<byte[]> file, String refusal) {
        assertThat(read(file.apply(limit))).isEqualTo(answers("BASIC", true));
        assertThatThrownBy(() -> read(file.apply(limit + 1)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(refusal);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void theSizeOfAFile() {
        assertLimit(1 << 20, size -> utf8("BASIC := yes" + " ".repeat(size - 12)), "larger than 1 MB");
    }

    @Test
    void theNestingOfJson() {
        IntFunction<byte[]> nested = depth -> utf8("{\"a\":".repeat(depth) + "1" + "}".repeat(depth));
        assertThat(JsonFile.read(nested.apply(20)).has("a")).isTrue();
        assertThatThrownBy(() -> read(nested.apply(21))).hasMessageEndingWith("nested more than 20 levels deep.");
    }

    @Test
    void aNumberTooLargeToHold() {
        assertThatThrownBy(() -> read("{\"a\": 1e10000001000}"))
                .hasMessage("line 1, column 7: The number's exponent is too large.");
    }

    @Test
    void theRowsOfATable() {
        assertLimit(10_000, rows -> utf8("BASIC,yes\n" + ",\n".repeat(rows - 1)), "more than 10000 rows");
        assertLimit(10_000, rows -> zip(withRows(ANSWER + "<row/>".repeat(rows - 1))), "more than 10000 rows");
    }

    @Test
    void whatAWorkbookUnpacksTo() {
        Map<String, String> parts = withRows(ANSWER);
        int used = parts.values().stream().mapToInt(String::length).sum();
        assertLimit(
                8 << 20,
                size -> {
                    parts.put("xl/media/picture.bmp", "x".repeat(size - used));
                    return zip(parts);
                },
                "unpacks to more than 8 MB");
    }

    @Test
    void theTextThatCellsShare() {
        // Each cell counts as its characters and 10 more.
        int shared = (1 << 19) - 10;
        Map<String, String> parts =
                withRows("<row><c t=\"s\"><v>0</v></c></row>".repeat(15) + ANSWER + "<row>LAST</row>");
        parts.put("xl/sharedStrings.xml", "<sst><si><t>" + "x".repeat(shared) + "</t></si></sst>");
        String sheet = parts.get(Samples.SHEET);
        assertLimit(
                shared - 28,
                last -> {
                    parts.put(Samples.SHEET, sheet.replace("LAST", inline("x".repeat(last))));
                    return zip(parts);
                },
                "cells hold more than 8 MB");
    }

    @Test
    void theNestingOfAWorkbook() {
        assertLimit(
                50,
                depth -> zip(withRows(ANSWER + "<a>".repeat(depth - 2) + "</a>".repeat(depth - 2))),
                "more than 50 levels");
    }

    @Test
    void sheetsCellsAndFormulas() {
        assertLimit(
                50,
                sheets -> {
                    Map<String, String> parts = withRows(ANSWER);
                    String hidden =
                            "<sheet name=\"h\" sheetId=\"2\" state=\"hidden\" r:id=\"none\"/>".repeat(sheets - 1);
                    parts.compute("xl/workbook.xml", (name, xml) -> xml.replace("</sheets>", hidden + "</sheets>"));
                    return zip(parts);
                },
                "more than 50 sheets");
        assertLimit(100_000, cells -> afterAnswer("<c r=\"A2\"/>".repeat(cells - 2)), "more than 100000 cells");
        assertLimit(
                2000,
                formulas -> afterAnswer("<c r=\"D2\"><f>1</f><v>1</v></c>".repeat(formulas)),
                "more than 2000 formulas");
        assertLimit(
                8192,
                length -> afterAnswer("<c r=\"D2\"><f>" + "1".repeat(length) + "</f><v>1</v></c>"),
                "8192 characters in a formula");
        assertLimit(3, letters -> afterAnswer("<c r=\"" + "X".repeat(letters) + "2\"/>"), "outside any sheet");
    }

    @Test
    void entitiesAreNeverExpanded() {
        Map<String, String> parts = withRows("<row>" + inline("LABEL") + inline("&a;") + "</row>");
        parts.compute(Samples.SHEET, (name, xml) -> "<!DOCTYPE worksheet [<!ENTITY a \"text\">]>" + xml);
        assertThatThrownBy(() -> read(zip(parts))).hasMessageContaining("has a DTD");
    }

    private static byte[] afterAnswer(String cells) {
        return zip(withRows(ANSWER + "<row>" + cells + "</row>"));
    }
}
