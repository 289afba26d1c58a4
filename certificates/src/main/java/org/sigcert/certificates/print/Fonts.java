package org.sigcert.certificates.print;

import java.awt.geom.PathIterator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The fonts of one document. A glyph counts as a character only if it has that character's shape in our own typeface. */
final class Fonts {
    private final IdentityHashMap<COSDictionary, Font> known = new IdentityHashMap<>();

    Font named(COSName name, PDResources resources) throws IOException {
        COSDictionary all = resources.getCOSObject().getCOSDictionary(COSName.FONT);
        COSDictionary dictionary = all == null ? null : all.getCOSDictionary(name);
        Font font = known.get(dictionary);
        if (font == null) {
            if (dictionary == null || !isEmbedded(dictionary)) {
                throw foreign();
            }
            Typeface face = Typeface.embeddedAs(dictionary.getNameAsString(COSName.BASE_FONT, ""))
                    .orElseThrow(Fonts::foreign);
            font = new Font(new PDType0Font(dictionary), face);
            known.put(dictionary, font);
        }
        return font;
    }

    private static Misprint foreign() {
        return new Misprint("uses a font that is not a report's");
    }

    /** Asked first, because PDFBox would search the machine's fonts for one that is not. */
    private static boolean isEmbedded(COSDictionary font) {
        COSArray descendants = font.getCOSArray(COSName.DESCENDANT_FONTS);
        return COSName.IDENTITY_H.equals(font.getCOSName(COSName.ENCODING))
                && descendants != null
                && descendants.size() == 1
                && descendants.getObject(0) instanceof COSDictionary descendant
                && descendant.getDictionaryObject(COSName.FONT_DESC) instanceof COSDictionary descriptor
                && descriptor.containsKey(COSName.FONT_FILE2);
    }

    /** @param width in ems */
    record Glyph(String character, float width) {}

    static final class Font {
        final Typeface face;
        private final PDType0Font embedded;
        private final Map<Integer, Glyph> glyphs = new HashMap<>();

        private Font(PDType0Font embedded, Typeface face) {
            this.embedded = embedded;
            this.face = face;
        }

        Glyph glyph(int code) throws IOException {
            Glyph glyph = glyphs.get(code);
            if (glyph == null) {
                String character = embedded.toUnicode(code);
                if (character == null || character.length() != 1 || !looksLike(code, character.charAt(0))) {
                    throw new Misprint("uses a font whose letters are not what they claim to be");
                }
                glyph = new Glyph(character, embedded.getWidth(code) / 1000);
                glyphs.put(code, glyph);
            }
            return glyph;
        }

        private boolean looksLike(int code, char character) throws IOException {
            GlyphData own = face.outline(character);
            return outline(embedded.getPath(code).getPathIterator(null))
                    .equals(own == null ? List.of() : outline(own.getPath().getPathIterator(null)));
        }

        private static List<Float> outline(PathIterator path) {
            List<Float> numbers = new ArrayList<>();
            for (; !path.isDone(); path.next()) {
                float[] points = new float[6];
                numbers.add((float) path.currentSegment(points));
                for (float point : points) {
                    numbers.add(point);
                }
            }
            return numbers;
        }
    }
}
