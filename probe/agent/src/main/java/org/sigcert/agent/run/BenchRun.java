package org.sigcert.agent.run;

import io.vertx.core.Vertx;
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

    private BenchRun(Driver driver, CompletableFuture<CampaignResult> result) {
        this.driver = driver;
        this.result = result;
    }

    /**
     * @param person is prompted if the bench has no hook
     * @throws UncheckedIOException if the folder cannot be written to
     */
    public static BenchRun start(Vertx vertx, Plan plan, Bench bench, Path out, UpperTester person, Progress progress) {
        EvidenceFolder folder;
        try {
            folder = new EvidenceFolder(out, plan, Instant.now());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Optional<HttpHook> hook = bench.upperTester().map(url -> new HttpHook(vertx, url));
        Driver driver = new Driver(
                new VertxNetwork(vertx), folder.recorder(), hook.isPresent() ? hook.get() : person, progress);
        // Async, so that waiting for the disk never holds up the event loop.
        CompletableFuture<CampaignResult> result = driver.start(plan, bench.links(), folder)
                .whenCompleteAsync((finished, failure) -> {
                    hook.ifPresent(HttpHook::close);
                    try (folder) {
                        if (finished != null) {
                            folder.finish(finished);
                        }
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
        return new BenchRun(driver, result);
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
