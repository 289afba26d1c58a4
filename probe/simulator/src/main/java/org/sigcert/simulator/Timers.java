package org.sigcert.simulator;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.sigcert.links.Scheduler;

/**
 * The running timers of one state machine.
 *
 * @param <T> the names of a protocol's timers
 */
public final class Timers<T extends Enum<T>> {
    private final Scheduler scheduler;
    private final Function<T, Duration> durations;
    private final Map<T, Scheduler.Timer> running = new HashMap<>();

    /** @param durations asked each time that a timer starts */
    public Timers(Scheduler scheduler, Function<T, Duration> durations) {
        this.scheduler = scheduler;
        this.durations = durations;
    }

    /** Starts it afresh if it is running. */
    public void start(T timer, Runnable onExpiry) {
        cancel(timer);
        running.put(timer, scheduler.after(durations.apply(timer), () -> {
            running.remove(timer);
            onExpiry.run();
        }));
    }

    public boolean isRunning(T timer) {
        return running.containsKey(timer);
    }

    public boolean isAnyRunning() {
        return !running.isEmpty();
    }

    @SafeVarargs
    public final void stop(T... timers) {
        for (T timer : timers) {
            cancel(timer);
        }
    }

    public void stopAll() {
        running.values().forEach(Scheduler.Timer::cancel);
        running.clear();
    }

    private void cancel(T timer) {
        Scheduler.Timer cancelled = running.remove(timer);
        if (cancelled != null) {
            cancelled.cancel();
        }
    }
}
