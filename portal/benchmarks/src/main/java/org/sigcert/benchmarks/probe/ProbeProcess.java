package org.sigcert.benchmarks.probe;

import io.vertx.core.Vertx;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.sigcert.agent.run.BenchRun;
import org.sigcert.agent.run.Progress;
import org.sigcert.benchmarks.Stopwatch;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.RunResult;
import org.sigcert.catalog.result.Verdict;

/** A probe for a made-up suite, which {@code sigcert run} cannot name. It records its evidence just as that does. */
final class ProbeProcess {
    static final String BEGUN = "The first case has begun.";

    private ProbeProcess() {}

    /** Gives the seconds from the start of the first case until the last verdict is safely on disk. */
    static double run(Plan plan, Bench bench, Path out) {
        Timing timing = new Timing();
        BenchRun.start(Vertx.vertx(), plan, bench, out, (prompt, reply) -> {}, timing, Instant.now())
                .result()
                .join();
        return timing.seconds;
    }

    static List<TestCase> copies(TestCase original, int count) {
        return IntStream.range(0, count)
                .mapToObj(it ->
                        new TestCase(original.id() + "-" + it, original.group(), true, List.of(), original.variants()))
                .toList();
    }

    private static final class Timing implements Progress {
        private OptionalLong start = OptionalLong.empty();
        private volatile double seconds;

        @Override
        public synchronized void caseStarted(String id) {
            if (start.isEmpty()) {
                start = OptionalLong.of(System.nanoTime());
                System.out.println(BEGUN);
            }
        }

        @Override
        public synchronized void caseFinished(CaseResult result) {
            if (result.verdict() != Verdict.PASS || result.runs().stream().anyMatch(RunResult::setAside)) {
                System.out.println(result.id() + " did not pass at once: " + result.runs());
                System.exit(1);
            }
            seconds = Stopwatch.secondsSince(start.orElseThrow());
        }
    }
}
