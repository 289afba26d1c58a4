package org.sigcert.benchmarks.portal;

import io.vertx.core.Future;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import org.sigcert.benchmarks.Samples;
import org.sigcert.benchmarks.Stopwatch;

/** What the browsers and the probes have seen since it began. */
final class Traffic {
    final Samples requests = new Samples();
    final Map<String, Samples> routes = new ConcurrentSkipListMap<>();
    final Samples events = new Samples();
    final Queue<String> failures = new ConcurrentLinkedQueue<>();

    private final Map<String, Long> reported = new ConcurrentHashMap<>();
    private volatile boolean counting;

    /** What has begun by the end is still counted when it ends, so the slowest are not left out. */
    void setCounting(boolean counting) {
        this.counting = counting;
    }

    Future<Double> fetch(Visitor visitor, String path) {
        boolean counted = counting;
        return visitor.fetch(path).onFailure(this::failed).onSuccess(millis -> {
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
