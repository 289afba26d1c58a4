package org.sigcert.codecs.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Finds the type that a one-octet code stands for. Every code has one. */
public final class CodeIndex<T> {
    private final List<T> types = new ArrayList<>();

    public CodeIndex(List<? extends T> known, ToIntFunction<T> code, IntFunction<T> unknown) {
        IntStream.range(0, 256).mapToObj(unknown).forEach(types::add);
        known.forEach(type -> types.set(code.applyAsInt(type), type));
    }

    public T get(int code) {
        if (code < 0 || code >= types.size()) {
            throw new IllegalArgumentException("the code " + code + " does not fit in an octet");
        }
        return types.get(code);
    }
}
