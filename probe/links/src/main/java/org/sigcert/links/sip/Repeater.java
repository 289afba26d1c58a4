package org.sigcert.links.sip;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.sigcert.links.Scheduler;
import org.sigcert.links.layer.Alarm;

/** Sends a message again at doubling intervals, until it is stopped or its transaction's time is over. */
final class Repeater {
    private final Alarm alarm;
    private final Runnable send;
    private final Runnable givenUp;
    private final Duration longest;
    private Duration interval;
    private Duration left;
    private boolean repeated;

    Repeater(Scheduler scheduler, SipTimers timers, Duration longest, Runnable send, Runnable givenUp) {
        this.send = send;
        this.givenUp = givenUp;
        this.longest = longest;
        this.interval = timers.t1();
        this.left = timers.lifetime();
        this.alarm = new Alarm(scheduler, this::expired);
        alarm.start(interval);
    }

    /** Whether the message has gone more than once. */
    boolean repeated() {
        return repeated;
    }

    void stop() {
        alarm.stop();
    }

    private void expired() {
        left = left.minus(interval);
        if (left.isZero()) {
            givenUp.run();
            return;
        }
        repeated = true;
        interval = Collections.min(List.of(interval.multipliedBy(2), longest, left));
        alarm.start(interval);
        send.run();
    }
}
