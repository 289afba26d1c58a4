package org.sigcert.agent.run;

import io.vertx.core.Vertx;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.links.vertx.VertxNetwork;

/** A campaign on a bench's real links, with its evidence written to a folder. */
public final class BenchRun {
    private final Driver driver;
    private final CompletableFuture<CampaignResult> result;

    private interface Beginning {
        CompletableFuture<CampaignResult> on(Driver driver);
    }

    private BenchRun(
            Vertx vertx,
            EvidenceFolder folder,
            Bench bench,
            UpperTester person,
            Progress progress,
            Beginning beginning) {
        Optional<HttpHook> hook = bench.upperTester().map(url -> new HttpHook(vertx, url));
        DurableProgress durable = new DurableProgress(folder, progress);
        driver =
                new Driver(new VertxNetwork(vertx), folder.recorder(), hook.isPresent() ? hook.get() : person, durable);
        // Async, so that waiting for the disk never holds up the event loop.
        result = beginning.on(driver).whenCompleteAsync((finished, failure) -> {
            hook.ifPresent(HttpHook::close);
            try (Closeable files =
                    failure == null || failure instanceof UncheckedIOException ? folder::abandon : folder) {
                durable.drain();
                if (finished != null) {
                    folder.finish(finished);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /**
     * @param person is prompted if the bench has no hook
     * @param now the one reading of a calendar clock: later times are measured from it, so a clock may step
     * @throws UncheckedIOException if the folder cannot be written to
     */
    public static BenchRun start(
            Vertx vertx, Plan plan, Bench bench, Path out, UpperTester person, Progress progress, Instant now) {
        try {
            EvidenceFolder folder = new EvidenceFolder(out, plan, now);
            return new BenchRun(vertx, folder, bench, person, progress, it -> it.start(plan, bench.links(), folder));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Goes on with a folder that was {@link EvidenceFolder#reopen reopened}. The finished cases are told again. */
    public static BenchRun resume(
            Vertx vertx, EvidenceFolder folder, Bench bench, UpperTester person, Progress progress, Instant now) {
        folder.past().finished().forEach(progress::caseFinished);
        return new BenchRun(
                vertx,
                folder,
                bench,
                person,
                progress,
                it -> folder.past()
                        .result()
                        .map(CompletableFuture::completedFuture)
                        .orElseGet(() -> it.resume(folder.plan(), bench.links(), folder, folder.timeAt(now))));
    }

    /** Completes when all files are on disk; exceptionally if they cannot be written. */
    public CompletableFuture<CampaignResult> result() {
        return result;
    }

    /** Clears the call under way and leaves the rest NOT_RUN, with this reason. */
    public void cancel(String reason) {
        driver.cancel(reason);
    }
}
