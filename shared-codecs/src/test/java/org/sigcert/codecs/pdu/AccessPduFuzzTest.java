package org.sigcert.codecs.pdu;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.codecs.iua.Dlci;
import org.sigcert.codecs.lapd.LapdFrame;
import org.sigcert.codecs.lapd.TeiMessage;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sscop.SscopPdu;
import org.sigcert.codecs.testing.FuzzTarget;
import org.sigcert.codecs.testing.Laws;

/** The PDUs below DSS1 and DSS2. */
class AccessPduFuzzTest extends FuzzTarget {
    @Override
    protected List<Octets> seeds() {
        return hex(
                "0281044608018101",
                "00817f",
                "0f12340580 83",
                "09038000 055a8000 00000000 c8000005",
                "00000002 00000004 00000001 00000040 0b000002");
    }

    @Override
    protected int tries() {
        return 10_000;
    }

    @Override
    protected boolean accepts(Octets input) {
        Optional<SscopPdu> sscop = SscopPdu.decode(input);
        sscop.ifPresent(pdu -> assertEquals(sscop, SscopPdu.decode(pdu.encode())));
        return Stream.of(
                        sscop.isPresent(),
                        Laws.ofPdu(input, LapdFrame::decode, LapdFrame::encode),
                        Laws.ofPdu(input, TeiMessage::decode, TeiMessage::encode),
                        Laws.ofPdu(input, Dlci::decode, Dlci::encode))
                .anyMatch(it -> it);
    }
}
