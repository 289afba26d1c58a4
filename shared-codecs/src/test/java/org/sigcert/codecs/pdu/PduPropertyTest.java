package org.sigcert.codecs.pdu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.sigcert.codecs.iua.Dlci;
import org.sigcert.codecs.lapd.LapdFrame;
import org.sigcert.codecs.lapd.TeiMessage;
import org.sigcert.codecs.m2pa.M2paMessage;
import org.sigcert.codecs.m3ua.ProtocolData;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.mtp2.SignalUnit;
import org.sigcert.codecs.mtp3.Mtp3Message;
import org.sigcert.codecs.sigtran.SigtranMessage;

/** Whatever arrives, a parser gives a fault within the octets, or a PDU that survives being encoded. */
class PduPropertyTest {
    private static final List<String> SEEDS = List.of(
            "0281044608018101",
            "00817f",
            "0f12340580 83",
            "01000101 00000024 00060008 00000007 02100014 00000002 00000001 05020001 01001000",
            "01000303 0000000f 00090007 aabbcc00",
            "00000002 00000001 05020001 01001000",
            "01000b020000001400ffffff00ffffff00000009",
            "01000b010000001a000000040000000600850180001001001000",
            "818209 850180001001001000",
            "ffff0102");

    @Provide
    Arbitrary<Octets> octets() {
        Arbitrary<Octets> damaged = Arbitraries.randomValue(random -> {
            byte[] bytes = Octets.hex(SEEDS.get(random.nextInt(SEEDS.size()))).toByteArray();
            for (int changes = random.nextInt(3); changes > 0; changes--) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(random.nextBoolean() ? 32 : 256);
            }
            return Octets.copyOf(random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(48)) : bytes);
        });
        return Arbitraries.oneOf(
                damaged, Arbitraries.bytes().array(byte[].class).ofMaxSize(80).map(Octets::copyOf));
    }

    @Property(seed = "921", tries = 20_000)
    void everyParserIsTotal(@ForAll("octets") Octets octets) {
        check(octets, LapdFrame::decode, LapdFrame::encode);
        check(octets, TeiMessage::decode, TeiMessage::encode);
        check(octets, SigtranMessage::decode, SigtranMessage::encode);
        check(octets, ProtocolData::decode, ProtocolData::encode);
        check(octets, Dlci::decode, Dlci::encode);
        check(octets, M2paMessage::decode, M2paMessage::encode);
        check(octets, SignalUnit::decode, SignalUnit::encode);
        check(octets, Mtp3Message::decode, Mtp3Message::encode);
    }

    @Property(seed = "4666", tries = 5000)
    void protocolDataBecomesAnItuMessageWholeOrNotAtAll(@ForAll("octets") Octets octets) {
        ProtocolData.decode(octets)
                .value()
                .ifPresent(data -> data.toItu()
                        .value()
                        .ifPresent(itu -> assertThat(ProtocolData.of(
                                        Mtp3Message.decode(itu.encode()).value().orElseThrow()))
                                .isEqualTo(new ProtocolData(
                                        data.opc(),
                                        data.dpc(),
                                        data.si(),
                                        data.ni(),
                                        data.priority(),
                                        data.sls() & 15,
                                        data.payload()))));
    }

    private static <T> void check(Octets octets, Function<Octets, Parsed<T>> decode, Function<T, Octets> encode) {
        Parsed<T> parsed = decode.apply(octets);
        if (parsed instanceof Parsed.Invalid<T> invalid) {
            assertThat(invalid.offset()).isBetween(0, octets.length());
            assertThat(invalid.cause()).isNotBlank();
        } else {
            assertThat(decode.apply(encode.apply(parsed.value().orElseThrow()))).isEqualTo(parsed);
        }
    }
}
