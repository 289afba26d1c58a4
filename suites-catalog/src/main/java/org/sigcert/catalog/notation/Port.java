package org.sigcert.catalog.notation;

import org.jspecify.annotations.Nullable;

/**
 * One party that the probe plays. Messages keep their order within a port, and have none between ports.
 *
 * @param name as it reads in a sentence, such as {@code terminal 2} or {@code the trunk}
 */
public record Port(String name, String link, int endpoint) {
    /** The endpoint of a message that reaches every port of its link. */
    public static final int BROADCAST = -1;

    // Ports are compared at every step, and a record's own methods are slow until Java has optimised them.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Port that
                && endpoint == that.endpoint
                && name.equals(that.name)
                && link.equals(that.link);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
