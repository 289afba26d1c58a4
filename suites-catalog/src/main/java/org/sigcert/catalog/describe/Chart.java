package org.sigcert.catalog.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sigcert.catalog.notation.Phase;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.notation.Variant;

/** The expected message chart of a case. */
public final class Chart {
    /**
     * One row of a chart.
     *
     * @param phase {@code preamble}, {@code body}, {@code check} or {@code postamble}
     * @param depth how many headings the row stands under
     * @param kind {@code send}, {@code expect}, {@code silence}, {@code operator}, {@code note}, or {@code heading} for a
     *     row that governs the deeper rows after it
     * @param port empty where the row has none
     */
    public record Line(String phase, int depth, String kind, String port, String text) {}

    private final List<Line> lines = new ArrayList<>();
    private String phase = "";

    private Chart() {}

    public static List<Line> of(TestCase testCase) {
        Chart chart = new Chart();
        for (Variant variant : testCase.variants()) {
            if (variant.repetition()) {
                continue;
            }
            for (Phase phase : Variant.PHASES) {
                chart.phase = phase.name().toLowerCase(Locale.ROOT);
                if (phase == Phase.PREAMBLE && !variant.name().isEmpty()) {
                    chart.add(0, "note", "", "Variant: " + variant.name());
                }
                chart.draw(variant.step(phase), 0);
            }
        }
        String repetitions = Purpose.repetitions(testCase);
        if (!repetitions.isEmpty()) {
            chart.add(0, "note", "", repetitions);
        }
        return List.copyOf(chart.lines);
    }

    private void draw(Step step, int depth) {
        Words words = Words.GENERAL;
        if (step instanceof Step.Send send) {
            add(depth, "send", send.port().name(), words.template(send.template()));
        } else if (step instanceof Step.Expect expect) {
            add(depth, "expect", expect.port().name(), words.awaited(expect.awaited()) + Purpose.window(expect));
        } else if (step instanceof Step.Silence silence) {
            String length = silence.length().map(it -> " for " + words.span(it)).orElse("");
            silence.ports().forEach(port -> add(depth, "silence", port.name(), "no message" + length));
        } else if (step instanceof Step.Act act) {
            add(depth, "operator", "", words.errand(act.errand()));
        } else if (step instanceof Step.Confirm confirm) {
            add(depth, "operator", "", words.errand(confirm.errand()));
        } else if (step instanceof Step.Named || step instanceof Step.Request || step instanceof Step.GiveUp) {
            if (!Purpose.clause(step).isEmpty()) {
                add(depth, "note", "", Purpose.clause(step));
            }
        } else if (step instanceof Step.Sequence sequence) {
            sequence.steps().forEach(it -> draw(it, depth));
        } else if (step instanceof Step.Judged judged) {
            draw(judged.step(), depth);
        } else {
            drawBranches(step, depth);
        }
    }

    private void drawBranches(Step step, int depth) {
        if (step instanceof Step.Together together) {
            under("side by side", "and", together.steps(), depth);
        } else if (step instanceof Step.Choice choice && Purpose.isBroadcastOrNot(choice)) {
            draw(choice.branches().get(0), depth);
        } else if (step instanceof Step.Choice choice) {
            under(choice.fallback().isPresent() ? "optionally" : "either", "or", choice.branches(), depth);
            choice.fallback().ifPresent(it -> under("failing that", it.step(), depth));
        } else if (step instanceof Step.Repeat repeat) {
            under("up to " + repeat.most() + " times", repeat.step(), depth);
        } else if (step instanceof Step.When when) {
            String condition = Words.GENERAL.expr(when.condition());
            under("if " + condition, when.then(), depth);
            under("unless " + condition, when.otherwise(), depth);
        }
    }

    private void under(String first, String further, List<Step> steps, int depth) {
        for (int i = 0; i < steps.size(); i++) {
            under(i == 0 ? first : further, steps.get(i), depth);
        }
    }

    private void under(String heading, Step step, int depth) {
        if (!Purpose.clause(step).isEmpty()) {
            add(depth, "heading", "", heading);
            draw(step, depth + 1);
        }
    }

    private void add(int depth, String kind, String port, String text) {
        lines.add(new Line(phase, depth, kind, port, text));
    }
}
