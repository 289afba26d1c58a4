package org.sigcert.codecs.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sigcert.codecs.agreement.Specimen.specimen;
import static org.sigcert.codecs.isup.BearerElement.*;
import static org.sigcert.codecs.isup.BiccFields.*;
import static org.sigcert.codecs.isup.IsupFields.CIC;
import static org.sigcert.codecs.isup.IsupFields.SERVICE_INDICATOR;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.codecs.isup.BearerElement;
import org.sigcert.codecs.isup.Isup;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;

class BiccAgreesWithTsharkTest {
    private static final Message APM = Message.of(IsupMessage.APM).with(SERVICE_INDICATOR, Isup.BICC);
    private static final Element TRANSPORT = Element.of(IsupParameter.APPLICATION_TRANSPORT);
    private static final Specimen CODEC = specimen(SINGLE_CODEC)
            .among(CODEC_ORGANISATION, "bat_ase.organization_identifier_subfield", 1)
            .among(CODEC_TYPE, "bat_ase.ITU_T_codec_type_subfield", 1, 2, 3, 4);
    private static final List<Specimen> SPECIMENS = List.of(
            specimen(ACTION_INDICATOR).any(ACTION, "bicc.bat_ase_bat_ase_action_indicator_field"),
            specimen(BACKBONE_CONNECTION_ID).fixed(BEARER_OCTETS, Octets.hex("01020304")),
            specimen(INTERWORKING_FUNCTION_ADDRESS)
                    .octets(BEARER_OCTETS, "bat_ase.biwfa", "3500017f000001" + "00".repeat(13)),
            CODEC,
            specimen(COMPATIBILITY_REPORT).fixed(BEARER_OCTETS, Octets.hex("01")),
            specimen(CONNECTION_CHARACTERISTICS).any(BEARER_TYPE, "bat_ase.char"),
            specimen(BEARER_CONTROL_INFORMATION).fixed(BEARER_OCTETS, Octets.hex("2020" + "763d300d0a".repeat(30))),
            specimen(BEARER_CONTROL_TUNNELLING).any(TUNNELLING, "bat_ase.bearer_control_tunneling"),
            specimen(BEARER_CONTROL_UNIT_ID).fixed(BEARER_OCTETS, Octets.hex("0001020304")));

    private final Random random = new Random(1902);

    @Test
    void onTheCallInstanceCodeAndEveryBearerElement(@TempDir Path directory) throws IOException {
        CrossCheck check = new CrossCheck();
        Specimen header = specimen(IsupParameter.APPLICATION_TRANSPORT)
                .any(APPLICATION_NOTIFICATION, "isup.app_Send_notification_ind")
                .any(APPLICATION_RELEASE, "isup.app_Release_call_indicator");
        for (int round = 0; round < CrossCheck.ROUNDS; round++) {
            for (Specimen specimen : SPECIMENS) {
                long code = random.nextLong(1L << 32);
                Element outer = header.element(random);
                Element inner = specimen.element(random);
                Map<String, List<Value>> expected = specimen.expected(inner.values());
                expected.putAll(header.expected(outer.values()));
                expected.put("bicc.cic", List.of(Value.of(code)));
                expected.put("bicc.bat_ase_identifier", List.of(Value.of(specimen.type.code())));
                check.add(APM.with(CIC, code).plus(outer.plus(inner)), expected);
            }
            Element codec = CODEC.element(random);
            check.add(APM.plus(TRANSPORT.plus(Element.of(CODEC_LIST).plus(codec))), CODEC.expected(codec.values()));
        }
        check.verify(directory);
        assertThat(SPECIMENS).hasSize(BearerElement.values().length - 1);
    }

    @Test
    void aLengthInTwoOctetsAndAnUnknownElementSurvive() {
        Octets octets = Octets.hex("8d 02400000 01000100 41 01 78 0e 8580c00000 01 0280 80 08 63 82 80 07 00");
        Message message = Isup.CODEC.decode(octets).wellFormed().orElseThrow();
        assertThat(message.number(CIC)).hasValue(65537);
        assertThat(message.elements()
                        .get(0)
                        .first(ACTION_INDICATOR)
                        .orElseThrow()
                        .number(ACTION))
                .hasValue(8);
        assertThat(message.encode()).isEqualTo(octets);
        assertThat(Isup.CODEC.dissect(octets).label()).isEqualTo("BICC");
    }

    @Test
    void onlyBiccHasRoomForALargeCode() {
        assertThatThrownBy(() -> Message.of(IsupMessage.APM).with(CIC, 65537).encode())
                .hasMessageContaining("does not fit in 12 bits");
    }
}
