package org.sigcert.forms;

import java.time.Duration;
import java.util.Locale;

/** The typed value of one item. */
public sealed interface Answer {
    /** The value as a person writes it. {@link Item#parse} reads it back. */
    String text();

    record YesNo(boolean value) implements Answer {
        @Override
        public String text() {
            return value ? "yes" : "no";
        }
    }

    record Whole(long value) implements Answer {
        @Override
        public String text() {
            return Long.toString(value);
        }
    }

    record Seconds(Duration value) implements Answer {
        @Override
        public String text() {
            return Numbers.seconds(value).toPlainString();
        }
    }

    /** Binary digits, the most significant first. */
    record Bits(String value) implements Answer {
        @Override
        public String text() {
            return value;
        }
    }

    /** Octets, as upper-case hexadecimal digits. */
    record Hex(String value) implements Answer {
        public Hex {
            value = value.toUpperCase(Locale.ROOT);
        }

        @Override
        public String text() {
            return value;
        }
    }

    /** Free text, address digits, or one option of a choice. */
    record Text(String value) implements Answer {
        @Override
        public String text() {
            return value;
        }
    }
}
