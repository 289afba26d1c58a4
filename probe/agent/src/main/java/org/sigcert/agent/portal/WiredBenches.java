package org.sigcert.agent.portal;

import io.vertx.core.Vertx;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.sigcert.agent.run.BenchCheck;
import org.sigcert.agent.run.BenchRun;
import org.sigcert.agent.run.EvidenceFolder;
import org.sigcert.agent.run.Progress;
import org.sigcert.agent.run.UpperTester;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.describe.SuiteDigest;
import org.sigcert.catalog.dispatch.CheckedLink;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.catalog.plan.BenchJson;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.forms.Answers;
import org.sigcert.forms.AnswersJson;
import org.sigcert.forms.BadInput;

/** The benches as they are wired to this machine. */
final class WiredBenches implements Benches {
    /** With less, each try would soon fail again and cost another case. */
    private static final long LEAST_ROOM = 32L << 20;

    private final Vertx vertx;
    private final InstantSource clock;

    WiredBenches(Vertx vertx, InstantSource clock) {
        this.clock = clock;
        this.vertx = vertx;
    }

    @Override
    public CompletableFuture<CampaignResult> run(
            FromPortal.Run order, Path folder, UpperTester person, Progress progress, CompletionStage<String> stop) {
        byte[] answers = utf8(order.answersJson());
        Suite suite = suite(AnswersJson.suiteOf(answers));
        if (!SuiteDigest.of(suite).equals(order.suiteDigest())) {
            throw new BadInput(
                    "It has another version of " + suite.id() + " than the portal. Install the same release on both.");
        }
        Bench bench = BenchJson.read(utf8(order.benchJson()));
        Plan plan = Plan.on(bench, suite, AnswersJson.read(answers, suite.proforma()), order.only());
        try {
            if (Files.getFileStore(folder).getUsableSpace() < LEAST_ROOM) {
                throw new IOException("less than " + (LEAST_ROOM >> 20) + " MiB are free");
            }
            Optional<EvidenceFolder> earlier = EvidenceFolder.reopen(folder);
            BenchRun run = earlier.isPresent()
                    ? BenchRun.resume(vertx, earlier.get(), bench, person, progress, clock.instant())
                    : BenchRun.start(vertx, plan, bench, folder, person, progress, clock.instant());
            stop.thenAccept(run::cancel);
            return run.result();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void windUp(Path folder, String reason) {
        try {
            EvidenceFolder earlier =
                    EvidenceFolder.reopen(folder).orElseThrow(() -> new BadInput("It had not begun. " + reason));
            try (Closeable files = earlier::abandon) {
                earlier.windUp(reason, clock.instant());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public CompletableFuture<List<CheckedLink>> check(FromPortal.CheckLinks order) {
        Suite suite = suite(order.suite());
        Answers answers = AnswersJson.read(utf8(order.answersJson()), suite.proforma());
        Bench bench = BenchJson.read(utf8(order.benchJson()));
        return BenchCheck.run(vertx, suite, answers, bench, BenchCheck.USUAL_LIMIT);
    }

    private static Suite suite(String id) {
        return Catalog.find(id)
                .orElseThrow(() -> new BadInput("It has no suite " + id + ". Install the portal's release on it."));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
