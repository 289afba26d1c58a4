package org.sigcert.links.vertx;

import io.vertx.core.Context;
import java.time.Duration;
import org.sigcert.links.Scheduler;

/** Real time on one Vert.x context. */
final class LoopScheduler implements Scheduler {
    private static final long NANOS_PER_MILLI = 1_000_000;

    private final Context context;

    LoopScheduler(Context context) {
        this.context = context;
    }

    @Override
    public long nanos() {
        return System.nanoTime();
    }

    @Override
    public Timer after(Duration delay, Runnable action) {
        Task task = new Task(nanos() + delay.toNanos(), action);
        context.runOnContext(ignored -> task.runIfDue());
        return task;
    }

    private final class Task implements Timer {
        private final long due;
        private final Runnable action;
        private long timerId = -1;
        private boolean cancelled;

        Task(long due, Runnable action) {
            this.due = due;
            this.action = action;
        }

        /** Vert.x counts whole milliseconds, so the clock has the last word on whether it is time. */
        void runIfDue() {
            if (cancelled) {
                return;
            }
            long left = due - nanos();
            if (left <= 0) {
                action.run();
            } else {
                timerId = context.owner().setTimer((left + NANOS_PER_MILLI - 1) / NANOS_PER_MILLI, id -> runIfDue());
            }
        }

        @Override
        public void cancel() {
            cancelled = true;
            if (timerId >= 0) {
                context.owner().cancelTimer(timerId);
            }
        }
    }
}
