package org.sigcert.benchmarks.probe;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.sigcert.benchmarks.Child;
import org.sigcert.benchmarks.Sheet;
import org.sigcert.benchmarks.Workshop;
import org.sigcert.benchmarks.campaigns.SimulatorProcess;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.Verdict;

/** The resident memory of one {@code sigcert probe} over ten campaigns, of each suite in turn. */
public final class ProbeMemory {
    /** What counts as flat: the most that the peak may grow once the probe has run every suite. */
    private static final double FLAT = 1.05;

    private ProbeMemory() {}

    public static void measure(Workshop shop, Sheet sheet) throws IOException, InterruptedException {
        shop.campaigns().giveWay();
        Path folder = shop.folder("memory");
        List<Suite> suites = Catalog.suites();
        List<Double> peaks = new ArrayList<>();
        List<Double> resident = new ArrayList<>();
        long cases = 0;
        try (StandInPortal portal = new StandInPortal();
                Child probe = start(shop, portal, folder)) {
            for (int number = 0; number < shop.size(10, suites.size()); number++) {
                Suite suite = suites.get(number % suites.size());
                try (SimulatorProcess simulator = SimulatorProcess.start(shop, suite.id(), Optional.empty(), folder)) {
                    simulator.setBench(Duration.ofMillis(200), 30);
                    CampaignResult result =
                            portal.run(suite, simulator, shop.campaigns().only(suite.id()));
                    cases += result.count(Verdict.PASS);
                }
                peaks.add(probe.residentMegabytes("VmHWM"));
                resident.add(probe.residentMegabytes("VmRSS"));
            }
        }
        sheet.figure(
                "MB resident after each campaign (" + cases + " cases passed)",
                resident.stream().map(it -> Long.toString(Math.round(it))).collect(Collectors.joining(" ")));
        double peak = peaks.get(peaks.size() - 1);
        sheet.check("the peak, under 256 MB", Sheet.of(peak, "MB"), peak < 256);
        double growth = peak / peaks.get(suites.size() - 1);
        sheet.check(
                "to the peak after one campaign of each suite, at most " + FLAT,
                Sheet.of(growth, "times"),
                growth <= FLAT);
    }

    private static Child start(Workshop shop, StandInPortal portal, Path folder) throws IOException {
        ProcessBuilder command = shop.sigcert("probe", "--portal", portal.address(), "--data", folder.resolve("probe"));
        command.environment().put("SIGCERT_ENROLMENT_CODE", UUID.randomUUID().toString());
        return Child.start(command, folder.resolve("probe.log"));
    }
}
