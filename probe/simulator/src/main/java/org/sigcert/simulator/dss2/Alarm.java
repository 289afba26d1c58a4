package org.sigcert.simulator.dss2;

import java.time.Duration;
import org.sigcert.simulator.Timers;

/** A place for one running timer. Starting another replaces it. */
final class Alarm {
    private final Uni uni;
    private final Timers<Timer> timers;

    Alarm(Uni uni) {
        this.uni = uni;
        this.timers = new Timers<>(uni.scheduler(), timer -> actual(uni, timer));
    }

    private static Duration actual(Uni uni, Timer timer) {
        return timer.duration()
                .dividedBy(uni.has(Fault.FAST_TIMERS) ? 2 : 1)
                .multipliedBy(uni.has(Fault.SLOW_TIMERS) ? 2 : 1);
    }

    void start(Timer timer, Runnable expired) {
        stop();
        timers.start(timer, expired);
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
        return timers.isAnyRunning();
    }

    void stop() {
        timers.stopAll();
    }
}
