package org.sigcert.forms.file;

import static org.sigcert.forms.ItemType.bits;
import static org.sigcert.forms.ItemType.choice;
import static org.sigcert.forms.ItemType.digits;
import static org.sigcert.forms.ItemType.octets;
import static org.sigcert.forms.ItemType.pointCode;
import static org.sigcert.forms.ItemType.seconds;
import static org.sigcert.forms.ItemType.text;
import static org.sigcert.forms.ItemType.whole;
import static org.sigcert.forms.ItemType.yesNo;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.sigcert.forms.Answers;
import org.sigcert.forms.Item;
import org.sigcert.forms.Proforma;
import org.sigcert.forms.Section;

/** A proforma with an item of each type, and ways to make and read files for it. */
final class Samples {
    static final String SHEET = "xl/worksheets/sheet1.xml";

    static final Proforma PROFORMA = new Proforma(
            "sample",
            List.of(
                    new Section(
                            "=Support",
                            List.of(Item.pics("BASIC", "Basic call", yesNo()), Item.pics("MCu 1.1", "T302", yesNo()))),
                    new Section(
                            "Testing",
                            List.of(
                                    Item.pixit("OFFSET", "+Offset", whole(-9, 4095))
                                            .byDefault(1),
                                    Item.pixit("SPC", "Point code", pointCode()),
                                    Item.pixit("WAIT", "Wait; or not", seconds(0.1, 2000)),
                                    Item.pixit("NI", "Network", bits(4)),
                                    Item.pixit("BEARER", "Bearer", octets(0, 2)),
                                    Item.pixit("DIGITS", "Digits", digits(0, 20)),
                                    Item.pixit("LABEL", "Label", text(30)),
                                    Item.pixit("LAW", "Law", choice("A-law", "mu-law"))))),
            List.of());

    static final Answers ANSWERS = answers(
            "BASIC",
            true,
            "MCu 1.1",
            false,
            "OFFSET",
            -5,
            "SPC",
            4899,
            "WAIT",
            0.5,
            "NI",
            "0101",
            "BEARER",
            "0090",
            "DIGITS",
            "0049301234",
            "LABEL",
            "Müller; \"A\", €",
            "LAW",
            "mu-law");

    private Samples() {}

    /** From pairs of an id and a value. */
    static Answers answers(Object... pairs) {
        Answers answers = Answers.empty(PROFORMA.suite());
        for (int i = 0; i < pairs.length; i += 2) {
            Item item = PROFORMA.item((String) pairs[i]).orElseThrow();
            answers = answers.with(item.id(), item.answer(pairs[i + 1]));
        }
        return answers;
    }

    static Answers read(byte[] file) {
        return AnswersFile.read(file).answers(PROFORMA);
    }

    static Answers read(String file) {
        return read(file.getBytes(StandardCharsets.UTF_8));
    }

    /** The parts of a workbook, with one character for each octet. */
    static Map<String, String> unzip(byte[] file) {
        Map<String, String> parts = new LinkedHashMap<>();
        try (var zip = ZipFile.builder().setByteArray(file).get()) {
            for (var entry : Collections.list(zip.getEntries())) {
                parts.put(
                        entry.getName(),
                        new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return parts;
    }

    /** The parts of a workbook whose sheet has these rows. */
    static Map<String, String> withRows(String xml) {
        Map<String, String> parts = unzip(AnswersFormat.XLSX.write(ANSWERS, PROFORMA));
        parts.put(SHEET, "<worksheet><sheetData>" + xml + "</sheetData></worksheet>");
        return parts;
    }

    static String inline(String text) {
        return "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
    }

    static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.ISO_8859_1));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }
}
