package org.sigcert.benchmarks.portal;

import io.vertx.core.Future;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.sigcert.benchmarks.Samples;
import org.sigcert.benchmarks.Stopwatch;

/** What the browsers and the probes have seen since it began. */
final class Traffic {
    private static final int LAST_SECONDS = 20;

    final Samples requests = new Samples();
    final Map<String, Samples> routes = new ConcurrentSkipListMap<>();
    final Samples events = new Samples();
    final Queue<String> failures = new ConcurrentLinkedQueue<>();

    private final Map<String, Long> reported = new ConcurrentHashMap<>();
    private final AtomicInteger open = new AtomicInteger();
    private volatile boolean counting;
    private volatile boolean over;

    /** Counts for so long, and then waits for what is still open, so that the slowest are not left out. */
    void countFor(int seconds) throws InterruptedException {
        counting = true;
        TimeUnit.SECONDS.sleep(seconds);
        counting = false;
        over = true;
        for (int waited = 0; waited < 2 || (open.get() > 0 && waited < LAST_SECONDS); waited++) {
            TimeUnit.SECONDS.sleep(1);
        }
        if (open.get() > 0) {
            failures.add(open + " requests were never answered");
        }
    }

    Future<Double> fetch(Visitor visitor, String path) {
        if (over) {
            return Future.succeededFuture(0.0);
        }
        boolean counted = counting;
        open.incrementAndGet();
        return visitor.fetch(path)
                .onComplete(done -> open.decrementAndGet())
                .onFailure(this::failed)
                .onSuccess(millis -> {
                    if (counted) {
                        requests.add(millis);
                        routes.computeIfAbsent(path.replaceAll("[-0-9a-f]{36}", "ID"), it -> new Samples())
                                .add(millis);
                    }
                });
    }

    void failed(Throwable cause) {
        failures.add(cause.toString());
    }

    void verdictSent(String campaign, String caseId) {
        if (counting) {
            reported.put(campaign + caseId, System.nanoTime());
        }
    }

    void verdictHeard(String campaign, String caseId) {
        Long sent = reported.get(campaign + caseId);
        if (sent != null) {
            events.add(Stopwatch.millisSince(sent));
        }
    }

    int verdictsSent() {
        return reported.size();
    }
}
