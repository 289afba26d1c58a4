package org.sigcert.codecs.message;

import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** What one field of a message holds. */
public sealed interface Value permits Value.Whole, Value.Text, Octets {

    static Value of(long number) {
        return number >>> 8 == 0 ? Whole.SMALL[(int) number] : new Whole(number);
    }

    static Value of(String text) {
        return new Text(text);
    }

    /** An unsigned number. */
    record Whole(long number) implements Value {
        /** Nearly every field of a message is one of these, so they are made once. */
        private static final Whole[] SMALL =
                LongStream.range(0, 256).mapToObj(Whole::new).toArray(Whole[]::new);

        // Every check compares values, and a record's own methods are slow until Java has optimised them.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Whole that && number == that.number;
        }

        @Override
        public int hashCode() {
            return Long.hashCode(number);
        }

        @Override
        public String toString() {
            return Long.toString(number);
        }
    }

    /** Characters, or address digits written as {@code 0-9} and {@code A-F}. */
    record Text(String text) implements Value {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Text that && text.equals(that.text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
