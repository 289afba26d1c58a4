package org.sigcert.agent.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import org.sigcert.catalog.result.CaseResult;

/** Passes a verdict on only once its evidence would survive a power cut, without holding up the links' thread. */
final class DurableProgress implements Progress {
    private final EvidenceFolder folder;
    private final Progress next;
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
        told = told.thenRunAsync(() -> {
            try {
                folder.sync();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            next.caseFinished(result);
        });
    }

    /** Waits until everything has been passed on, and throws if the disk has failed. */
    synchronized void drain() {
        told.join();
    }
}
