package org.sigcert.portal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** What has come in on a connection, for a test to wait on. */
final class Inbound<T> {
    /** Only a broken test waits this long. */
    static final Duration PATIENCE = Duration.ofSeconds(90);

    final BlockingQueue<T> queue = new LinkedBlockingQueue<>();

    /** Skips what comes before it. */
    T next(Predicate<T> wanted) {
        Instant deadline = Instant.now().plus(PATIENCE);
        List<T> skipped = new ArrayList<>();
        try {
            while (true) {
                T next = queue.poll(Duration.between(Instant.now(), deadline).toMillis(), TimeUnit.MILLISECONDS);
                assertThat(next).as("what was awaited, after %s", skipped).isNotNull();
                if (wanted.test(next)) {
                    return next;
                }
                skipped.add(next);
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
