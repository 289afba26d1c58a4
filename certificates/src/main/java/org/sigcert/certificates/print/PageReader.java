package org.sigcert.certificates.print;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jspecify.annotations.Nullable;

/**
 * Reads the text of one page. A general text extractor also returns text that is white, clipped away or painted over, so
 * this knows only the few operators that the typesetter uses, and makes sure that each piece can be seen.
 */
final class PageReader {
    private static final float SMALLEST_TYPE = 7;

    /** The part of a line's height, from the baseline up, that must be in plain sight. */
    private static final float X_HEIGHT = 0.55f;

    private static final double DARKEST_SHADING = 0.85;
    private static final double LIGHTEST_INK = 0.5;

    private final PDPage page;
    private final Fonts fonts;
    private final List<Run> runs = new ArrayList<>();
    private final List<Rectangle2D> inked = new ArrayList<>();
    private final List<Rectangle2D> darkened = new ArrayList<>();
    private final List<COSBase> operands = new ArrayList<>();
    private final Deque<State> saved = new ArrayDeque<>();
    private final Path2D path = new Path2D.Double();
    private State state = new State();
    private AffineTransform textMatrix = new AffineTransform();
    private boolean clipping;

    private static final class State {
        AffineTransform matrix = new AffineTransform();
        List<Path2D> clips = List.of();
        int colour;
        double lineWidth = 1;
        Fonts.@Nullable Font font;
        double size;

        State copy() {
            State copy = new State();
            copy.matrix = new AffineTransform(matrix);
            copy.clips = clips;
            copy.colour = colour;
            copy.lineWidth = lineWidth;
            copy.font = font;
            copy.size = size;
            return copy;
        }
    }

    PageReader(PDPage page, Fonts fonts) {
        this.page = page;
        this.fonts = fonts;
    }

    List<Run> read() throws IOException {
        PDRectangle shown = page.getCropBox();
        if (page.getRotation() != 0
                || Math.abs(shown.getLowerLeftX()) + Math.abs(shown.getLowerLeftY()) > 1
                || Math.abs(shown.getWidth() - PDRectangle.A4.getWidth()) > 1
                || Math.abs(shown.getHeight() - PDRectangle.A4.getHeight()) > 1) {
            throw new Misprint("is not a whole, upright A4 page");
        }
        state.clips = List.of(new Path2D.Double(new Rectangle2D.Double(0, 0, shown.getWidth(), shown.getHeight())));
        PDFStreamParser parser = new PDFStreamParser(page);
        for (Object token = parser.parseNextToken(); token != null; token = parser.parseNextToken()) {
            if (token instanceof Operator operator) {
                perform(operator.getName());
                operands.clear();
            } else {
                operands.add((COSBase) token);
            }
        }
        return runs;
    }

    private void perform(String operator) throws IOException {
        switch (operator) {
            case "q" -> saved.push(state.copy());
            case "Q" -> state = saved.isEmpty() ? state : saved.pop();
            case "cm" -> state.matrix.concatenate(matrix());
            case "rg" -> state.colour = colour(number(0), number(1), number(2));
            case "g" -> state.colour = colour(number(0), number(0), number(0));
            case "w" -> state.lineWidth = number(0);
            case "m" -> {
                Point2D to = point();
                path.moveTo(to.getX(), to.getY());
            }
            case "l" -> {
                Point2D to = point();
                path.lineTo(to.getX(), to.getY());
            }
            case "re" ->
                path.append(
                        state.matrix.createTransformedShape(new Rectangle2D.Double(
                                Math.min(number(0), number(0) + number(2)),
                                Math.min(number(1), number(1) + number(3)),
                                Math.abs(number(2)),
                                Math.abs(number(3)))),
                        false);
            case "h" -> path.closePath();
            case "W", "W*" -> clipping = true;
            case "n" -> endPath();
            case "f", "f*" -> paint(0, brightness(state.colour) < DARKEST_SHADING);
            case "S" -> paint(state.lineWidth * Math.sqrt(Math.abs(state.matrix.getDeterminant())) / 2, true);
            case "BT" -> textMatrix = new AffineTransform();
            case "Tm" -> textMatrix = matrix();
            case "Tf" -> {
                state.font = fonts.named(operand(0, COSName.class), page.getResources());
                state.size = number(1);
            }
            case "Tj" -> show(operand(0, COSString.class).getBytes());
            case "ET", "RG", "G", "J", "j", "M", "d" -> {}
            default -> throw new Misprint("draws with the operator " + operator + ", which no report uses");
        }
    }

