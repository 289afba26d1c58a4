package org.sigcert.codecs.pcap;

import java.time.Instant;
import org.sigcert.codecs.message.Octets;

/**
 * A packet as a capture file holds it, whatever its link type.
 *
 * @param number as Wireshark counts, from 1
 * @param source which of the file's interfaces it was captured on
 */
public record Frame(
        long number, int source, int linkType, Instant time, Direction direction, Octets data, String comment) {
    /** In place of a link type, for a record that Wireshark numbers though it holds no packet. */
    public static final int NO_PACKET = -1;
}
