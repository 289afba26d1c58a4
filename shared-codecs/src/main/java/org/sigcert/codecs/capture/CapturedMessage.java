package org.sigcert.codecs.capture;

import java.time.Instant;
import org.sigcert.codecs.message.Decoded;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Protocol;
import org.sigcert.codecs.pcap.Direction;

/**
 * One signalling message of a capture.
 *
 * @param frame Wireshark's number of the frame in which the message was complete
 * @param octets as the protocol's codec takes them, whatever carried them
 */
public record CapturedMessage(
        long frame, Instant time, Direction direction, Route route, Protocol protocol, Octets octets) {
    public Decoded decode() {
        return protocol.decode(octets);
    }
}
