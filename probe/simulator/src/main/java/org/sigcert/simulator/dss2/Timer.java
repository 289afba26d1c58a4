package org.sigcert.simulator.dss2;

import java.time.Duration;

/** Far shorter than the standard's, yet long enough to look into a guarded state on a busy machine. */
enum Timer {
    T302(3000),
    T303(2500),
    T304(3000),
    T308(3000),
    T309(3000),
    T310(3500),
    T313(2500),
    T316(3000),
    T322(2500);

    private final int millis;

    Timer(int millis) {
        this.millis = millis;
    }

    Duration duration() {
        return Duration.ofMillis(millis);
    }
}
