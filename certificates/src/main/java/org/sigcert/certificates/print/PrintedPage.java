package org.sigcert.certificates.print;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** The text that a reader sees on a page: in its top margin, between the margins, and in its bottom margin. */
public record PrintedPage(List<Line> head, List<Line> body, List<Line> foot) {
    private static final float POINTS_PER_MILLIMETRE = 72 / 25.4f;

    /** As in {@code report.css}. */
    private static final float TOP = PDRectangle.A4.getHeight() - 24 * POINTS_PER_MILLIMETRE;

    private static final float BOTTOM = 20 * POINTS_PER_MILLIMETRE;

    /** @throws Misprint if a page hides text, disguises it, or draws anything but text, rules and shading */
    public static List<PrintedPage> allOf(PDDocument document) throws IOException {
        Fonts fonts = new Fonts();
        List<PrintedPage> pages = new ArrayList<>();
        for (PDPage page : document.getPages()) {
            int number = pages.size() + 1;
            List<Line> lines;
            try {
                lines = Line.of(number, new PageReader(page, fonts).read());
            } catch (Misprint e) {
                throw new Misprint("page " + number + " " + e.getMessage());
            }
            pages.add(new PrintedPage(
                    lines.stream().filter(it -> it.y > TOP).toList(),
                    lines.stream().filter(it -> it.y <= TOP && it.y >= BOTTOM).toList(),
                    lines.stream().filter(it -> it.y < BOTTOM).toList()));
        }
        return pages;
    }
}
