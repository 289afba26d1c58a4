package org.sigcert.codecs.table;

import java.util.List;

/** Layouts one after another. */
final class Sequence extends Layout {
    private final Layout[] steps;
    private final int minimumLength;

    Sequence(List<Layout> steps) {
        super(fieldsOf(steps));
        this.steps = steps.toArray(Layout[]::new);
        this.minimumLength = steps.stream().mapToInt(Layout::minimumLength).sum();
    }

    @Override
    public int minimumLength() {
        return minimumLength;
    }

    @Override
    void read(Reading in, Parts parts) throws Unreadable {
        for (Layout step : steps) {
            step.read(in, parts);
        }
    }

    @Override
    void write(Writing out) {
        for (Layout step : steps) {
            out.put(step);
        }
    }
}
