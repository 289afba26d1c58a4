package org.sigcert.benchmarks.probe;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.sigcert.benchmarks.Stopwatch;
import org.sigcert.benchmarks.campaigns.VirtualRun;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.result.Verdict;

/**
 * The rounds of {@link RepeatedCase} with the probe, the link layers and the simulator on one thread, which shows what
 * the sockets cost. The arguments are the case, the number of rounds and the folder.
 */
public final class CaseWithoutSockets {
    private CaseWithoutSockets() {}

    public static void main(String[] arguments) throws IOException {
        Suite suite = RepeatedCase.round(arguments[0]);
        // What a campaign does once, such as reading the answers and hashing the suite, is not a case's cost.
        VirtualRun.of(suite, List.of("no case"), 1).run(Path.of(arguments[2]));
        for (int round = 0; round < Integer.parseInt(arguments[1]); round++) {
            VirtualRun run = VirtualRun.of(suite, List.of(), 1);
            long start = System.nanoTime();
            long passed = run.run(Path.of(arguments[2])).count(Verdict.PASS);
            if (passed < suite.cases().size()) {
                throw new IllegalStateException("Only " + passed + " cases passed");
            }
            System.out.println("Seconds: " + Stopwatch.secondsSince(start));
        }
    }
}
