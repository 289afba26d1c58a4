package org.sigcert.forms;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;

/** Exact conversions between answers and numbers. */
final class Numbers {
    static final int NANO_DIGITS = 9;

    private Numbers() {}

    static BigDecimal seconds(Duration duration) {
        BigDecimal exact = BigDecimal.valueOf(duration.toNanos(), NANO_DIGITS).stripTrailingZeros();
        return exact.scale() < 0 ? exact.setScale(0, RoundingMode.UNNECESSARY) : exact;
    }

    static Duration duration(BigDecimal seconds) {
        return Duration.ofNanos(seconds.movePointRight(NANO_DIGITS).longValueExact());
    }

    static Duration duration(double seconds) {
        return duration(BigDecimal.valueOf(seconds));
    }

    /** Standards declare some lengths as bit or octet strings, so those count as unsigned numbers. */
    static BigDecimal of(Answer answer) {
        if (answer instanceof Answer.Bits bits) {
            return new BigDecimal(new BigInteger("0" + bits.value(), 2));
        }
        if (answer instanceof Answer.Hex hex) {
            return new BigDecimal(new BigInteger("0" + hex.value(), 16));
        }
        return new BigDecimal(answer.text());
    }
}
