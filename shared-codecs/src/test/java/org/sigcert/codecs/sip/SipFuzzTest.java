package org.sigcert.codecs.sip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.sigcert.codecs.message.Decoded;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.testing.FuzzTarget;
import org.sigcert.codecs.testing.Laws;

class SipFuzzTest extends FuzzTarget {
    @Override
    protected List<Octets> seeds() {
        return List.of(SipSamples.INVITE, SipSamples.MULTIPART, SipSamples.PRACK);
    }

    /** Encoding chooses its own spelling, which must be well formed, and must then stay as it is. */
    @Override
    protected boolean accepts(Octets input) {
        Decoded decoded = Laws.ofDecoding(Sip.CODEC, input);
        decoded.wellFormed().map(Message::encode).ifPresent(ours -> {
            Decoded again = Sip.CODEC.decode(ours);
            assertEquals(List.of(), again.faults(), () -> Text.latin1(ours));
            assertEquals(lines(ours), lines(again.message().orElseThrow().encode()));
        });
        try {
            SipFraming.length(input).ifPresent(length -> assertTrue(length > 0 && length <= input.length()));
        } catch (IllegalArgumentException notAStream) {
            assertTrue(notAStream.getMessage().startsWith("a SIP message"));
        }
        return decoded.faults().isEmpty();
    }

    /** In any order, because the headers of a lone part become the message's. */
    private static List<String> lines(Octets message) {
        return Text.latin1(message).lines().sorted().toList();
    }
}
