package org.sigcert.benchmarks.probe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.catalog.plan.BenchJson;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.forms.Answers;
import org.sigcert.forms.AnswersJson;

/** Runs one real case over and over. The arguments are the case, the number of rounds, the answers, the bench and the folder. */
public final class RepeatedCase {
    static final String SUITE = "en300899-4";

    /** The exchange has 127 call references on a basic access, and keeps each until T312 has run out. */
    static final int CASES_IN_A_ROUND = 125;

    private static final long REST_MILLIS = 6500;

    private RepeatedCase() {}

    static Suite round(String caseId) {
        Suite real = Catalog.require(SUITE);
        return real.withCases(ProbeProcess.copies(real.testCase(caseId).orElseThrow(), CASES_IN_A_ROUND));
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Suite suite = round(arguments[0]);
        Answers answers = AnswersJson.read(Files.readAllBytes(Path.of(arguments[2])), suite.proforma());
        Bench bench = BenchJson.read(Files.readAllBytes(Path.of(arguments[3])));
        Plan plan = Plan.on(bench, suite, answers, List.of());
        for (int round = 0; round < Integer.parseInt(arguments[1]); round++) {
            Thread.sleep(round == 0 ? 0 : REST_MILLIS);
            System.out.println("Seconds: " + ProbeProcess.run(plan, bench, Path.of(arguments[4])));
        }
        System.exit(0);
    }
}
