package org.sigcert.catalog.engine;

import java.util.Optional;
import java.util.function.Predicate;

/** Searches for the paths that every message takes, on which building a stream costs more than the search. */
final class Loops {
    private Loops() {}

    static <T> Optional<T> first(Iterable<T> items, Predicate<T> test) {
        for (T item : items) {
            if (test.test(item)) {
                return Optional.of(item);
            }
        }
        return Optional.empty();
    }

    static <T> boolean any(Iterable<T> items, Predicate<T> test) {
        return first(items, test).isPresent();
    }

    static <T> boolean all(Iterable<T> items, Predicate<T> test) {
        for (T item : items) {
            if (!test.test(item)) {
                return false;
            }
        }
        return true;
    }
}
