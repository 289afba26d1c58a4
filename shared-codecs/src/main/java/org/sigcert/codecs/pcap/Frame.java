package org.sigcert.codecs.pcap;

import java.time.Instant;
import org.sigcert.codecs.message.Octets;

/** A packet as a capture file holds it, whatever its link type. */
record Frame(int linkType, Instant time, Direction direction, Octets data, String comment) {}
