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
import java.util.concurrent.TimeUnit;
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

        /** Such a campaign is over in seconds, and would spend them all competing with others that start. */
        boolean isBrief() {
            return fault.isEmpty() && (suite.equals("en300899-4") || (suite.equals("ts186002-4") && lanes > 1));
        }
    }

    /** @param commandSeconds from the start of the process to its end */
    record Timed(Recorded recorded, double commandSeconds) {}

    /** By then every row has asked for its campaigns. */
    private static final long SECONDS_TO_QUEUE = 10;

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

    /** Returns once the campaigns that other rows want have started, and the brief ones are over. */
    public void giveWay() throws InterruptedException {
        TimeUnit.SECONDS.sleep(2 * SECONDS_TO_QUEUE);
        starting.acquire();
        starting.release();
    }

    private Timed run(Kind kind) throws IOException, InterruptedException {
        Path folder = shop.folder("campaigns/" + kind.name());
        if (kind.isBrief()) {
            TimeUnit.SECONDS.sleep(SECONDS_TO_QUEUE);
        }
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
            started = !kind.isBrief();
            if (started) {
                starting.release();
            }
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