    private void paint(double margin, boolean dark) {
        Rectangle2D bounds = path.getBounds2D();
        Rectangle2D area = new Rectangle2D.Double(
                bounds.getX() - margin,
                bounds.getY() - margin,
                bounds.getWidth() + 2 * margin,
                bounds.getHeight() + 2 * margin);
        for (Path2D clip : state.clips) {
            area = area.createIntersection(clip.getBounds2D());
        }
        for (int i = 0; i < inked.size(); i++) {
            if (area.intersects(inked.get(i))) {
                throw hidden(runs.get(i).text());
            }
        }
        if (dark) {
            darkened.add(area);
        }
        endPath();
    }

    private void endPath() {
        if (clipping) {
            state.clips = Stream.concat(state.clips.stream(), Stream.of(new Path2D.Double(path)))
                    .toList();
        }
        clipping = false;
        path.reset();
    }

    private void show(byte[] codes) throws IOException {
        Fonts.Font font = state.font;
        if (font == null) {
            throw new Misprint("has text without a font");
        }
        StringBuilder characters = new StringBuilder();
        double ems = 0;
        double inkedEms = 0;
        for (int i = 0; i + 1 < codes.length; i += 2) {
            Fonts.Glyph glyph = font.glyph((codes[i] & 0xff) << 8 | (codes[i + 1] & 0xff));
            characters.append(glyph.character());
            ems += glyph.width();
            inkedEms = glyph.character().isBlank() ? inkedEms : ems;
        }
        AffineTransform place = new AffineTransform(state.matrix);
        place.concatenate(textMatrix);
        textMatrix.translate(ems * state.size, 0);
        String text = characters.toString();
        if (text.isBlank()) {
            return;
        }
        float size = (float) (state.size * place.getScaleY());
        Run run = new Run(
                text,
                (float) place.getTranslateX(),
                (float) place.getTranslateY(),
                (float) inkedEms * size,
                size,
                font.face == Typeface.BOLD,
                state.colour);
        // Less a little at each end, where a letter may touch a rule or the edge of its box.
        double inset = Math.min(1, run.width() / 3.0);
        Rectangle2D ink = new Rectangle2D.Double(run.x() + inset, run.y(), run.width() - 2 * inset, size * X_HEIGHT);
        boolean upright = place.getShearX() == 0
                && place.getShearY() == 0
                && Math.abs(place.getScaleX() - place.getScaleY()) < 1e-4;
        if (!upright
                || size < SMALLEST_TYPE
                || brightness(state.colour) > LIGHTEST_INK
                || !state.clips.stream().allMatch(it -> ink.isEmpty() || it.contains(ink))
                || darkened.stream().anyMatch(ink::intersects)) {
            throw hidden(text);
        }
        runs.add(run);
        inked.add(ink);
    }

    private static Misprint hidden(String text) {
        return new Misprint("hides or distorts the text \"" + text.strip() + "\"");
    }

    private static int colour(double red, double green, double blue) {
        return channel(red) << 16 | channel(green) << 8 | channel(blue);
    }

    private static int channel(double share) {
        return (int) Math.round(255 * Math.max(0, Math.min(1, share)));
    }

    private static double brightness(int colour) {
        return ((colour >> 16) + (colour >> 8 & 0xff) + (colour & 0xff)) / (3 * 255.0);
    }

    private Point2D point() {
        return state.matrix.transform(new Point2D.Double(number(0), number(1)), null);
    }

    private AffineTransform matrix() {
        return new AffineTransform(number(0), number(1), number(2), number(3), number(4), number(5));
    }

    private double number(int index) {
        return operand(index, COSNumber.class).floatValue();
    }

    private <T> T operand(int index, Class<T> type) {
        if (index >= operands.size() || !type.isInstance(operands.get(index))) {
            throw new Misprint("is damaged");
        }
        return type.cast(operands.get(index));
    }
}
