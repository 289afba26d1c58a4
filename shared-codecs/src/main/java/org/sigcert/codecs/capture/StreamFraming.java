package org.sigcert.codecs.capture;

import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pcap.Frame;
import org.sigcert.codecs.sigtran.CommonHeader;
import org.sigcert.codecs.sip.Sip;
import org.sigcert.codecs.sip.SipFraming;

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
        while (at < octets.length()) {
            int taken =
                    octets.at(at) == CommonHeader.VERSION ? sigtran(frame, octets, at) : sip(frame, ends, octets, at);
            if (taken == 0) {
                break;
            }
            at += taken;
        }
        pending = octets.from(at);
    }

    /** Like {@link #sip}, gives the number of octets that it has dealt with: 0 if more must come first. */
    private int sigtran(Frame frame, Octets octets, int at) {
        int left = octets.length() - at;
        int length = Adaptations.lengthAt(octets, at);
        if (left < CommonHeader.LENGTH || left < length) {
            return 0;
        }
        if (length == 0) {
            return lost(left, "the stream has no message where one should begin");
        }
        recognised = true;
        adaptations.read(frame, octets.slice(at, at + length));
        return length;
    }

    private int sip(Frame frame, Ends ends, Octets octets, int at) {
        if (octets.at(at) == '\r' || octets.at(at) == '\n') {
            return 1;
        }
        int left = octets.length() - at;
        SipStart start = SipStart.at(octets, at);
        if (start != SipStart.YES) {
            return start == SipStart.NO ? lost(left, "the stream has no message where one should begin") : 0;
        }
        recognised = true;
        int length;
        try {
            length = SipFraming.length(octets.from(at)).orElse(0);
        } catch (IllegalArgumentException e) {
            return lost(left, String.valueOf(e.getMessage()));
        }
        if (length > 0) {
            delivery.message(frame, ends.route(), Sip.CODEC, octets.slice(at, at + length));
        }
        return length;
    }

    private int lost(int octets, String cause) {
        if (recognised) {
            delivery.warn(lastFrame, "TCP: " + cause);
        }
        return octets;
    }

    boolean recognised() {
        return recognised || Adaptations.lengthAt(pending, 0) > 0;
    }

    void gap(long frame) {
        if (recognised()) {
            delivery.warn(frame, "TCP: the octets before this segment were not captured");
        }
        pending = Octets.EMPTY;
    }

    void end() {
        if (recognised() && pending.length() > 0) {
            delivery.warn(lastFrame, "TCP: the stream ends within a message");
        }
        pending = Octets.EMPTY;
    }

    int weight() {
        return pending.length();
    }
}
