package org.sigcert.certificates.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The fonts of a report, under the family names that the style sheet uses. */
enum Typeface {
    REGULAR("body", 400, false, "DejaVuSansCondensed"),
    BOLD("body", 700, false, "DejaVuSansCondensed-Bold"),
    ITALIC("body", 400, true, "DejaVuSansCondensed-Oblique"),
    MONO("mono", 400, false, "DejaVuSansMono");

    final String family;
    final int weight;
    final boolean italic;
    private final String file;

    Typeface(String family, int weight, boolean italic, String file) {
        this.family = family;
        this.weight = weight;
        this.italic = italic;
        this.file = file;
    }

    InputStream open() {
        String path = "net/sf/jasperreports/fonts/dejavu/" + file + ".ttf";
        return Objects.requireNonNull(Typeface.class.getClassLoader().getResourceAsStream(path), path);
    }

    CmapLookup glyphs() {
        try (InputStream in = open();
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in))) {
            return font.getUnicodeCmapLookup();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
