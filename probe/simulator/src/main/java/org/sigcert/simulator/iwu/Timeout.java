package org.sigcert.simulator.iwu;

import java.time.Duration;

/** The timers of a call. They are far shorter than the standards', and the answers declare them. */
enum Timeout {
    T2(2000),
    T6(2000),
    T7(3000),
    T8(2000),
    T9(3000),
    T35(2000),
    TOIW1(2000),
    TOIW2(1500),
    TOIW3(1000);

    static final Duration SIP_T1 = Duration.ofMillis(50);

    /** How long a SIP transaction may last. */
    static final Duration TRANSACTION = SIP_T1.multipliedBy(64);

    final Duration declared;

    Timeout(int millis) {
        this.declared = Duration.ofMillis(millis);
    }
}
