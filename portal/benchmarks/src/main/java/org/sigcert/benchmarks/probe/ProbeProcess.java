package org.sigcert.benchmarks.probe;

import org.sigcert.catalog.plan.Bench;
import org.sigcert.agent.run.BenchRun;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import java.time.Instant;
import java.util.stream.IntStream;
import java.util.List;
import java.util.OptionalLong;
import java.nio.file.Path;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.agent.run.Progress;
import org.sigcert.catalog.result.RunResult;
import org.sigcert.benchmarks.Stopwatch;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.result.Verdict;
import io.vertx.core.Vertx;

/** A probe for a made-up suite, which {@code sigcert run} cannot name. It records its evidence just as that does. */
final class ProbeProcess {
    static final String BEGUN = "The first case has begun.";

    private ProbeProcess() {}

    /** Gives the seconds from the start of the first case until the last verdict is safely on disk. */
    static double run(Plan plan, Bench bench, Path out) {
        Timing timing = new Timing();
        CampaignResult result = BenchRun.start(Vertx.vertx(), plan, bench, out, (prompt, reply) -> {}, timing, Instant.now())
                .result()
                .join();
        for (CaseResult each : result.cases()) {
            if (each.verdict() != Verdict.PASS || each.runs().stream().anyMatch(RunResult::setAside)) {
                System.out.println(each.id() + " did not pass at once: " + each.runs());
                System.exit(1);
            }
        }
        return timing.seconds;
    }

    static List<TestCase> copies(TestCase original, int count) {
        return IntStream.range(0, count)
                .mapToObj(it -> new TestCase(original.id() + "-" + it, original.group(), true, List.of(), original.variants()))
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
            seconds = Stopwatch.secondsSince(start.orElseThrow());
        }
    }
}
