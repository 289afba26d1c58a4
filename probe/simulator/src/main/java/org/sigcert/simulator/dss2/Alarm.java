package org.sigcert.simulator.dss2;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.sigcert.links.Scheduler;

/** A place for one running timer. Starting another replaces it. */
final class Alarm {
    private final Uni uni;
    private Scheduler.@Nullable Timer running;

    Alarm(Uni uni) {
        this.uni = uni;
    }

    void start(Timer timer, Runnable expired) {
        stop();
        Duration duration = timer.duration();
        if (uni.has(Fault.FAST_TIMERS)) {
            duration = duration.dividedBy(2);
        }
        if (uni.has(Fault.SLOW_TIMERS)) {
            duration = duration.multipliedBy(2);
        }
        running = uni.scheduler().after(duration, () -> {
            running = null;
            expired.run();
        });
    }

    /** Sends now, sends again on the first expiry, and gives up on the second. */
    void sendTwice(Timer timer, Runnable send, Runnable giveUp) {
        Runnable again = () -> {
            send.run();
            start(timer, giveUp);
        };
        send.run();
        start(timer, uni.has(Fault.NO_RETRANSMISSION) ? giveUp : again);
    }

    boolean isRunning() {
        return running != null;
    }

    void stop() {
        if (running != null) {
            running.cancel();
            running = null;
        }
    }
}
