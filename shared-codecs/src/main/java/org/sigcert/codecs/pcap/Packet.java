package org.sigcert.codecs.pcap;

import java.time.Instant;
import org.sigcert.codecs.message.Octets;

/**
 * One message of a trace.
 *
 * @param dissector the Wireshark dissector that reads the octets
 * @param comment empty if there is none
 */
public record Packet(String dissector, Instant time, Direction direction, Octets octets, String comment) {}
