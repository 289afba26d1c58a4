package org.sigcert.codecs.capture;

import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pcap.Frame;
import org.sigcert.codecs.pdu.Unsigned;

/**
 * What an IP packet carries.
 *
 * @param hosts the source's address, then the destination's
 * @param cut whether the capture holds less than was sent
 */
record Datagram(Frame frame, Octets hosts, Octets payload, boolean cut) {
    /** An unsigned number in the payload. */
    int number(int offset, int width) {
        return (int) Unsigned.read(payload, offset, width);
    }

    /** SCTP, TCP and UDP all begin with the two ports. */
    Ends ends() {
        return new Ends(hosts, number(0, 2), number(2, 2));
    }
}
