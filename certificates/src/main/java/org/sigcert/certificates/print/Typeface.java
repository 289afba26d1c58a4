package org.sigcert.certificates.print;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/** The fonts of a report, under the family names that the style sheet uses. */
public enum Typeface {
    REGULAR("body", 400, false, "DejaVuSansCondensed"),
    BOLD("body", 700, false, "DejaVuSansCondensed-Bold"),
    ITALIC("body", 400, true, "DejaVuSansCondensed-Oblique"),
    MONO("mono", 400, false, "DejaVuSansMono");

    private static final Map<Typeface, Parsed> PARSED = new ConcurrentHashMap<>();

    public final String family;
    public final int weight;
    public final boolean italic;
    private final String file;

    private record Parsed(TrueTypeFont font, CmapLookup glyphs) {}

    Typeface(String family, int weight, boolean italic, String file) {
        this.family = family;
        this.weight = weight;
        this.italic = italic;
        this.file = file;
    }

    /** @param name that of a subset, such as {@code AAAAAA+DejaVuSansMono} */
    static Optional<Typeface> embeddedAs(String name) {
        return Stream.of(values()).filter(it -> name.endsWith("+" + it.file)).findFirst();
    }

    /** Without ligatures, so that each glyph on a page is one character. It is read from memory, and need not be closed. */
    public TrueTypeFont load() throws IOException {
        String path = "net/sf/jasperreports/fonts/dejavu/" + file + ".ttf";
        try (InputStream in =
                Objects.requireNonNull(Typeface.class.getClassLoader().getResourceAsStream(path), path)) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
            font.setEnableGsub(false);
            return font;
        }
    }

    public boolean has(int character) {
        return parsed().glyphs().getGlyphId(character) != 0;
    }

    synchronized @Nullable GlyphData outline(int character) throws IOException {
        return parsed().font().getGlyph().getGlyph(parsed().glyphs().getGlyphId(character));
    }

    private Parsed parsed() {
        return PARSED.computeIfAbsent(this, face -> {
            try {
                TrueTypeFont font = load();
                return new Parsed(font, font.getUnicodeCmapLookup());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
