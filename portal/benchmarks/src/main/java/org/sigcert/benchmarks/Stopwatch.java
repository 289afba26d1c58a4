package org.sigcert.benchmarks;

public final class Stopwatch {
    private Stopwatch() {}

    /** @param start a reading of {@link System#nanoTime} */
    public static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    public static double millisSince(long start) {
        return 1000 * secondsSince(start);
    }
}
