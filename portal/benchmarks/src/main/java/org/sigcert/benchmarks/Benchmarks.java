package org.sigcert.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code .ci/benchmarks}. docs/performance.md gives each row's method. */
@Command(
        name = ".ci/benchmarks",
        description = "Measures Sigcert beside its peers. Exits 0 if every target is met, and otherwise 1.")
public final class Benchmarks implements Callable<Integer> {
    @Parameters(paramLabel = "ROW", description = "Some of ${COMPLETION-CANDIDATES}. Default: all.")
    List<Row> rows = new ArrayList<>();

    @Option(names = "--suite", paramLabel = "ID", description = "Limits one-lane and lanes to this suite.")
    List<String> suites = new ArrayList<>();

    @Option(names = "--small", description = "Tries the rows at a size whose figures mean nothing.")
    boolean small;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    private Benchmarks() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmarks()).setExpandAtFiles(false).execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        List<Row> chosen = Stream.of(Row.values())
                .filter(it -> rows.isEmpty() || rows.contains(it))
                .toList();
        List<String> missing = chosen.stream()
                .flatMap(it -> it.missingPackages().stream())
                .distinct()
                .toList();
        if (!missing.isEmpty()) {
            System.err.println("Install these Debian packages first: " + String.join(" ", missing));
            return 2;
        }
        long start = System.nanoTime();
        String name =
                rows.isEmpty() ? "all" : chosen.stream().map(Row::toString).collect(Collectors.joining("+"));
        Workshop shop = new Workshop(Path.of(System.getProperty("sigcert.root")), name, suites, small);
        System.out.println(machine() + "\nLogs and evidence are in " + shop.folder("") + ".");
        boolean met = true;
        for (Row row : chosen) {
            if (!row.mostlyWaits()) {
                met &= print(measure(row, shop));
            }
        }
        ExecutorService threads = Executors.newCachedThreadPool();
        List<Future<Sheet>> waiting = chosen.stream()
                .filter(Row::mostlyWaits)
                .map(row -> threads.submit(() -> measure(row, shop)))
                .toList();
        for (Future<Sheet> sheet : waiting) {
            met &= print(sheet.get());
        }
        System.out.printf(
                Locale.ROOT,
                "%n%s It took %.1f minutes.%n",
                met ? "Every target is met." : "Not every target is met.",
                Stopwatch.secondsSince(start) / 60);
        return met ? 0 : 1;
    }

    private static Sheet measure(Row row, Workshop shop) {
        Sheet sheet = new Sheet(row.toString());
        try {
            row.measure(shop, sheet);
        } catch (Exception e) {
            sheet.check("could be measured", e.toString(), false);
        }
        return sheet;
    }

    private static boolean print(Sheet sheet) {
        System.out.print(sheet.text());
        return sheet.allMet();
    }

    private static String machine() throws IOException {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        return String.format(
                Locale.ROOT,
                "%d cores of %s, %d GiB, Linux %s, Java %s",
                system.getAvailableProcessors(),
                Child.procEntry(Path.of("/proc/cpuinfo"), "model name"),
                system.getTotalMemorySize() >> 30,
                system.getVersion(),
                Runtime.version());
    }
}
