package org.sigcert.codecs.table;

import java.util.List;

/** Layouts one after another. */
final class Sequence extends Layout {
    private final List<Layout> steps;
    private final int minimumLength;

    Sequence(List<Layout> steps) {
        super(fieldsOf(steps));
        this.steps = steps;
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
        steps.forEach(out::put);
    }
}
