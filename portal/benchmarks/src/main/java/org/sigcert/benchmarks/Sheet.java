package org.sigcert.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.Locale;

/** One row's figures, and whether they meet its targets. */
public final class Sheet {
    private final String title;
    private final double loadBefore = load();
    private final long start = System.nanoTime();
    private final StringBuilder lines = new StringBuilder();
    private boolean allMet = true;

    Sheet(String title) {
        this.title = title;
    }

    public void figure(String label, String value) {
        lines.append(String.format("  %-62s %s%n", label, value));
    }

    public void check(String target, String value, boolean met) {
        allMet &= met;
        figure(target, value + (met ? "  met" : "  NOT MET"));
    }

    /** To three or more significant digits. */
    public static String of(double number, String unit) {
        int decimals = number >= 100 ? 0 : number >= 10 ? 1 : number >= 2 ? 2 : 3;
        return String.format(Locale.ROOT, "%,." + decimals + "f %s", number, unit);
    }

    boolean allMet() {
        return allMet;
    }

    String text() {
        return String.format(
                Locale.ROOT,
                "%n%s (%.0f s; load %.1f before, %.1f after)%n%s",
                title,
                Stopwatch.secondsSince(start),
                loadBefore,
                load(),
                lines);
    }

    private static double load() {
        return ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
    }
}
