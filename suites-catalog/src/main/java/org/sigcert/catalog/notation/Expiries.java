package org.sigcert.catalog.notation;

import java.time.Duration;

/** When a timer of the equipment may run out, if it is measured from a message that only causes its start. */
public final class Expiries {
    /** The probe's message is not quite when the equipment starts the timer. */
    private static final Span LEEWAY = Span.of(Duration.ofMillis(250));

    private Expiries() {}

    public static Span earliest(Span timer) {
        return timer.percent(90).minus(LEEWAY);
    }

    /** @param reaction how long the equipment may then take to send its message */
    public static Span latest(Span timer, Span reaction) {
        return timer.percent(110).plus(reaction);
    }
}
