package org.sigcert.codecs.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Function;
import org.sigcert.codecs.message.Decoded;
import org.sigcert.codecs.message.Dissection;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Protocol;
import org.sigcert.codecs.pdu.Parsed;

/** What holds of every decoder for any octets. A method that returns a boolean tells whether the octets were well formed. */
public final class Laws {
    private Laws() {}

    /** As {@link #ofDecoding}, and what is well formed encodes back. */
    public static boolean ofCodec(Protocol protocol, Octets octets) {
        Decoded decoded = ofDecoding(protocol, octets);
        decoded.wellFormed().ifPresent(message -> assertEquals(octets, message.encode()));
        return decoded.faults().isEmpty();
    }

    /** There is a message or a fault, and the tree stays inside the octets. */
    public static Decoded ofDecoding(Protocol protocol, Octets octets) {
        Decoded decoded = protocol.decode(octets);
        assertTrue(decoded.message().isPresent() || !decoded.faults().isEmpty());
        Dissection tree = protocol.dissect(octets);
        assertInside(tree, 0, octets.length());
        assertEquals(
                decoded.faults().size(),
                tree.children().stream()
                        .filter(line -> line.label().equals("fault"))
                        .count());
        return decoded;
    }

    /** There is a fault within the octets, or a PDU that survives being encoded. */
    public static <T> boolean ofPdu(Octets octets, Function<Octets, Parsed<T>> decode, Function<T, Octets> encode) {
        Parsed<T> parsed = decode.apply(octets);
        if (parsed instanceof Parsed.Invalid<T> invalid) {
            assertTrue(invalid.offset() >= 0 && invalid.offset() <= octets.length());
            assertFalse(invalid.cause().isBlank());
            return false;
        }
        assertEquals(parsed, decode.apply(encode.apply(parsed.value().orElseThrow())));
        return true;
    }

    private static void assertInside(Dissection line, int from, int to) {
        int end = line.offset() + line.length();
        assertTrue(
                from <= line.offset() && line.offset() <= end && end <= to,
                () -> line.label() + " lies outside " + from + ".." + to);
        line.children().forEach(child -> assertInside(child, line.offset(), end));
    }
}
