package org.sigcert.forms.file;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.sigcert.forms.BadInput;

/**
 * Refuses a workbook that would cost too much to read, before the reader sees it. It uses the reader's own ZIP and XML
 * parsers, so that the two see the same.
 */
final class XlsxLimits {
    static final int LARGEST_UNPACKED = 8 << 20;
    static final int DEEPEST = 50;
    static final int MOST_SHEETS = 50;
    static final int MOST_CELLS = 100_000;
    static final int MOST_FORMULAS = 2000;
    static final int LONGEST_FORMULA = 8192;

    private static final Pattern CELL_ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");

    private final XMLInputFactory factory = new InputFactoryImpl();
    private final Map<String, Integer> counts = new HashMap<>();
    private int unpacked;

    private XlsxLimits() {
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    }

    static void check(byte[] file) throws IOException {
        XlsxLimits limits = new XlsxLimits();
        try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (entry.getMethod() != ZipArchiveEntry.STORED && entry.getMethod() != ZipArchiveEntry.DEFLATED) {
                    throw new IOException("an unknown compression");
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    limits.checkPart(in.readNBytes(LARGEST_UNPACKED - limits.unpacked + 1));
                }
            }
        }
    }

    private void checkPart(byte[] part) {
        unpacked += part.length;
        if (unpacked > LARGEST_UNPACKED) {
            throw new BadInput("The workbook unpacks to more than " + (LARGEST_UNPACKED >> 20) + " MB.");
        }
        try {
            checkXml(factory.createXMLStreamReader(new ByteArrayInputStream(part)));
        } catch (XMLStreamException notXml) {
            // Pictures are parts too. In a part that it needs, the reader stops at the same place.
        }
    }

    private void checkXml(XMLStreamReader xml) throws XMLStreamException {
        int depth = 0;
        int formulaDepth = 0;
        int formulaLength = 0;
        while (xml.hasNext()) {
            switch (xml.next()) {
                case XMLStreamConstants.DTD ->
                    throw new BadInput("The workbook has a DTD, which no spreadsheet writes.");
                case XMLStreamConstants.START_ELEMENT -> {
                    require(++depth <= DEEPEST, DEEPEST + " levels of XML");
                    checkElement(xml);
                    if (formulaDepth == 0 && xml.getLocalName().equals("f")) {
                        formulaDepth = depth;
                        formulaLength = 0;
                    }
                }
                case XMLStreamConstants.END_ELEMENT -> {
                    formulaDepth = formulaDepth == depth ? 0 : formulaDepth;
                    depth--;
                }
                default -> {
                    formulaLength += formulaDepth > 0 && xml.hasText() ? xml.getTextLength() : 0;
                    require(formulaLength <= LONGEST_FORMULA, LONGEST_FORMULA + " characters in a formula");
                }
            }
        }
    }

    private void checkElement(XMLStreamReader xml) {
        switch (xml.getLocalName()) {
            case "sheet" -> count("sheets", MOST_SHEETS);
            case "row" -> count("rows", Table.MOST_ROWS);
            case "f" -> count("formulas", MOST_FORMULAS);
            case "c" -> {
                count("cells", MOST_CELLS);
                String address = xml.getAttributeValue(null, "r");
                if (address != null && !CELL_ADDRESS.matcher(address).matches()) {
                    throw new BadInput(
                            "The workbook has a cell at " + BadInput.quote(address) + ", outside any sheet.");
                }
            }
            default -> {
                // Its cost is no more than its size.
            }
        }
    }

    private void count(String things, int most) {
        require(counts.merge(things, 1, Integer::sum) <= most, most + " " + things);
    }

    private static void require(boolean within, String limit) {
        if (!within) {
            throw new BadInput("The workbook has more than " + limit + ".");
        }
    }
}
