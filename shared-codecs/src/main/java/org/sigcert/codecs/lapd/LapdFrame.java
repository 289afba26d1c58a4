package org.sigcert.codecs.lapd;

import java.util.Optional;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pdu.Parsed;
import org.sigcert.codecs.pdu.Unsigned;

/**
 * A Q.921 frame, without flags or check sequence. A sequence number that the type does not have is 0.
 *
 * @param cr the command/response bit: set in the network's commands and in the user's responses
 */
public record LapdFrame(
        int sapi, boolean cr, int tei, FrameType type, boolean pollFinal, int ns, int nr, Octets information) {
    public static final int CALL_CONTROL_SAPI = 0;
    public static final int MANAGEMENT_SAPI = 63;
    public static final int GROUP_TEI = 127;
    private static final int UNNUMBERED_POLL = 0x10;

    public enum FrameType {
        I(0x00, true),
        RR(0x01, false),
        RNR(0x05, false),
        REJ(0x09, false),
        SABME(0x6f, false),
        DM(0x0f, false),
        UI(0x03, true),
        DISC(0x43, false),
        UA(0x63, false),
        FRMR(0x87, true),
        XID(0xaf, true);

        private final int control;
        private final boolean informative;

        FrameType(int control, boolean informative) {
            this.control = control;
            this.informative = informative;
        }

        private boolean numbered() {
            return (control & 3) != 3;
        }

        private static Optional<FrameType> of(int octet) {
            int control = (octet & 1) == 0 ? 0 : (octet & 3) == 3 ? octet & ~UNNUMBERED_POLL : octet;
            for (FrameType type : values()) {
                if (type.control == control) {
                    return Optional.of(type);
                }
            }
            return Optional.empty();
        }
    }

    public LapdFrame {
        Unsigned.requireFit("a SAPI", sapi, 6);
        Unsigned.requireFit("a TEI", tei, 7);
        Unsigned.requireFit("an N(S)", ns, 7);
        Unsigned.requireFit("an N(R)", nr, 7);
    }

    public static Parsed<LapdFrame> decode(Octets frame) {
        if (frame.length() < 3) {
            return new Parsed.Invalid<>(frame.length(), "the frame ends before its control field");
        }
        if ((frame.at(0) & 1) != 0 || (frame.at(1) & 1) != 1) {
            return new Parsed.Invalid<>(0, "the address field is not two octets long");
        }
        FrameType type = FrameType.of(frame.at(2)).orElse(null);
        if (type == null) {
            return new Parsed.Invalid<>(2, "the control field " + frame.slice(2, 3) + " is not defined");
        }
        int header = type.numbered() ? 4 : 3;
        if (frame.length() < header) {
            return new Parsed.Invalid<>(frame.length(), "the frame ends within its control field");
        }
        if (!type.informative && frame.length() > header) {
            return new Parsed.Invalid<>(header, type + " has " + (frame.length() - header) + " octets too many");
        }
        return new Parsed.Valid<>(new LapdFrame(
                frame.at(0) >> 2,
                (frame.at(0) & 2) != 0,
                frame.at(1) >> 1,
                type,
                (type.numbered() ? frame.at(3) & 1 : frame.at(2) & UNNUMBERED_POLL) != 0,
                type == FrameType.I ? frame.at(2) >> 1 : 0,
                type.numbered() ? frame.at(3) >> 1 : 0,
                frame.from(header)));
    }

    public Octets encode() {
        Octets control = type.numbered()
                ? Octets.of(type == FrameType.I ? ns << 1 : type.control, nr << 1 | (pollFinal ? 1 : 0))
                : Octets.of(type.control | (pollFinal ? UNNUMBERED_POLL : 0));
        return Octets.of(sapi << 2 | (cr ? 2 : 0), tei << 1 | 1).concat(control).concat(information);
    }
}
