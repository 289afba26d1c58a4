package org.sigcert.codecs.capture;

import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pcap.Frame;
import org.sigcert.codecs.sigtran.CommonHeader;

/** Cuts a stream into SIGTRAN or SIP messages. Where it loses its place, it waits for a segment that begins one. */
final class StreamFraming {
    private final Delivery delivery;
    private final Adaptations adaptations;
    private Octets pending = Octets.EMPTY;
    private long lastFrame;
    private boolean recognised;

    StreamFraming(Delivery delivery, Adaptations adaptations) {
        this.delivery = delivery;
        this.adaptations = adaptations;
    }

    void add(Frame frame, Ends ends, Octets data) {
        lastFrame = frame.number();
        Octets octets = pending.concat(data);
        int at = 0;
        while (octets.length() - at >= CommonHeader.LENGTH) {
            int length = Adaptations.lengthAt(octets, at);
            if (length == 0) {
                warn(lastFrame, "TCP: the stream has no message where one should begin");
                at = octets.length();
                break;
            }
            if (length > octets.length() - at) {
                break;
            }
            recognised = true;
            adaptations.read(frame, octets.slice(at, at + length));
            at += length;
        }
        pending = octets.from(at);
    }

    boolean recognised() {
        return recognised || Adaptations.lengthAt(pending, 0) > 0;
    }

    void gap(long frame) {
        warn(frame, "TCP: the octets before this segment were not captured");
        pending = Octets.EMPTY;
    }

    void end() {
        if (pending.length() > 0) {
            warn(lastFrame, "TCP: the stream ends within a message");
        }
    }

    int weight() {
        return pending.length();
    }

    private void warn(long frame, String cause) {
        if (recognised()) {
            delivery.warn(frame, cause);
        }
    }
}
