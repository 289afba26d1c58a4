package org.sigcert.links.stack;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.sigcert.links.Indication;
import org.sigcert.links.LinkListener;
import org.sigcert.links.Scheduler;

/**
 * Holds back what a link has to tell its listener until neither the layer nor the user is in the middle of a call, so
 * that the listener may use the link freely.
 */
final class Reports {
    private final Scheduler scheduler;
    private final LinkListener listener;
    private final Deque<Consumer<LinkListener>> waiting = new ArrayDeque<>();
    private final Map<Integer, Long> sendCounts = new HashMap<>();
    private boolean closed;

    Reports(Scheduler scheduler, LinkListener listener) {
        this.scheduler = scheduler;
        this.listener = listener;
    }

    void add(Consumer<LinkListener> report) {
        if (!closed) {
            waiting.add(report);
        }
    }

    void sending(int endpoint) {
        sendCounts.merge(endpoint, 1L, Long::sum);
    }

    void indicate(int endpoint, Indication indication) {
        long sent = sendCounts.getOrDefault(endpoint, 0L);
        add(user -> {
            // A send since then has made "everything so far" untrue. That message brings its own report.
            if (indication != Indication.DELIVERED || sent == sendCounts.getOrDefault(endpoint, 0L)) {
                user.indicated(endpoint, indication);
            }
        });
    }

    void flush() {
        while (!waiting.isEmpty()) {
            waiting.remove().accept(listener);
        }
    }

    void flushLater() {
        if (!waiting.isEmpty()) {
            scheduler.after(Duration.ZERO, this::flush);
        }
    }

    void close() {
        closed = true;
        waiting.clear();
    }
}
