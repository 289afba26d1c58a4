package org.sigcert.agent.portal;

import io.vertx.core.Vertx;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.catalog.dispatch.ProbeKey;
import org.sigcert.catalog.dispatch.Wire;

/** A probe at the portal's service: it dials in, runs what it is given, and delivers the evidence. */
public final class ProbeAgent implements AutoCloseable {
    /** Long enough for a postamble to clear its call. */
    private static final Duration TIME_TO_TIDY_UP = Duration.ofSeconds(20);

    private final PortalClock clock = new PortalClock();
    private final DataDirectory data;
    private final Benches benches;
    private final Consumer<String> log;

    /** Everything below is touched on this thread alone. It may wait for the disk, which the links' thread must not. */
    private final ScheduledExecutorService thread = new ScheduledThreadPoolExecutor(
            1, task -> new Thread(task, "probe-agent"), new ThreadPoolExecutor.DiscardPolicy());

    private final PortalLine line;
    private final Map<UUID, Job> jobs = new LinkedHashMap<>();
    private final Map<UUID, CompletableFuture<?>> benchFreeAt = new HashMap<>();
    private final Map<UUID, CompletableFuture<Void>> checks = new HashMap<>();

    /**
     * @param log is told "connected" at each connection, and whatever else happens, a line at a time
     * @throws BadInput if the data directory cannot be used
     */
    public static ProbeAgent start(Vertx vertx, PortalAddress portal, Path dataDir, Consumer<String> log) {
        return new ProbeAgent(vertx, portal, dataDir, clock -> new WiredBenches(vertx, clock), log);
    }

    ProbeAgent(
            Vertx vertx,
            PortalAddress portal,
            Path dataDir,
            Function<InstantSource, Benches> benches,
            Consumer<String> log) {
        this.data = DataDirectory.open(dataDir);
        this.benches = benches.apply(clock);
        this.log = log;
        log.accept("evidence is signed with the key "
                + ProbeKey.fingerprint(data.key().publicKey()));
        this.line = new PortalLine(vertx, portal, data.credential(), thread, log);
        thread.execute(() -> line.open(this::hello, this::obey));
    }

    /** Gives the reason if the portal will never take this probe, such as a revoked credential. */
    public CompletableFuture<String> dismissal() {
        return line.dismissal().copy();
    }

    private FromProbe.Hello hello() {
        data.unsettled().forEach(this::jobIn);
        return new FromProbe.Hello(
                Wire.VERSION,
                data.instance(),
                List.copyOf(jobs.keySet()),
                data.key().publicKey());
    }

    private void obey(FromPortal order) {
        if (order instanceof FromPortal.Welcome welcome) {
            clock.set(Instant.ofEpochMilli(welcome.epochMillis()));
            jobs.values().forEach(Job::repeatAll);
        } else if (order instanceof FromPortal.Run run) {
            take(run);
        } else if (order instanceof FromPortal.Stop stop) {
            job(stop.job()).ifPresent(it -> it.stop(stop.reason()));
        } else if (order instanceof FromPortal.Answered answered) {
            job(answered.job()).ifPresent(it -> it.answer(answered.promptId(), answered.reply()));
        } else if (order instanceof FromPortal.NextPiece next) {
            job(next.job()).ifPresent(it -> it.upload(next.number()));
        } else if (order instanceof FromPortal.Settled settled) {
            job(settled.job()).ifPresent(it -> {
                it.settle(settled.note());
                jobs.remove(settled.job());
                log.accept("campaign " + settled.job() + " is over. " + settled.note());
            });
        } else if (order instanceof FromPortal.CheckLinks check) {
            checks.computeIfAbsent(check.check(), id -> check(check).thenAcceptAsync(this::report, thread));
        }
    }

    private Optional<Job> job(UUID id) {
        return Optional.ofNullable(jobs.get(id));
    }

    private Job jobIn(JobFolder folder) {
        return jobs.computeIfAbsent(folder.id(), id -> new Job(folder, data.key(), line, benches, thread, log));
    }

    /** The job's folder remembers how far it has come, so no case runs twice however often the job is ordered. */
    private void take(FromPortal.Run order) {
        JobFolder folder = data.folderOf(order.job());
        if (!jobs.containsKey(order.job()) && !folder.settled()) {
            log.accept("campaign " + order.job() + " begins");
        }
        if (!folder.settled() && jobIn(folder).awaitsOrders()) {
            benchFreeAt.put(order.bench(), jobIn(folder).runAfter(free(order.bench()), order));
        } else {
            line.say(new FromProbe.Accepted(order.job()));
        }
    }

    private CompletableFuture<?> free(UUID bench) {
        return benchFreeAt.getOrDefault(bench, CompletableFuture.completedFuture(bench));
    }

    private CompletableFuture<FromProbe.LinksChecked> check(FromPortal.CheckLinks order) {
        if (!free(order.bench()).isDone()) {
            return CompletableFuture.completedFuture(new FromProbe.LinksChecked(
                    order.check(), List.of(), "The bench is busy with a campaign or another link check."));
        }
        CompletableFuture<FromProbe.LinksChecked> checked = CompletableFuture.completedFuture(order)
                .thenCompose(benches::check)
                .handle((links, failure) -> failure == null
                        ? new FromProbe.LinksChecked(order.check(), links, "")
                        : new FromProbe.LinksChecked(
                                order.check(),
                                List.of(),
                                "The probe could not check the links: " + Job.cause(failure)));
        benchFreeAt.put(order.bench(), checked);
        return checked;
    }

    private void report(FromProbe.LinksChecked reply) {
        checks.remove(reply.check());
        line.say(reply);
    }

    /** Stops the runs, and lets them clear their calls. Their evidence goes up at the next start. */
    @Override
    public synchronized void close() {
        if (thread.isShutdown()) {
            return;
        }
        CompletableFuture.completedFuture(this)
                .thenComposeAsync(ProbeAgent::stopAll, thread)
                .completeOnTimeout(null, TIME_TO_TIDY_UP.toSeconds(), TimeUnit.SECONDS)
                .join();
        thread.shutdownNow();
        data.close();
    }

    private CompletableFuture<Void> stopAll() {
        line.close();
        jobs.values().forEach(it -> it.halt("The probe was shut down."));
        return CompletableFuture.allOf(benchFreeAt.values().toArray(CompletableFuture<?>[]::new));
    }
}
