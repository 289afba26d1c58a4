package org.sigcert.benchmarks.probe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sigcert.benchmarks.Child;
import org.sigcert.benchmarks.Sheet;
import org.sigcert.benchmarks.Workshop;
import org.sigcert.benchmarks.campaigns.Recorded;
import org.sigcert.benchmarks.campaigns.SimulatorProcess;
import org.sigcert.benchmarks.campaigns.VirtualRun;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.result.RunResult;

/** What a case with three ports and no waits costs us, and one with three parallel components costs Titan. */
public final class CaseCost {
    private static final String CASE = "TC314002_01";

    private CaseCost() {}

    public static void measure(Workshop shop, Sheet sheet) throws IOException, InterruptedException {
        int rounds = shop.size(8, 1);
        int cases = rounds * RepeatedCase.CASES_IN_A_ROUND;
        Recorded once = VirtualRun.of(Catalog.require(RepeatedCase.SUITE), List.of(CASE), 1)
                .record(shop.folder("case-cost/virtual"));
        if (once.seconds() > 0) {
            throw new IllegalStateException(CASE + " waits");
        }
        int messages = once.result().cases().stream()
                .flatMap(it -> it.runs().stream())
                .map(RunResult::frames)
                .mapToInt(it -> it.preamble().size()
                        + it.body().size()
                        + it.check().size()
                        + it.postamble().size())
                .sum();
        int exchanges = Math.max(1, messages / 6);
        Path titan = buildTitan(shop.folder("case-cost/titan"), cases, exchanges);
        List<Double> byRound = ourMillis(shop, rounds);
        double ours = mean(byRound);
        Path folder = shop.folder("case-cost/without-sockets");
        List<Double> withoutSockets =
                millisByRound(shop.likeRun(CaseWithoutSockets.class, CASE, rounds, folder), folder);
        double theirs = 1000 * titanSeconds(titan, cases) / cases;
        sheet.figure(
                "Sigcert, " + cases + " times " + CASE + " (" + messages + " messages)", Sheet.of(ours, "ms a case"));
        sheet.figure("  round by round", listed(byRound));
        sheet.figure("  without sockets, the simulator's work included", Sheet.of(mean(withoutSockets), "ms a case"));
        sheet.figure("  round by round", listed(withoutSockets));
        sheet.figure(
                "Titan, " + cases + " times three components (" + 6 * exchanges + " messages)",
                Sheet.of(theirs, "ms a case"));
        double ratio = ours / theirs;
        sheet.check("Sigcert to Titan, at most 0.2", Sheet.of(ratio, "times"), ratio <= 0.2);
    }

    /** The cost of a case in each round. */
    private static List<Double> ourMillis(Workshop shop, int rounds) throws IOException, InterruptedException {
        Path folder = shop.folder("case-cost/sigcert");
        try (SimulatorProcess simulator = SimulatorProcess.start(shop, RepeatedCase.SUITE, Optional.empty(), folder)) {
            ProcessBuilder probe =
                    shop.likeRun(RepeatedCase.class, CASE, rounds, simulator.answers(), simulator.bench(), folder);
            return millisByRound(probe, folder);
        }
    }

    private static List<Double> millisByRound(ProcessBuilder probe, Path folder)
            throws IOException, InterruptedException {
        return Pattern.compile("Seconds: (\\S+)")
                .matcher(Child.start(probe, folder.resolve("probe.log")).output())
                .results()
                .map(it -> 1000 * Double.parseDouble(it.group(1)) / RepeatedCase.CASES_IN_A_ROUND)
                .toList();
    }

    private static double mean(List<Double> millis) {
        return millis.stream().mapToDouble(it -> it).average().orElseThrow();
    }

    private static String listed(List<Double> millis) {
        return millis.stream().map(it -> Sheet.of(it, "ms")).collect(Collectors.joining(", "));
    }

    private static Path buildTitan(Path folder, int cases, int exchanges) throws IOException, InterruptedException {
        Workshop.unpack("Cost.ttcn", folder);
        Files.writeString(folder.resolve("Cost.cfg"), """
                [MODULE_PARAMETERS]
                cases := %d
                exchanges := %d
                [LOGGING]
                LogFile := "all.log"
                AppendFile := Yes
                ConsoleMask := ACTION | ERROR
                [MAIN_CONTROLLER]
                LocalAddress := 127.0.0.1
                [EXECUTE]
                Cost.control
                """.formatted(cases, exchanges));
        run(folder, "ttcn3_makefilegen", "-f", "Cost.ttcn");
        run(folder, "make", "CXXFLAGS=-O2");
        return folder;
    }

    private static double titanSeconds(Path folder, int cases) throws IOException, InterruptedException {
        return number(
                "passed " + cases + " in ([0-9.]+)",
                run(folder, "ttcn3_start", "-ip", Workshop.LOOPBACK, "./Cost", "Cost.cfg"));
    }

    private static String run(Path folder, Object... words) throws IOException, InterruptedException {
        ProcessBuilder command = Workshop.command(words).directory(folder.toFile());
        command.environment().remove("TTCN3_DIR");
        return Child.start(command, folder.resolve(words[0] + ".log")).output();
    }

    private static double number(String pattern, String output) throws IOException {
        Matcher found = Pattern.compile(pattern).matcher(output);
        if (!found.find()) {
            throw new IOException("The output has no \"" + pattern + "\"");
        }
        return Double.parseDouble(found.group(1));
    }
}
