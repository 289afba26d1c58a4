package org.sigcert.agent.portal;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sigcert.agent.run.Progress;
import org.sigcert.agent.run.UpperTester;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.catalog.dispatch.ProbeKey;
import org.sigcert.catalog.operator.Prompt;
import org.sigcert.catalog.operator.Reply;
import org.sigcert.catalog.result.CaseResult;

/** One campaign, from its order until the portal has its evidence. It goes on whether or not the portal is there. */
final class Job implements UpperTester, Progress {
    private record Waiting(Prompt prompt, Consumer<Reply> reply) {}

    private static final Duration RETRY = Duration.ofSeconds(5);

    private final JobFolder folder;
    private final ProbeKey key;
    private final PortalLine line;
    private final Benches benches;
    private final ScheduledExecutorService thread;
    private final Consumer<String> log;
    private final Map<String, FromProbe> finishedCases = new LinkedHashMap<>();
    private final Map<Integer, Waiting> prompts = new LinkedHashMap<>();
    private final CompletableFuture<String> stopped = new CompletableFuture<>();
    private @Nullable FromProbe currentCase;
    private @Nullable Upload upload;
    private boolean running;
    private Duration pause = Duration.ZERO;
    private String hindrance = "The probe was restarted.";

    /** A job that has not ended waits for the portal's word, since only the portal knows whether the bench is still its own. */
    Job(
            JobFolder folder,
            ProbeKey key,
            PortalLine line,
            Benches benches,
            ScheduledExecutorService thread,
            Consumer<String> log) {
        this.folder = folder;
        this.key = key;
        this.line = line;
        this.benches = benches;
        this.thread = thread;
        this.log = log;
        this.upload =
                folder.ending().map(failure -> new Upload(folder, failure, key)).orElse(null);
    }

    boolean awaitsOrders() {
        return !running && upload == null;
    }

    /** @return when the bench is free again */
    CompletableFuture<?> runAfter(CompletableFuture<?> benchFree, FromPortal.Run order) {
        try {
            folder.prepare(order);
        } catch (UncheckedIOException e) {
            fail(e);
            return benchFree;
        }
        running = true;
        line.say(new FromProbe.Accepted(folder.id()));
        ScheduledFuture<?> slotEnd =
                thread.schedule(() -> halt("The slot ended."), order.millisLeft(), TimeUnit.MILLISECONDS);
        return benchFree
                .thenComposeAsync(free -> benches.run(order, folder.path(), this, this, stopped), thread)
                .handleAsync(
                        (result, failure) -> {
                            slotEnd.cancel(false);
                            running = false;
                            List.copyOf(prompts.keySet()).forEach(this::forget);
                            if (failure == null) {
                                end("");
                            } else {
                                fail(failure);
                            }
                            return folder;
                        },
                        thread);
    }

    /** A disk may have room again later. Any other failure is final. */
    private void fail(Throwable failure) {
        if (!(unwrapped(failure) instanceof UncheckedIOException disk)) {
            end("The probe could not run the campaign: " + cause(failure));
            return;
        }
        String cause = "The probe cannot write to its disk (" + cause(Objects.requireNonNull(disk.getCause()))
                + "). The campaign goes on when it can.";
        if (!cause.equals(hindrance)) {
            log.accept("campaign " + folder.id() + " waits. " + cause);
        }
        hindrance = cause;
        var unused = thread.schedule(this::askForOrders, pause.toMillis(), TimeUnit.MILLISECONDS);
        pause = RETRY;
    }

    private void askForOrders() {
        if (awaitsOrders()) {
            line.say(new FromProbe.Interrupted(folder.id(), hindrance));
        }
    }

    private void end(String failure) {
        folder.end(failure);
        upload = new Upload(folder, failure, key);
        line.say(new FromProbe.Offer(folder.id()));
    }

    /** Ends the campaign, whether it is running or at a standstill. */
    void stop(String reason) {
        halt(reason);
        if (awaitsOrders()) {
            try {
                benches.windUp(folder.path(), reason);
                end("");
            } catch (RuntimeException e) {
                fail(e);
            }
        }
    }

    /** Ends the run, if one is under way. */
    void halt(String reason) {
        stopped.complete(reason);
    }

    /** Says again all that the portal may have missed. */
    void repeatAll() {
        finishedCases.values().forEach(line::say);
        if (upload != null) {
            line.say(new FromProbe.Offer(folder.id()));
        } else if (running) {
            if (currentCase != null) {
                line.say(currentCase);
            }
            prompts.values().forEach(it -> line.say(new FromProbe.Asked(folder.id(), it.prompt())));
        } else {
            askForOrders();
        }
    }

    void answer(int promptId, Reply reply) {
        Waiting waiting = prompts.remove(promptId);
        line.say(new FromProbe.Withdrawn(folder.id(), promptId));
        if (waiting != null) {
            waiting.reply().accept(reply);
        }
    }

    void upload(int piece) {
        if (upload != null) {
            line.say(upload.message(piece));
        }
    }

    void settle(String note) {
        halt(note);
        folder.settle(note);
    }

    @Override
    public void ask(Prompt prompt, Consumer<Reply> reply) {
        thread.execute(() -> {
            prompts.put(prompt.id(), new Waiting(prompt, reply));
            line.say(new FromProbe.Asked(folder.id(), prompt));
        });
    }

    @Override
    public void withdraw(int promptId) {
        thread.execute(() -> forget(promptId));
    }

    private void forget(int promptId) {
        prompts.remove(promptId);
        line.say(new FromProbe.Withdrawn(folder.id(), promptId));
    }

    @Override
    public void caseStarted(String id) {
        FromProbe started = new FromProbe.CaseStarted(folder.id(), id);
        thread.execute(() -> {
            currentCase = started;
            line.say(started);
        });
    }

    @Override
    public void caseFinished(CaseResult result) {
        FromProbe finished = new FromProbe.CaseFinished(folder.id(), result.id(), result.verdict(), result.reason());
        thread.execute(() -> {
            if (finishedCases.putIfAbsent(result.id(), finished) == null) {
                line.say(finished);
            }
        });
    }

    static String cause(Throwable failure) {
        Throwable cause = unwrapped(failure);
        return Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    }

    private static Throwable unwrapped(Throwable failure) {
        return failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
    }
}
