package org.sigcert.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.forms.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "selftest",
        description =
                "Shows that each case rejects faulty equipment, by spoiling the simulator's behaviour one way at a"
                        + " time. Exits 0 if no spoilt run passes, and 1 otherwise.")
final class SelftestCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "SUITE", description = "The suite to test.")
    String suiteId;

    @Option(
            names = "--only",
            paramLabel = "GLOB",
            description = "Tests only the cases whose id matches. May be repeated.")
    List<String> only = new ArrayList<>();

    @Override
    public Integer call() {
        Suite suite = Catalog.require(suiteId);
        List<TestCase> cases = suite.cases().stream()
                .filter(it -> only.isEmpty() || only.stream().anyMatch(glob -> Plan.matches(glob, it.id())))
                .toList();
        if (cases.isEmpty()) {
            throw new BadInput("--only matches no case of " + suite.id() + ".");
        }
        Selftest selftest = new Selftest(suite, Simulation.simulatorOf(suite));
        PrintWriter out = spec.commandLine().getOut();
        // Each run has a virtual bench of its own, so cases can share the cores.
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        List<Selftest.Report> reports = new ArrayList<>();
        try {
            List<CompletableFuture<Selftest.Report>> coming = cases.stream()
                    .map(it -> CompletableFuture.supplyAsync(() -> selftest.of(it), cores))
                    .toList();
            coming.forEach(it -> reports.add(printed(it.join(), out)));
        } finally {
            cores.shutdownNow();
        }
        int spoiltRuns = reports.stream().mapToInt(Selftest.Report::spoiltRuns).sum();
        long unsound = reports.stream().filter(it -> !it.problems().isEmpty()).count();
        out.println(count(cases.size(), "case") + ", " + count(spoiltRuns, "spoilt run") + ", "
                + count(unsound, "unsound case"));
        return unsound == 0 ? 0 : 1;
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static Selftest.Report printed(Selftest.Report report, PrintWriter out) {
        if (report.problems().isEmpty()) {
            out.println(String.format("%-12s rejects all %d spoilt runs", report.caseId(), report.spoiltRuns()));
        }
        report.problems().forEach(it -> out.println(String.format("%-12s UNSOUND %s", report.caseId(), it)));
        return report;
    }
}
