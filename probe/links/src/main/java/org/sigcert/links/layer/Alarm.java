package org.sigcert.links.layer;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.sigcert.links.Scheduler;

/** A protocol timer: it is running or not, and starting it again begins anew. */
public final class Alarm {
    private final Scheduler scheduler;
    private final Runnable expired;
    private Scheduler.@Nullable Timer timer;

    public Alarm(Scheduler scheduler, Runnable expired) {
        this.scheduler = scheduler;
        this.expired = expired;
    }

    public void start(Duration delay) {
        stop();
        timer = scheduler.after(delay, () -> {
            timer = null;
            expired.run();
        });
    }

    public void stop() {
        if (timer != null) {
            timer.cancel();
            timer = null;
        }
    }

    public boolean running() {
        return timer != null;
    }
}
