package org.sigcert.benchmarks.probe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sigcert.benchmarks.Child;
import org.sigcert.benchmarks.Samples;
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
    private static final int TRIES = 3;

    private CaseCost() {}

    public static void measure(Workshop shop, Sheet sheet) throws IOException, InterruptedException {
        int cases = shop.size(1000, 20);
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
        Samples ours = new Samples();
        Samples theirs = new Samples();
        for (int i = 0; i < shop.size(TRIES, 1); i++) {
            ours.add(1000 * ourSeconds(shop, cases) / cases);
            theirs.add(1000 * titanSeconds(titan, cases) / cases);
        }
        sheet.figure(
                "Sigcert, " + cases + " times " + CASE + " (" + messages + " messages)",
                Sheet.of(ours.median(), "ms a case"));
        sheet.figure(
                "Titan, " + cases + " times three components (" + 6 * exchanges + " messages)",
                Sheet.of(theirs.median(), "ms a case"));
        double ratio = ours.median() / theirs.median();
        sheet.check("Sigcert to Titan, at most 0.2", Sheet.of(ratio, "times"), ratio <= 0.2);
    }

    private static double ourSeconds(Workshop shop, int cases) throws IOException, InterruptedException {
        Path folder = shop.folder("case-cost/sigcert");
        try (SimulatorProcess simulator = SimulatorProcess.start(shop, RepeatedCase.SUITE, Optional.empty(), folder)) {
            ProcessBuilder probe =
                    shop.likeRun(RepeatedCase.class, CASE, cases, simulator.answers(), simulator.bench(), folder);
            return number(
                    "Seconds: (\\S+)",
                    Child.start(probe, folder.resolve("probe.log")).output());
        }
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
