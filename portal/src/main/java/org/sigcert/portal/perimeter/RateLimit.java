package org.sigcert.portal.perimeter;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Ticker;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.sigcert.portal.startup.Settings;

/** Counts each client's requests to this replica, in a minute that begins with the first of them. */
@Singleton
class RateLimit {
    static final Duration WINDOW = Duration.ofMinutes(1);
    private static final int MOST_CLIENTS = 100_000;

    private final int most;
    private final Cache<String, AtomicLong> counts;

    @Inject
    RateLimit(Settings settings) {
        this(settings.requestsPerMinute(), Ticker.systemTicker());
    }

    RateLimit(int most, Ticker clock) {
        this.most = most;
        this.counts = Caffeine.newBuilder()
                .ticker(clock)
                .expireAfterWrite(WINDOW)
                .maximumSize(MOST_CLIENTS)
                .build();
    }

    int most() {
        return most;
    }

    boolean admits(String client) {
        return counts.get(client, it -> new AtomicLong()).incrementAndGet() <= most;
    }
}
