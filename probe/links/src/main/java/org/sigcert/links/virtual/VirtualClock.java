package org.sigcert.links.virtual;

import java.time.Duration;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import org.sigcert.links.Scheduler;

/** Time that jumps from one task to the next. Tasks that are due together run in the order of their scheduling. */
final class VirtualClock implements Scheduler {
    private final Queue<Task> tasks =
            new PriorityQueue<>(Comparator.<Task>comparingLong(task -> task.due).thenComparingLong(task -> task.order));
    private final Queue<Runnable> handedOver = new ConcurrentLinkedQueue<>();
    private long now;
    private long scheduled;

    @Override
    public long nanos() {
        return now;
    }

    @Override
    public Timer after(Duration delay, Runnable action) {
        Task task = new Task(now + Math.max(0, delay.toNanos()), scheduled++, action);
        tasks.add(task);
        return task;
    }

    void handOver(Runnable task) {
        handedOver.add(task);
    }

    boolean runUntil(BooleanSupplier done, Duration limit) {
        long end = now + limit.toNanos();
        while (!done.getAsBoolean()) {
            for (Runnable task = handedOver.poll(); task != null; task = handedOver.poll()) {
                after(Duration.ZERO, task);
            }
            Task next = tasks.peek();
            if (next == null || next.due > end) {
                now = end;
                return done.getAsBoolean();
            }
            tasks.remove();
            if (!next.cancelled) {
                now = next.due;
                next.action.run();
            }
        }
        return true;
    }

    private static final class Task implements Timer {
        private final long due;
        private final long order;
        private final Runnable action;
        private boolean cancelled;

        Task(long due, long order, Runnable action) {
            this.due = due;
            this.order = order;
            this.action = action;
        }

        @Override
        public void cancel() {
            cancelled = true;
        }
    }
}
