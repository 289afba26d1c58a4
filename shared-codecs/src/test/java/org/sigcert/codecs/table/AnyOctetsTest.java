package org.sigcert.codecs.table;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.sigcert.codecs.dss1.Dss1;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.isup.Isup;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.testing.Laws;

/** Whatever arrives: nothing is thrown, the tree stays inside the octets, and what is well formed encodes back. */
class AnyOctetsTest {
    private static final List<String> ISUP = List.of(
            "85024000100100010000000a00020907039094032143650a07031094035634121d038090a300",
            "850180001001002c02010307 1e0281887c0180 3905fed0c00182 11020414 00",
            "850240001001000c0204028a90 c0058603132103 00",
            "85024000100100 2b 0203 0100 010c");
    private static final List<String> DSS1 = List.of(
            "0801010504038090a31801896c0621833433323170088035353531323334a1",
            "08028001021805e981830182 9e 080181 0d810292ff 7d03915e81",
            "08010162 1c21 91 a11602010502010d300e3009a1070a0101120234390101ff a306020105020107",
            "08010162 1c1a 91 a280020181 300b020128 3006020101020102 0000 a4050500800101",
            "080280017d0802809e14010a 96 7f0100");

    @Property(seed = "1", tries = 3000)
    void randomOctets(@ForAll byte[] bytes) {
        Octets octets = Octets.copyOf(bytes);
        Laws.ofCodec(Isup.CODEC, octets);
        Laws.ofCodec(Isup.CODEC, Octets.hex("85024000100100").concat(octets));
        Laws.ofCodec(Dss1.CODEC, octets);
        Laws.ofCodec(Dss1.CODEC, Octets.hex("08010105").concat(octets));
    }

    @Property(seed = "2", tries = 5000)
    void mutatedIsup(@ForAll("isup") Octets octets) {
        checkBothOutcomesOccur(Laws.ofCodec(Isup.CODEC, octets));
    }

    @Property(seed = "3", tries = 5000)
    void mutatedDss1(@ForAll("dss1") Octets octets) {
        checkBothOutcomesOccur(Laws.ofCodec(Dss1.CODEC, octets));
    }

    @Property(seed = "4", tries = 500)
    void anyContentsOfEveryElement(@ForAll("contents") Octets contents) {
        for (IsupParameter type : IsupParameter.values()) {
            Laws.ofCodec(
                    Isup.CODEC,
                    Message.of(IsupMessage.ANM)
                            .plus(Element.of(type).with(Element.CONTENTS, contents))
                            .encode());
        }
        for (Dss1Element type : Dss1Element.values()) {
            Laws.ofCodec(
                    Dss1.CODEC,
                    Message.of(Dss1Message.SETUP)
                            .plus(Element.of(type).with(Element.CONTENTS, contents))
                            .encode());
        }
    }

    @Provide
    Arbitrary<Octets> contents() {
        return Arbitraries.bytes().array(byte[].class).ofMaxSize(10).map(Octets::copyOf);
    }

    @Provide
    Arbitrary<Octets> isup() {
        return mutated(ISUP);
    }

    @Provide
    Arbitrary<Octets> dss1() {
        return mutated(DSS1);
    }

    private static Arbitrary<Octets> mutated(List<String> samples) {
        return Combinators.combine(Arbitraries.of(samples), Arbitraries.longs()).as((sample, seed) -> {
            Random random = new Random(seed);
            byte[] bytes = Octets.hex(sample).toByteArray();
            for (int i = random.nextInt(3); i >= 0; i--) {
                bytes[random.nextInt(bytes.length)] ^=
                        (byte) (random.nextBoolean() ? 1 << random.nextInt(8) : random.nextInt());
            }
            return Octets.copyOf(bytes).slice(0, random.nextInt(4) == 0 ? random.nextInt(bytes.length) : bytes.length);
        });
    }

    private static void checkBothOutcomesOccur(boolean wellFormed) {
        Statistics.collect(wellFormed);
        Statistics.coverage(coverage -> {
            coverage.check(true).percentage(share -> share > 15);
            coverage.check(false).percentage(share -> share > 15);
        });
    }
}
