package org.sigcert.simulator.exchange;

import java.time.Duration;

/** The timers of Q.764, Q.931 and the supplementary services. */
enum Timeout {
    T1(15),
    T2(180),
    T5(300),
    T6(60),
    T7(20),
    T8(12),
    T9(90),
    T17(300),
    T34(3),
    T35(15),
    T38(130),
    T39(10),
    T301(180),
    T302(10),
    T303(4),
    T305(30),
    T308(4),
    T309(6),
    T310(30),
    T312(6),
    T316(120),
    T_NO_REPLY(20),
    /** How long a preempted circuit stays reserved. */
    T_REUSE(15),
    /** The wait for the answer to a request for user-to-user service 3 during a call. */
    T_SERVICE_3(10),
    T_WAITING(60);

    final Duration duration;

    Timeout(int seconds) {
        this.duration = Duration.ofSeconds(seconds);
    }
}
