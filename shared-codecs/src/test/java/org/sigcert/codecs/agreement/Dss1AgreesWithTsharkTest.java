package org.sigcert.codecs.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.codecs.dss1.Dss1Fields.CALL_REFERENCE;
import static org.sigcert.codecs.dss1.Dss1Fields.CALL_REFERENCE_FLAG;
import static org.sigcert.codecs.dss1.Dss1Fields.CALL_REFERENCE_LENGTH;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.testing.Tshark;

class Dss1AgreesWithTsharkTest {
    private final Random random = new Random(931);
    private final CrossCheck check = new CrossCheck();

    @TempDir
    Path directory;

    @Test
    void everyElementHasASpecimen() {
        assertThat(Dss1Specimens.all()).extracting(it -> it.type).containsAll(List.of(Dss1Element.values()));
    }

    @Test
    void onTheFieldsOfEveryElement() throws IOException {
        for (Specimen specimen : Dss1Specimens.all()) {
            for (int round = 0; round < CrossCheck.ROUNDS; round++) {
                Element element = specimen.element(random);
                check.add(Message.of(Dss1Message.SETUP).plus(element), specimen.expected(element.values()));
            }
        }
        check.verify(directory);
    }

    @Test
    void onTheHeaderAndNameOfEveryMessage() throws IOException {
        for (Dss1Message type : Dss1Message.values()) {
            int length = 1 + random.nextInt(2);
            int flag = random.nextInt(2);
            int reference = random.nextInt(1 << (8 * length - 1));
            check.add(
                    Message.of(type)
                            .with(CALL_REFERENCE_LENGTH, length)
                            .with(CALL_REFERENCE_FLAG, flag)
                            .with(CALL_REFERENCE, reference),
                    Map.of(
                            "q931.call_ref_len",
                            List.of(Value.of(length)),
                            "q931.call_ref_flag",
                            List.of(Value.of(flag)),
                            "q931.call_ref",
                            List.of(Octets.of(reference >> 8, reference).from(2 - length))));
        }
        check.verify(directory);
        assertThat(Tshark.fields(directory.resolve("check.pcapng"), "_ws.col.Info"))
                .extracting(it -> it.get("_ws.col.Info").strip().replace('_', ' '))
                .containsExactlyElementsOf(Arrays.stream(Dss1Message.values())
                        .map(Dss1Message::title)
                        .toList());
    }
}
