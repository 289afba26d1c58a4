package org.sigcert.certificates.report;

import static org.sigcert.certificates.report.Table.column;

import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.sigcert.catalog.describe.Chart;
import org.sigcert.catalog.describe.Purpose;
import org.sigcert.catalog.evidence.Rejudged;
import org.sigcert.catalog.evidence.TracedMessage;
import org.sigcert.catalog.notation.Phase;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.notation.Variant;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Frames;
import org.sigcert.catalog.result.RunResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.message.Decoded;
import org.sigcert.codecs.message.Octets;

/** Each failed run: what was expected, and what was exchanged. */
final class Failures {
    private static final String TO_EQUIPMENT = "probe → equipment";
    private static final String FROM_EQUIPMENT = "probe ← equipment";
    private static final int INDENT_MILLIMETRES = 4;

    /** One fault can fail hundreds of a case's variants alike. */
    private static final int MOST_RUNS = 3;

    private static final int MOST_MESSAGES = 60;
    private static final int MOST_OCTETS = 96;

    private final Rejudged campaign;
    private final Suite suite;
    private final Manuscript.Chapter chapter;

    Failures(Rejudged campaign, Manuscript.Chapter chapter) {
        this.campaign = campaign;
        this.suite = campaign.plan().suite();
        this.chapter = chapter;
    }

    void write() {
        if (campaign.result().cases().stream()
                .flatMap(it -> it.runs().stream())
                .noneMatch(it -> it.verdict() == Verdict.FAIL)) {
            chapter.paragraph("No test case failed.");
        }
        for (CaseResult result : campaign.result().cases()) {
            List<RunResult> failed = result.runs().stream()
                    .filter(run -> run.verdict() == Verdict.FAIL && !(run.setAside() && failedAlone(result, run)))
                    .toList();
            failed.stream()
                    .limit(MOST_RUNS)
                    .forEach(run -> failure(suite.testCase(result.id()).orElseThrow(), run));
            if (failed.size() > MOST_RUNS) {
                chapter.paragraph(result.id() + " has " + Wording.count(failed.size() - MOST_RUNS, "more failed run")
                                + ": see Attempts.")
                        .styled("strong");
            }
        }
    }

    /** Then the run that it had to itself shows the failure more clearly. */
    private static boolean failedAlone(CaseResult result, RunResult inLane) {
        return result.runs().stream()
                .anyMatch(it -> !it.setAside()
                        && it.verdict() == Verdict.FAIL
                        && it.variant().equals(inLane.variant()));
    }

    private void failure(TestCase whole, RunResult run) {
        List<Variant> variants = whole.variants().stream()
                .filter(it -> it.name().equals(run.variant()))
                // By itself it repeats nothing, and needs its whole purpose and chart.
                .map(it -> new Variant(it.name(), it.selection(), it.start(), it.body(), it.end()))
                .toList();
        TestCase failed = whole.withVariants(variants);
        chapter.heading(whole.id()
                + (run.variant().isEmpty() ? "" : ", " + run.variant())
                + (run.setAside() ? ", in lane " + run.lane() : ""));
        Table.facts(chapter.body()).add("Purpose", Purpose.of(failed)).add("Observation", run.reason());
        // The phases around the test body are drawn only if the failure lies in them.
        Set<Phase> drawn = EnumSet.of(Phase.BODY, Phase.CHECK);
        drawn.add(Phase.valueOf(run.failedIn().toUpperCase(Locale.ROOT)));
        chart(failed, drawn);
        messages(run.frames(), drawn.contains(Phase.POSTAMBLE));
    }

    private void chart(TestCase testCase, Set<Phase> drawn) {
        Table table = chapter.table(column("Port", 17), column("Direction", 20), column("Expected", 63));
        String phase = "";
        for (Chart.Line line : Chart.of(testCase)) {
            Phase next = Phase.valueOf(line.phase().toUpperCase(Locale.ROOT));
            if (!drawn.contains(next)) {
                continue;
            }
            if (!line.phase().equals(phase)) {
                phase = line.phase();
                table.band(title(next));
            }
            table.row()
                    .text(line.port())
                    .text(direction(line.kind()))
                    .cell()
                    .add("div", "chart-" + line.kind())
                    .with("style", "margin-left: " + line.depth() * INDENT_MILLIMETRES + "mm")
                    .text(line.text());
        }
    }

    private void messages(Frames frames, boolean withPostamble) {
        Map<Phase, List<Integer>> phases = new EnumMap<>(Map.of(
                Phase.PREAMBLE, frames.preamble(),
                Phase.BODY, frames.body(),
                Phase.CHECK, frames.check(),
                Phase.POSTAMBLE, withPostamble ? frames.postamble() : List.of()));
        phases.values().removeIf(List::isEmpty);
        if (phases.isEmpty()) {
            chapter.paragraph("No message was exchanged before the failure.");
            return;
        }
        Table table = chapter.table(
                column("Frame", 8),
                column("Time", 10),
                column("Port", 13),
                column("Direction", 19),
                column("Observed", 50));
        Instant start = message(phases.values().iterator().next().get(0)).time();
        phases.forEach((phase, numbers) -> {
            table.band(title(phase)
                    + (numbers.size() > MOST_MESSAGES
                            ? " (the first " + MOST_MESSAGES + " of " + numbers.size() + " messages; the trace has all)"
                            : ""));
            numbers.stream().limit(MOST_MESSAGES).forEach(it -> row(table.row(), message(it), start));
        });
    }

    private void row(Table.Row row, TracedMessage message, Instant start) {
        Decoded decoded = suite.link(message.link()).protocol().decode(message.octets());
        String name = decoded.message().map(it -> it.type().title()).orElse("unreadable");
        Octets octets = message.octets();
        row.text(message.frame())
                .text(Wording.of(Duration.between(start, message.time())))
                .text(port(message))
                .text(message.inbound() ? FROM_EQUIPMENT : TO_EQUIPMENT)
                .cell()
                .text(name
                        + (decoded.faults().isEmpty()
                                ? ""
                                : " (" + decoded.faults().get(0) + ")"))
                .add("div", "code quiet")
                .text(HexFormat.ofDelimiter(" ")
                                .formatHex(octets.toByteArray(), 0, Math.min(octets.length(), MOST_OCTETS))
                        + (octets.length() > MOST_OCTETS ? " … " + octets.length() + " octets in all" : ""));
    }

    private TracedMessage message(int frame) {
        return campaign.messages().get(frame - 1);
    }

    private String port(TracedMessage message) {
        return suite.ports().stream()
                .filter(it -> it.link().equals(message.link()) && it.endpoint() == message.endpoint())
                .map(Port::name)
                .findFirst()
                .orElse(message.link() + (message.endpoint() == Port.BROADCAST ? ", broadcast" : ""));
    }

    private static String title(Phase phase) {
        return phase.words().substring(0, 1).toUpperCase(Locale.ROOT)
                + phase.words().substring(1);
    }

    private static String direction(String kind) {
        return switch (kind) {
            case "send" -> TO_EQUIPMENT;
            case "expect" -> FROM_EQUIPMENT;
            case "silence" -> "silence";
            case "operator" -> "upper tester";
            default -> "";
        };
    }
}
