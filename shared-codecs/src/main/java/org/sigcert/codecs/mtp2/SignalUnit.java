package org.sigcert.codecs.mtp2;

import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pdu.Parsed;
import org.sigcert.codecs.pdu.Unsigned;

/**
 * A Q.703 signal unit, without flags or check sequence.
 *
 * @param contents nothing in a fill-in unit, one or two octets of link status, or a message from its SIO on
 */
public record SignalUnit(int bsn, boolean bib, int fsn, boolean fib, Octets contents) {
    private static final int HEADER = 3;
    private static final int LONG_MESSAGE = 63;

    public enum Status {
        SIO(0),
        SIN(1),
        SIE(2),
        SIOS(3),
        SIPO(4),
        SIB(5);

        private final int code;

        Status(int code) {
            this.code = code;
        }

        public Octets contents() {
            return Octets.of(code);
        }
    }

    public SignalUnit {
        Unsigned.requireFit("a sequence number", bsn | fsn, 7);
    }

    public boolean isFillIn() {
        return contents.length() == 0;
    }

    public boolean isMessage() {
        return contents.length() > 2;
    }

    /** Empty unless it is a link status unit with a defined status. */
    public Optional<Status> status() {
        return Stream.of(Status.values())
                .filter(status -> !isFillIn() && !isMessage() && status.code == (contents.at(0) & 7))
                .findFirst();
    }

    public static Parsed<SignalUnit> decode(Octets unit) {
        if (unit.length() < HEADER) {
            return new Parsed.Invalid<>(unit.length(), "the signal unit ends within its header");
        }
        int indicated = unit.at(2) & LONG_MESSAGE;
        int actual = unit.length() - HEADER;
        if (indicated != Math.min(actual, LONG_MESSAGE)) {
            return new Parsed.Invalid<>(
                    2, "the length indicator is " + indicated + ", but " + actual + " octets follow");
        }
        return new Parsed.Valid<>(new SignalUnit(
                unit.at(0) & 127, unit.at(0) > 127, unit.at(1) & 127, unit.at(1) > 127, unit.from(HEADER)));
    }

    public Octets encode() {
        return Octets.of(bsn | (bib ? 128 : 0), fsn | (fib ? 128 : 0), Math.min(contents.length(), LONG_MESSAGE))
                .concat(contents);
    }
}
