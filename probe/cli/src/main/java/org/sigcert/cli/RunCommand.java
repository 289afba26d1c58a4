package org.sigcert.cli;

import io.vertx.core.Vertx;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sigcert.agent.run.BenchRun;
import org.sigcert.agent.run.Progress;
import org.sigcert.agent.run.UpperTester;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.forms.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description =
                "Runs a campaign without a portal. Exits 0 if every chosen case passed, 1 on any FAIL, and 3 otherwise.")
final class RunCommand implements Callable<Integer> {
    /** How long an interrupted run may take to clear its call and close its evidence. */
    private static final long TIDYING_SECONDS = 30;

    @Spec
    CommandSpec spec;

    @Option(names = "--answers", required = true, paramLabel = "FILE", description = "The vendor's PICS and PIXIT.")
    Path answersFile;

    @Option(names = "--bench", required = true, paramLabel = "FILE", description = "The links and the upper tester.")
    Path benchFile;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Where to write the result and the evidence.")
    Path out;

    @Option(
            names = "--only",
            paramLabel = "GLOB",
            description = "Runs only the cases whose id matches. May be repeated.")
    List<String> only = new ArrayList<>();

    @Option(
            names = "--lanes",
            paramLabel = "N",
            description =
                    "The most cases that may run at once, in place of the bench's number. The answers may allow fewer.")
    Optional<Integer> lanes = Optional.empty();

    @Override
    public Integer call() {
        if (lanes.orElse(1) < 1) {
            throw new BadInput("--lanes: " + lanes.orElse(1) + " is less than 1.");
        }
        UserFiles.SuiteAnswers given = UserFiles.answers(answersFile);
        Bench bench = UserFiles.bench(benchFile, given);
        Plan plan = Plan.on(bench, given.suite(), given.answers(), only)
                .inLanes(lanes.orElse(bench.lanes()), bench.upperTester().isPresent());
        PrintWriter err = spec.commandLine().getErr();
        only.stream()
                .filter(glob -> plan.suite().cases().stream().noneMatch(it -> Plan.matches(glob, it.id())))
                .forEach(glob -> err.println(
                        "--only " + glob + " matches no case of " + plan.suite().id() + "."));
        CampaignResult result = run(plan, bench);
        result.findings().forEach(it -> err.println("Static review: " + it));
        spec.commandLine().getOut().println(summary(result));
        List<Verdict> chosen = result.cases().stream()
                .filter(it -> plan.includes(it.id()) && it.verdict() != Verdict.NOT_SELECTED)
                .map(CaseResult::verdict)
                .toList();
        if (chosen.contains(Verdict.FAIL)) {
            return 1;
        }
        return !chosen.isEmpty() && chosen.stream().allMatch(it -> it == Verdict.PASS) ? 0 : 3;
    }

    private CampaignResult run(Plan plan, Bench bench) {
        Vertx vertx = Vertx.vertx();
        try {
            UpperTester person =
                    new TerminalPrompts(System.in, spec.commandLine().getErr());
            BenchRun run = BenchRun.start(
                    vertx,
                    plan,
                    bench,
                    out,
                    person,
                    new Printing(spec.commandLine().getOut()),
                    Instant.now());
            Runtime.getRuntime().addShutdownHook(new Thread(() -> interrupt(run)));
            return run.result().join();
        } catch (UncheckedIOException e) {
            throw UserFiles.unusable(out, Objects.requireNonNull(e.getCause()));
        } finally {
            vertx.close().toCompletionStage().toCompletableFuture().join();
        }
    }

    private static void interrupt(BenchRun run) {
        if (!run.result().isDone()) {
            run.cancel("The run was interrupted.");
            run.result()
                    .handle((result, failure) -> true)
                    .completeOnTimeout(false, TIDYING_SECONDS, TimeUnit.SECONDS)
                    .join();
        }
    }

    private static String summary(CampaignResult result) {
        return result.outcome() + ": "
                + Stream.of(Verdict.values())
                        .filter(it -> result.count(it) > 0)
                        .map(it -> result.count(it) + " " + it)
                        .collect(Collectors.joining(", "));
    }

    private record Printing(PrintWriter out) implements Progress {
        @Override
        public void caseStarted(String id) {}

        @Override
        public void caseFinished(CaseResult result) {
            // Reasons quote the equipment, which must not get to steer the terminal.
            String reason = result.verdict() == Verdict.PASS
                    ? ""
                    : "  " + result.reason().replaceAll("\\p{Cc}", "?");
            out.println(String.format("%-12s %s%s", result.id(), result.verdict(), reason));
        }
    }
}
