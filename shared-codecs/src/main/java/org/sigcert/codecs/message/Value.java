package org.sigcert.codecs.message;

/** What one field of a message holds. */
public sealed interface Value permits Value.Whole, Value.Text, Octets {

    static Value of(long number) {
        return new Whole(number);
    }

    static Value of(String text) {
        return new Text(text);
    }

    /** An unsigned number. */
    record Whole(long number) implements Value {
        @Override
        public String toString() {
            return Long.toString(number);
        }
    }

    /** Characters, or address digits written as {@code 0-9} and {@code A-F}. */
    record Text(String text) implements Value {
        @Override
        public String toString() {
            return text;
        }
    }
}
