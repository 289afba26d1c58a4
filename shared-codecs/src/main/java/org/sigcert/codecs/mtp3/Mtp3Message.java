package org.sigcert.codecs.mtp3;

import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pdu.Parsed;
import org.sigcert.codecs.pdu.Unsigned;

/** An ITU message from the service information octet on: the SIO, the routing label and what they carry. */
public record Mtp3Message(int ni, int priority, int si, int dpc, int opc, int sls, Octets payload) {
    public static final int NETWORK_MANAGEMENT = 0;
    public static final int TESTING = 1;
    public static final int SPECIAL_TESTING = 2;
    private static final int HEADER = 5;

    public Mtp3Message {
        Unsigned.requireFit("a network indicator", ni, 2);
        Unsigned.requireFit("a message priority", priority, 2);
        Unsigned.requireFit("a service indicator", si, 4);
        Unsigned.requireFit("a destination point code", dpc, 14);
        Unsigned.requireFit("an originating point code", opc, 14);
        Unsigned.requireFit("a signalling link selection", sls, 4);
    }

    /** Whether it is for a user part, such as ISUP, rather than for MTP3 itself. */
    public boolean forUserPart() {
        return si > SPECIAL_TESTING;
    }

    public static Parsed<Mtp3Message> decode(Octets message) {
        if (message.length() < HEADER) {
            return new Parsed.Invalid<>(message.length(), "the message ends within its routing label");
        }
        int sio = message.at(0);
        int label = Integer.reverseBytes((int) Unsigned.read(message, 1, 4));
        return new Parsed.Valid<>(new Mtp3Message(
                sio >> 6,
                (sio >> 4) & 3,
                sio & 15,
                label & 0x3fff,
                (label >> 14) & 0x3fff,
                label >>> 28,
                message.from(HEADER)));
    }

    public Octets encode() {
        int label = dpc | opc << 14 | sls << 28;
        return Octets.of(ni << 6 | priority << 4 | si, label, label >> 8, label >> 16, label >> 24)
                .concat(payload);
    }
}
