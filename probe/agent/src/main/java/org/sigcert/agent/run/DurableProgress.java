package org.sigcert.agent.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.sigcert.catalog.result.CaseResult;

/** Passes a verdict on only once its evidence would survive a power cut, without holding up the links' thread. */
final class DurableProgress implements Progress {
    private final EvidenceFolder folder;
    private final Progress next;
    private final Executor disk = new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    private final AtomicLong finished = new AtomicLong();
    private volatile long synced;
    private CompletableFuture<Void> told = CompletableFuture.allOf();

    DurableProgress(EvidenceFolder folder, Progress next) {
        this.folder = folder;
        this.next = next;
    }

    @Override
    public synchronized void caseStarted(String id) {
        told = told.thenRun(() -> next.caseStarted(id));
    }

    @Override
    public synchronized void caseFinished(CaseResult result) {
        long number = finished.incrementAndGet();
        told = told.thenRunAsync(
                () -> {
                    syncUpTo(number);
                    next.caseFinished(result);
                },
                disk);
    }

    /** One sync serves every verdict that was reached before it began. */
    private void syncUpTo(long number) {
        if (synced < number) {
            long covered = finished.get();
            try {
                folder.sync();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            synced = covered;
        }
    }

    /** Waits until everything has been passed on, and throws if the disk has failed. */
    synchronized void drain() {
        told.join();
    }
}
