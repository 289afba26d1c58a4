package org.sigcert.forms.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.sigcert.forms.BadInput;

/** Reads the visible sheets of a workbook. A formula counts as the result that was saved with it. */
final class XlsxReader {
    /** All that a spreadsheet keeps. Further digits in the file are the noise of binary fractions. */
    private static final MathContext PRECISION = new MathContext(15);

    private static final int LARGEST_SCALE = 30;
    private static final int LONGEST_FORMAT = 255;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|(?i:General|Standard)");
    private static final Pattern DATE_OR_PERCENT = Pattern.compile("(?i)[dmyhs%]");

    private long characters;
    private int rowCount;

    private XlsxReader() {}

    static List<Table> read(byte[] file) {
        try {
            XlsxLimits.check(file);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true))) {
                return new XlsxReader().tables(workbook);
            }
        } catch (BadInput e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library meets damage with any kind of exception.
            throw new BadInput("The file is not an XLSX workbook, or it is damaged or cut short.", e);
        }
    }

    private List<Table> tables(ReadableWorkbook workbook) throws IOException {
        List<Sheet> sheets = workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        List<Table> tables = new ArrayList<>();
        for (Sheet sheet : sheets) {
            try (Stream<Row> rows = sheet.openStream()) {
                tables.add(new Table(
                        sheets.size() > 1 ? "sheet " + BadInput.quote(sheet.getName()) + ", " : "",
                        '\0',
                        rows.map(this::row)
                                .filter(row -> !row.cells().isEmpty())
                                .toList()));
            }
        }
        return tables;
    }

    /** Counts again, because sheets may share a part, and cells a string. */
    private Table.Row row(Row row) {
        if (++rowCount > Table.MOST_ROWS) {
            throw Table.tooManyRows();
        }
        NavigableMap<Integer, Cell> cells = new TreeMap<>();
        long number = row.getRowNum();
        for (org.dhatim.fastexcel.reader.Cell cell : row) {
            if (cell == null) {
                continue;
            }
            characters +=
                    10 + (cell.getRawValue() == null ? 0 : cell.getRawValue().length());
            if (characters > XlsxLimits.LARGEST_UNPACKED) {
                throw new BadInput(
                        "The workbook's cells hold more than " + (XlsxLimits.LARGEST_UNPACKED >> 20) + " MB.");
            }
            number = cell.getAddress().getRow() + 1L;
            Cell read = cell(cell);
            if (!read.isBlank()) {
                cells.put(cell.getColumnIndex(), read);
            }
        }
        return new Table.Row(number, cells);
    }

    private static Cell cell(org.dhatim.fastexcel.reader.Cell cell) {
        Object value = cell.getValue();
        if (cell.getType() == CellType.ERROR || (cell.getType() == CellType.FORMULA && isError(value))) {
            return Cell.unusable(
                    "The cell holds the error " + BadInput.quote(String.valueOf(cell.getRawValue())) + ".");
        }
        if (value == null) {
            return cell.getFormula() == null
                    ? Cell.BLANK
                    : Cell.unusable("The cell holds a formula that was saved without a result. Type the value.");
        }
        if (value instanceof BigDecimal number) {
            return number(number, cell.getDataFormatId(), Objects.requireNonNullElse(cell.getDataFormatString(), ""));
        }
        return Cell.typed(value.toString());
    }

    private static boolean isError(@Nullable Object value) {
        return value instanceof String text && text.matches("#(N/A|[A-Z/0]+[!?])");
    }

    private static Cell number(BigDecimal saved, @Nullable Integer formatId, String format) {
        if (isDateOrPercent(formatId == null ? 0 : formatId, format)) {
            return Cell.unusable("The spreadsheet has made a date, a time or a percentage of the answer."
                    + " Format the cell as text, and type it again.");
        }
        BigDecimal number = saved.round(PRECISION).stripTrailingZeros();
        String text = Math.abs((long) number.scale()) > LARGEST_SCALE ? number.toString() : number.toPlainString();
        if (format.matches("0{2,15}") && text.matches("\\d{1,15}")) {
            // The format shows the zeros, so this is what the person saw.
            return new Cell(Cell.Kind.TEXT, "0".repeat(Math.max(0, format.length() - text.length())) + text);
        }
        return new Cell(Cell.Kind.NUMBER, text);
    }

    private static boolean isDateOrPercent(int id, String format) {
        boolean builtIn = id == 9
                || id == 10
                || (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58);
        return builtIn
                || (format.length() <= LONGEST_FORMAT
                        && DATE_OR_PERCENT
                                .matcher(LITERALS.matcher(format).replaceAll(""))
                                .find());
    }
}
