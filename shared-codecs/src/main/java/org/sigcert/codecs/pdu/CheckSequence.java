package org.sigcert.codecs.pdu;

import org.sigcert.codecs.message.Octets;

/** The two octets that end an HDLC frame. */
public final class CheckSequence {
    private static final int REVERSED_POLYNOMIAL = 0x8408;

    private CheckSequence() {}

    public static Octets append(Octets frame) {
        int crc = 0xffff;
        for (int i = 0; i < frame.length(); i++) {
            crc ^= frame.at(i);
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc & 1) == 0 ? crc >> 1 : (crc >> 1) ^ REVERSED_POLYNOMIAL;
            }
        }
        return frame.concat(Octets.of(~crc, ~crc >> 8));
    }

    public static boolean ends(Octets frame) {
        return append(strip(frame)).equals(frame);
    }

    /** Does not check them: gateways often leave them unset. */
    public static Octets strip(Octets frame) {
        return frame.slice(0, Math.max(0, frame.length() - 2));
    }
}
