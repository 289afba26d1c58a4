package org.sigcert.benchmarks.campaigns;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import org.sigcert.benchmarks.Child;
import org.sigcert.benchmarks.Stopwatch;
import org.sigcert.benchmarks.Workshop;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.notation.TestCase;

/** Runs {@code sigcert run} against {@code sigcert simulate} with 1 s windows, side by side, and each kind only once. */
public final class TimedCampaigns {
    record Kind(String suite, int lanes, Optional<String> fault) {
        String name() {
            return suite + "-in-" + lanes + fault.map(it -> "-" + it).orElse("");
        }
    }

    /** @param commandSeconds from the start of the process to its end */
    record Timed(Recorded recorded, double commandSeconds) {}

    private final Workshop shop;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<Kind, Future<Timed>> runs = new HashMap<>();

    /** Starting is the busiest part, so one starts at a time. */
    private final Semaphore starting = new Semaphore(1, true);

    public TimedCampaigns(Workshop shop) {
        this.shop = shop;
    }

    synchronized Future<Timed> start(Kind kind) {
        return runs.computeIfAbsent(kind, it -> threads.submit(() -> run(it)));
    }

    /** The filter that makes a campaign small, if it is to be. */
    public List<String> only(String suite) {
        return shop.size(0, 1) == 0
                ? List.of()
                : Catalog.require(suite).cases().stream()
                        .limit(12)
                        .map(TestCase::id)
                        .toList();
    }

    private Timed run(Kind kind) throws IOException, InterruptedException {
        Path folder = shop.folder("campaigns/" + kind.name());
        starting.acquire();
        boolean started = false;
        try (SimulatorProcess simulator = SimulatorProcess.start(shop, kind.suite(), kind.fault(), folder)) {
            simulator.setBench(Duration.ofSeconds(1), kind.lanes());
            ProcessBuilder command = shop.sigcert(
                    "run", "--answers", simulator.answers(), "--bench", simulator.bench(), "--out", folder);
            only(kind.suite()).forEach(id -> command.command().add("--only=" + id));
            long start = System.nanoTime();
            Child run = Child.start(command, folder.resolve("run.log"));
            run.awaitOutput("\n");
            started = true;
            starting.release();
            run.exitCode();
            double seconds = Stopwatch.secondsSince(start);
            return new Timed(Recorded.in(folder), seconds);
        } finally {
            if (!started) {
                starting.release();
            }
        }
    }
}
