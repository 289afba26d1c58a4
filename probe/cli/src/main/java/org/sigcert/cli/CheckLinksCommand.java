package org.sigcert.cli;

import io.vertx.core.Vertx;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.sigcert.agent.run.BenchCheck;
import org.sigcert.catalog.dispatch.CheckedLink;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.forms.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "check-links",
        description =
                "Brings each link of a bench up layer by layer, and says where it stops. Exits 0 if all come up, and 3 otherwise.")
final class CheckLinksCommand implements Callable<Integer> {
    private static final int LONGEST_WAIT = 600;

    @Spec
    CommandSpec spec;

    @Option(
            names = "--answers",
            required = true,
            paramLabel = "FILE",
            description = "The vendor's PICS and PIXIT, which give the suite and the point codes.")
    Path answersFile;

    @Option(names = "--bench", required = true, paramLabel = "FILE", description = "The links.")
    Path benchFile;

    @Option(
            names = "--wait",
            paramLabel = "SECONDS",
            description = "How long a link may take to come up. The default is ${DEFAULT-VALUE}.")
    long seconds = BenchCheck.USUAL_LIMIT.toSeconds();

    @Override
    public Integer call() {
        if (seconds < 1 || seconds > LONGEST_WAIT) {
            throw new BadInput("--wait: " + seconds + " is not from 1 to " + LONGEST_WAIT + ".");
        }
        UserFiles.SuiteAnswers given = UserFiles.answers(answersFile);
        Bench bench = UserFiles.bench(benchFile, given);
        Vertx vertx = Vertx.vertx();
        try {
            List<CheckedLink> links = BenchCheck.run(
                            vertx, given.suite(), given.answers(), bench, Duration.ofSeconds(seconds))
                    .join();
            links.forEach(this::print);
            return links.stream().allMatch(CheckedLink::ok) ? 0 : 3;
        } finally {
            vertx.close().toCompletionStage().toCompletableFuture().join();
        }
    }

    private void print(CheckedLink link) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(link.name() + " is " + (link.ok() ? "up" : "down") + ": " + link.address());
        // Details quote the equipment, which must not get to steer the terminal.
        link.steps()
                .forEach(it -> out.println(String.format(
                        "  %-7s %-7s %s",
                        it.layer(), it.ok() ? "ok" : "stopped", it.detail().replaceAll("\\p{Cc}", "?"))));
    }
}
