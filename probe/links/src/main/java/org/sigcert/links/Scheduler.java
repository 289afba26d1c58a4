package org.sigcert.links;

import java.time.Duration;

/** Time, real or virtual. Tasks run one at a time, on the thread that also delivers every link event. */
public interface Scheduler {
    /** Nanoseconds since an arbitrary origin. Never goes back. */
    long nanos();

    /** Runs a task no earlier than the delay. A zero delay runs it after the current task. */
    Timer after(Duration delay, Runnable task);

    /** A task that has been scheduled. */
    interface Timer {
        void cancel();
    }
}
