package org.sigcert.codecs.pdu;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.codecs.m2pa.M2paMessage;
import org.sigcert.codecs.m3ua.ProtocolData;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.mtp2.SignalUnit;
import org.sigcert.codecs.mtp3.Mtp3Message;
import org.sigcert.codecs.sigtran.SigtranMessage;
import org.sigcert.codecs.testing.FuzzTarget;
import org.sigcert.codecs.testing.Laws;

/** The PDUs below ISUP. M3UA, M2UA and IUA share one parser. */
class Ss7PduFuzzTest extends FuzzTarget {
    @Override
    protected List<Octets> seeds() {
        return hex(
                "01000101 00000024 00060008 00000007 02100014 00000002 00000001 05020001 01001000",
                "01000303 0000000f 00090007 aabbcc00",
                "00000002 00000001 05020001 01001000",
                "01000b020000001400ffffff00ffffff00000009",
                "01000b010000001a000000040000000600850180001001001000",
                "818209 850180001001001000",
                "ffff0102");
    }

    @Override
    protected int tries() {
        return 10_000;
    }

    @Override
    protected boolean accepts(Octets input) {
        ProtocolData.decode(input).value().ifPresent(ProtocolData::toItu);
        return Stream.of(
                        Laws.ofPdu(input, SigtranMessage::decode, SigtranMessage::encode),
                        Laws.ofPdu(input, ProtocolData::decode, ProtocolData::encode),
                        Laws.ofPdu(input, M2paMessage::decode, M2paMessage::encode),
                        Laws.ofPdu(input, SignalUnit::decode, SignalUnit::encode),
                        Laws.ofPdu(input, Mtp3Message::decode, Mtp3Message::encode))
                .anyMatch(it -> it);
    }
}
