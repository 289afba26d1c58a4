package org.sigcert.demo;

import java.io.IOException;
import java.time.Duration;

/** Waits for what another process does in its own time. */
final class Patience {
    /** Generous, since a child that dies ends the wait at once. */
    static final Duration START = Duration.ofMinutes(10);

    interface Check {
        boolean holds() throws IOException, InterruptedException;
    }

    private Patience() {}

    static void until(String awaited, Duration limit, Check check) throws IOException, InterruptedException {
        long start = System.nanoTime();
        while (!check.holds()) {
            if (System.nanoTime() - start > limit.toNanos()) {
                throw DemoFailure.broken("Waited " + limit.toSeconds() + " seconds in vain for " + awaited + ".");
            }
            Thread.sleep(250);
        }
    }
}
