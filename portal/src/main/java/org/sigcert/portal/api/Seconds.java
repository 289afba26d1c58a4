package org.sigcert.portal.api;

import java.math.BigDecimal;
import java.time.Duration;

/** Durations cross the API as decimal seconds. */
public final class Seconds {
    private Seconds() {}

    public static BigDecimal of(Duration duration) {
        return BigDecimal.valueOf(duration.toMillis(), 3);
    }
}
