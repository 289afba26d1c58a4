package org.sigcert.catalog.notation;

/**
 * One party that the probe plays. Messages keep their order within a port, and have none between ports.
 *
 * @param name as it reads in a sentence, such as {@code terminal 2} or {@code the trunk}
 */
public record Port(String name, String link, int endpoint) {
    /** The endpoint of a message that reaches every port of its link. */
    public static final int BROADCAST = -1;
}
