package org.sigcert.simulator.exchange;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.sigcert.links.Scheduler;

/** The running timers of one state machine. */
final class Timers {
    private final Scheduler scheduler;
    private final Function<Timeout, Duration> durations;
    private final Map<Timeout, Scheduler.Timer> running = new EnumMap<>(Timeout.class);

    Timers(Scheduler scheduler, Function<Timeout, Duration> durations) {
        this.durations = durations;
        this.scheduler = scheduler;
    }

    /** Starts it afresh if it is running. */
    void start(Timeout timeout, Runnable onExpiry) {
        stop(timeout);
        running.put(timeout, scheduler.after(durations.apply(timeout), () -> {
            running.remove(timeout);
            onExpiry.run();
        }));
    }

    boolean isRunning(Timeout timeout) {
        return running.containsKey(timeout);
    }

    void stop(Timeout... timeouts) {
        for (Timeout timeout : timeouts) {
            Scheduler.Timer timer = running.remove(timeout);
            if (timer != null) {
                timer.cancel();
            }
        }
    }

    void stopAll() {
        stop(Timeout.values());
    }
}
