package org.sigcert.forms;

import java.time.Duration;
import java.util.List;

/** The values that an item can take. */
public sealed interface ItemType {
    /** What is expected, in words that can follow "Expected". */
    String describe();

    static ItemType yesNo() {
        return new YesNo();
    }

    static ItemType whole(long min, long max) {
        return new Whole(min, max, false);
    }

    /** An ITU point code: a whole number that may also be written as zone, area and point, such as 2-100-3. */
    static ItemType pointCode() {
        return new Whole(0, 16383, true);
    }

    static ItemType seconds(double min, double max) {
        return new Seconds(Numbers.duration(min), Numbers.duration(max));
    }

    static ItemType bits(int length) {
        return new Bits(length, false);
    }

    /** Like {@link #pointCode}, where a standard declares it as 14 bits. */
    static ItemType pointCodeBits() {
        return new Bits(14, true);
    }

    static ItemType octets(int minLength, int maxLength) {
        return new Octets(minLength, maxLength);
    }

    static ItemType digits(int minLength, int maxLength) {
        return new Digits(minLength, maxLength);
    }

    static ItemType text(int maxLength) {
        return new Text(maxLength);
    }

    static ItemType choice(String... options) {
        return new Choice(List.of(options));
    }

    private static String count(int min, int max, String noun) {
        return (min == max ? "" : min + " to ") + max + " " + noun + (min == 1 && max == 1 ? "" : "s");
    }

    record YesNo() implements ItemType {
        @Override
        public String describe() {
            return "yes or no";
        }
    }

    record Whole(long min, long max, boolean isPointCode) implements ItemType {
        @Override
        public String describe() {
            return isPointCode
                    ? "a point code from " + min + " to " + max + ", or as 2-100-3"
                    : "a whole number from " + min + " to " + max;
        }
    }

    record Seconds(Duration min, Duration max) implements ItemType {
        @Override
        public String describe() {
            return Numbers.seconds(min).toPlainString() + " to "
                    + Numbers.seconds(max).toPlainString() + " seconds";
        }
    }

    record Bits(int length, boolean isPointCode) implements ItemType {
        @Override
        public String describe() {
            return count(length, length, "binary digit") + (isPointCode ? ", or a point code as 2-100-3" : "");
        }
    }

    record Octets(int minLength, int maxLength) implements ItemType {
        @Override
        public String describe() {
            return count(minLength, maxLength, "octet") + " in hexadecimal, two digits to an octet";
        }
    }

    record Digits(int minLength, int maxLength) implements ItemType {
        @Override
        public String describe() {
            return count(minLength, maxLength, "decimal digit");
        }
    }

    record Text(int maxLength) implements ItemType {
        @Override
        public String describe() {
            return "one line of at most " + maxLength + " characters";
        }
    }

    record Choice(List<String> options) implements ItemType {
        public Choice {
            options = List.copyOf(options);
        }

        @Override
        public String describe() {
            return "one of " + String.join(", ", options);
        }
    }
}
