package org.sigcert.links.vertx;

import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.sigcert.links.Scheduler;

/** Real time on one event loop. The timers are Netty's, since those of Vert.x count whole milliseconds. */
final class LoopScheduler implements Scheduler {
    private final Loop loop;

    LoopScheduler(Loop loop) {
        this.loop = loop;
    }

    @Override
    public long nanos() {
        return System.nanoTime();
    }

    @Override
    public Timer after(Duration delay, Runnable action) {
        Task task = new Task(action);
        if (delay.isZero() || delay.isNegative()) {
            loop.later(task);
        } else if (!loop.netty().isShuttingDown()) {
            task.scheduled = loop.netty().schedule(() -> loop.now(task), delay.toNanos(), TimeUnit.NANOSECONDS);
        }
        return task;
    }

    private static final class Task implements Timer, Runnable {
        private final Runnable action;
        private @Nullable Future<?> scheduled;
        private boolean cancelled;

        Task(Runnable action) {
            this.action = action;
        }

        @Override
        public void run() {
            if (!cancelled) {
                action.run();
            }
        }

        @Override
        public void cancel() {
            cancelled = true;
            if (scheduled != null) {
                scheduled.cancel(false);
            }
        }
    }
}
