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

/** Runs one real case over and over. The arguments are the case, the count, the answers, the bench and the folder. */
public final class RepeatedCase {
    static final String SUITE = "en300899-4";

    private RepeatedCase() {}

    public static void main(String[] arguments) throws IOException {
        Suite real = Catalog.require(SUITE);
        Suite suite = real.withCases(
                ProbeProcess.copies(real.testCase(arguments[0]).orElseThrow(), Integer.parseInt(arguments[1])));
        Answers answers = AnswersJson.read(Files.readAllBytes(Path.of(arguments[2])), suite.proforma());
        Bench bench = BenchJson.read(Files.readAllBytes(Path.of(arguments[3])));
        System.out.println("Seconds: "
                + ProbeProcess.run(Plan.on(bench, suite, answers, List.of()), bench, Path.of(arguments[4])));
        System.exit(0);
    }
}
