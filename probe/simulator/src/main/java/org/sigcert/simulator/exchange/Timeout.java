package org.sigcert.simulator.exchange;

import java.time.Duration;

/** The timers of Q.764 and Q.931. */
enum Timeout {
    T1(15),
    T5(300),
    T7(20),
    T9(90),
    T17(300),
    T35(15),
    T301(180),
    T302(10),
    /** Half the standard value, as is T312: a refused call is not released until they run out. */
    T303(2),
    T305(30),
    T308(4),
    T309(6),
    T310(30),
    T312(3),
    T316(120);

    final Duration duration;

    Timeout(int seconds) {
        this.duration = Duration.ofSeconds(seconds);
    }
}
