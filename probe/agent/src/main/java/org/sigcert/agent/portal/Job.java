package org.sigcert.agent.portal;

import java.util.ArrayList;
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

    private final JobFolder folder;
    private final ProbeKey key;
    private final PortalLine line;
    private final ScheduledExecutorService thread;
    private final List<FromProbe> finishedCases = new ArrayList<>();
    private final Map<Integer, Waiting> prompts = new LinkedHashMap<>();
    private final CompletableFuture<String> stopped = new CompletableFuture<>();
    private @Nullable FromProbe currentCase;
    private @Nullable Upload upload;

    Job(JobFolder folder, ProbeKey key, PortalLine line, ScheduledExecutorService thread) {
        this.folder = folder;
        this.key = key;
        this.line = line;
        this.thread = thread;
    }

    /** A job of an earlier process. It is never run again: what it left is all its evidence. */
    static Job leftBehind(JobFolder folder, ProbeKey key, PortalLine line, ScheduledExecutorService thread) {
        Job job = new Job(folder, key, line, thread);
        job.upload = new Upload(folder, folder.earlierFailure(), key);
        return job;
    }

    /** @return when the bench is free again */
    CompletableFuture<?> runAfter(CompletableFuture<?> benchFree, FromPortal.Run order, Benches benches) {
        ScheduledFuture<?> slotEnd =
                thread.schedule(() -> stop("The slot ended."), order.millisLeft(), TimeUnit.MILLISECONDS);
        return benchFree
                .thenComposeAsync(free -> benches.run(order, folder.path(), this, this, stopped), thread)
                .handleAsync(
                        (result, failure) -> {
                            slotEnd.cancel(false);
                            end(failure == null ? "" : "The probe could not run the campaign: " + cause(failure));
                            return folder;
                        },
                        thread);
    }

    private void end(String failure) {
        prompts.clear();
        folder.end(failure);
        upload = new Upload(folder, failure, key);
        line.say(new FromProbe.Offer(folder.id()));
    }

    void stop(String reason) {
        stopped.complete(reason);
    }

    /** Says again all that the portal may have missed. */
    void repeatAll() {
        finishedCases.forEach(line::say);
        if (upload != null) {
            line.say(new FromProbe.Offer(folder.id()));
            return;
        }
        if (currentCase != null) {
            line.say(currentCase);
        }
        prompts.values().forEach(it -> line.say(new FromProbe.Asked(folder.id(), it.prompt())));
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
        stop(note);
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
        thread.execute(() -> {
            prompts.remove(promptId);
            line.say(new FromProbe.Withdrawn(folder.id(), promptId));
        });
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
            finishedCases.add(finished);
            line.say(finished);
        });
    }

    static String cause(Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        return Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    }
}
