package org.sigcert.certificates.print;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The text at one height of a page, from left to right. */
public final class Line {
    /** Fonts of different sizes sit on slightly different baselines in one row of a table. */
    private static final float SAME_LINE_POINTS = 3;

    final int page;
    final float y;
    final List<Run> runs = new ArrayList<>();

    private Line(int page, float y) {
        this.page = page;
        this.y = y;
    }

    /** From top to bottom, whatever the order in which the text was drawn. */
    static List<Line> of(int page, List<Run> runs) {
        List<Line> lines = new ArrayList<>();
        for (Run run :
                runs.stream().sorted(Comparator.comparingDouble(it -> -it.y())).toList()) {
            if (lines.isEmpty() || lines.get(lines.size() - 1).y - run.y() > SAME_LINE_POINTS) {
                lines.add(new Line(page, run.y()));
            }
            lines.get(lines.size() - 1).runs.add(run);
        }
        lines.forEach(it -> it.runs.sort(Comparator.comparingDouble(Run::x)));
        return lines;
    }

    public static String text(List<Line> lines) {
        return lines.stream()
                .flatMap(it -> it.runs.stream())
                .map(it -> it.text().strip())
                .collect(Collectors.joining(" "));
    }

    float largestSize() {
        float largest = 0;
        for (Run run : runs) {
            largest = Math.max(largest, run.size());
        }
        return largest;
    }
}
