package org.sigcert.codecs.pdu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.sigcert.codecs.m3ua.ProtocolData;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.mtp3.Mtp3Message;

class ProtocolDataTest {
    private static final Octets SAMPLE = Octets.hex("00000002 00000001 05020001 01001000");

    @Provide
    Arbitrary<Octets> octets() {
        Arbitrary<Octets> damaged = Arbitraries.randomValue(random -> {
            byte[] bytes = SAMPLE.toByteArray();
            for (int changes = random.nextInt(3); changes > 0; changes--) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(random.nextBoolean() ? 32 : 256);
            }
            return Octets.copyOf(random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(48)) : bytes);
        });
        return Arbitraries.oneOf(
                damaged, Arbitraries.bytes().array(byte[].class).ofMaxSize(80).map(Octets::copyOf));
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
}
