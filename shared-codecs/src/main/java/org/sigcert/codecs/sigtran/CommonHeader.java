package org.sigcert.codecs.sigtran;

import java.util.Optional;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pdu.Parsed;
import org.sigcert.codecs.pdu.Unsigned;

/** The eight octets that begin every M3UA, M2UA, M2PA and IUA message. */
public final class CommonHeader {
    public static final int LENGTH = 8;
    public static final int VERSION = 1;

    private CommonHeader() {}

    /** What is wrong with the header, if anything. The length may leave out the last parameter's padding. */
    public static <T> Optional<Parsed<T>> fault(Octets message) {
        if (message.length() < LENGTH) {
            return Optional.of(new Parsed.Invalid<>(message.length(), "the message ends within its header"));
        }
        if (message.at(0) != VERSION) {
            return Optional.of(new Parsed.Invalid<>(0, "the version is " + message.at(0) + ", not " + VERSION));
        }
        long declared = Unsigned.read(message, 4, 4);
        if (declared != message.length() && (declared < LENGTH || padded(declared) != message.length())) {
            return Optional.of(
                    new Parsed.Invalid<>(4, "the length is given as " + declared + ", but is " + message.length()));
        }
        return Optional.empty();
    }

    /** What follows a header that has no fault. */
    public static Octets body(Octets message) {
        return message.slice(LENGTH, (int) Unsigned.read(message, 4, 4));
    }

    public static Octets prepend(int messageClass, int type, Octets body) {
        return Octets.of(VERSION, 0, messageClass, type)
                .concat(Unsigned.write((long) LENGTH + body.length(), 4))
                .concat(body);
    }

    static long padded(long length) {
        return (length + 3) & ~3L;
    }
}
