package org.sigcert.catalog.notation;

import java.util.List;
import java.util.stream.Stream;

/** Immutable lists that grow by copying. */
final class Lists {
    private Lists() {}

    static <T> List<T> plus(List<T> list, List<? extends T> more) {
        return Stream.<T>concat(list.stream(), more.stream()).toList();
    }
}
