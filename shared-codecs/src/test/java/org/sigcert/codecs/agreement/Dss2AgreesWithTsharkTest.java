package org.sigcert.codecs.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.codecs.agreement.Specimen.specimen;
import static org.sigcert.codecs.cause.CauseFields.CAUSE_VALUE;
import static org.sigcert.codecs.cause.CauseFields.LOCATION;
import static org.sigcert.codecs.dss1.Dss1Fields.NUMBER_DIGITS;
import static org.sigcert.codecs.dss2.Dss2Element.AAL_PARAMETERS;
import static org.sigcert.codecs.dss2.Dss2Element.ATM_TRAFFIC_DESCRIPTOR;
import static org.sigcert.codecs.dss2.Dss2Element.BROADBAND_BEARER_CAPABILITY;
import static org.sigcert.codecs.dss2.Dss2Element.BROADBAND_HIGH_LAYER_INFORMATION;
import static org.sigcert.codecs.dss2.Dss2Element.BROADBAND_LOW_LAYER_INFORMATION;
import static org.sigcert.codecs.dss2.Dss2Element.BROADBAND_REPEAT_INDICATOR;
import static org.sigcert.codecs.dss2.Dss2Element.BROADBAND_SENDING_COMPLETE;
import static org.sigcert.codecs.dss2.Dss2Element.CALLED_PARTY_NUMBER;
import static org.sigcert.codecs.dss2.Dss2Element.CALLED_PARTY_SUBADDRESS;
import static org.sigcert.codecs.dss2.Dss2Element.CALLING_PARTY_NUMBER;
import static org.sigcert.codecs.dss2.Dss2Element.CALL_STATE;
import static org.sigcert.codecs.dss2.Dss2Element.CAUSE;
import static org.sigcert.codecs.dss2.Dss2Element.CONNECTION_IDENTIFIER;
import static org.sigcert.codecs.dss2.Dss2Element.END_TO_END_TRANSIT_DELAY;
import static org.sigcert.codecs.dss2.Dss2Element.OAM_TRAFFIC_DESCRIPTOR;
import static org.sigcert.codecs.dss2.Dss2Element.QUALITY_OF_SERVICE;
import static org.sigcert.codecs.dss2.Dss2Element.RESTART_INDICATOR;
import static org.sigcert.codecs.dss2.Dss2Fields.AAL_SUBTYPE;
import static org.sigcert.codecs.dss2.Dss2Fields.AAL_TYPE;
import static org.sigcert.codecs.dss2.Dss2Fields.ATM_TRANSFER_CAPABILITY;
import static org.sigcert.codecs.dss2.Dss2Fields.BACKWARD_OAM_FLOW;
import static org.sigcert.codecs.dss2.Dss2Fields.BACKWARD_PEAK_CELL_RATE;
import static org.sigcert.codecs.dss2.Dss2Fields.BACKWARD_PRIORITY_PEAK_CELL_RATE;
import static org.sigcert.codecs.dss2.Dss2Fields.BACKWARD_QOS_CLASS;
import static org.sigcert.codecs.dss2.Dss2Fields.BACKWARD_SDU_SIZE;
import static org.sigcert.codecs.dss2.Dss2Fields.BEARER_CLASS;
import static org.sigcert.codecs.dss2.Dss2Fields.BLOCK_SIZE;
import static org.sigcert.codecs.dss2.Dss2Fields.CALL_REFERENCE;
import static org.sigcert.codecs.dss2.Dss2Fields.CALL_REFERENCE_FLAG;
import static org.sigcert.codecs.dss2.Dss2Fields.CALL_STATE_VALUE;
import static org.sigcert.codecs.dss2.Dss2Fields.CBR_MULTIPLIER;
import static org.sigcert.codecs.dss2.Dss2Fields.CBR_RATE;
import static org.sigcert.codecs.dss2.Dss2Fields.CELL_FILL;
import static org.sigcert.codecs.dss2.Dss2Fields.CLIPPING;
import static org.sigcert.codecs.dss2.Dss2Fields.CLOCK_RECOVERY;
import static org.sigcert.codecs.dss2.Dss2Fields.CUMULATIVE_TRANSIT_DELAY;
import static org.sigcert.codecs.dss2.Dss2Fields.ELEMENT_ACTION;
import static org.sigcert.codecs.dss2.Dss2Fields.ELEMENT_CODING;
import static org.sigcert.codecs.dss2.Dss2Fields.ELEMENT_FLAG;
import static org.sigcert.codecs.dss2.Dss2Fields.ERROR_CORRECTION;
import static org.sigcert.codecs.dss2.Dss2Fields.FAULT_MANAGEMENT;
import static org.sigcert.codecs.dss2.Dss2Fields.FORWARD_OAM_FLOW;
import static org.sigcert.codecs.dss2.Dss2Fields.FORWARD_PEAK_CELL_RATE;
import static org.sigcert.codecs.dss2.Dss2Fields.FORWARD_PRIORITY_PEAK_CELL_RATE;
import static org.sigcert.codecs.dss2.Dss2Fields.FORWARD_QOS_CLASS;
import static org.sigcert.codecs.dss2.Dss2Fields.FORWARD_SDU_SIZE;
import static org.sigcert.codecs.dss2.Dss2Fields.HIGHEST_MID;
import static org.sigcert.codecs.dss2.Dss2Fields.HIGH_LAYER_TYPE;
import static org.sigcert.codecs.dss2.Dss2Fields.LOWEST_MID;
import static org.sigcert.codecs.dss2.Dss2Fields.LOW_LAYER_1;
import static org.sigcert.codecs.dss2.Dss2Fields.LOW_LAYER_2;
import static org.sigcert.codecs.dss2.Dss2Fields.LOW_LAYER_3;
import static org.sigcert.codecs.dss2.Dss2Fields.MAXIMUM_TRANSIT_DELAY;
import static org.sigcert.codecs.dss2.Dss2Fields.MESSAGE_ACTION;
import static org.sigcert.codecs.dss2.Dss2Fields.MESSAGE_FLAG;
import static org.sigcert.codecs.dss2.Dss2Fields.NUMBERING_PLAN;
import static org.sigcert.codecs.dss2.Dss2Fields.OAM_COMPLIANCE;
import static org.sigcert.codecs.dss2.Dss2Fields.PREFERRED_EXCLUSIVE;
import static org.sigcert.codecs.dss2.Dss2Fields.RESTART_CLASS;
import static org.sigcert.codecs.dss2.Dss2Fields.SHAPING;
import static org.sigcert.codecs.dss2.Dss2Fields.SSCS_TYPE;
import static org.sigcert.codecs.dss2.Dss2Fields.USER_PLANE_CONFIGURATION;
import static org.sigcert.codecs.dss2.Dss2Fields.VCI;
import static org.sigcert.codecs.dss2.Dss2Fields.VPCI;
import static org.sigcert.codecs.dss2.Dss2Fields.VP_ASSOCIATED_SIGNALLING;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.dss2.Dss2Element;
import org.sigcert.codecs.dss2.Dss2Message;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.testing.Tshark;

class Dss2AgreesWithTsharkTest {
    private static final Map<Dss2Element, String> OTHER_NAMES = Map.of(ATM_TRAFFIC_DESCRIPTOR, "ATM user cell rate");

    private final Random random = new Random(2931);
    private final CrossCheck check = new CrossCheck();

    @TempDir
    Path directory;

    private static List<Specimen> specimens() {
        return List.of(
                specimen(CAUSE).any(LOCATION, "q2931.cause.location").any(CAUSE_VALUE, "q2931.cause.value"),
                specimen(CALL_STATE).any(CALL_STATE_VALUE, "q2931.call_state"),
                specimen(CALL_STATE)
                        .any(ELEMENT_CODING, "q2931.ie_coding_standard")
                        .among(ELEMENT_FLAG, "q2931.ie_handling_instructions", 1)
                        .any(ELEMENT_ACTION, "q2931.ie_action_indicator"),
                specimen(END_TO_END_TRANSIT_DELAY).any(CUMULATIVE_TRANSIT_DELAY, "q2931.e2e_transit_delay.cumulative"),
                specimen(END_TO_END_TRANSIT_DELAY)
                        .any(MAXIMUM_TRANSIT_DELAY, "q2931.e2e_transit_delay.maximum_end_to_end"),
                specimen(AAL_PARAMETERS)
                        .among(AAL_TYPE, "q2931.aal_type", 3, 5)
                        .any(FORWARD_SDU_SIZE, "q2931.aal1.forward_max_cpcs_sdu_size")
                        .any(BACKWARD_SDU_SIZE, "q2931.aal1.backward_max_cpcs_sdu_size")
                        .unseen(LOWEST_MID, HIGHEST_MID)
                        .any(SSCS_TYPE, "q2931.aal1.sscs_type"),
                specimen(AAL_PARAMETERS)
                        .among(AAL_TYPE, "q2931.aal_type", 1)
                        .any(AAL_SUBTYPE, "q2931.aal1.subtype")
                        .any(CBR_RATE, "q2931.aal1.cbr_rate")
                        .any(CBR_MULTIPLIER, "q2931.aal1.multiplier")
                        .any(CLOCK_RECOVERY, "q2931.aal1.source_clock_frequency_recovery_method")
                        .any(ERROR_CORRECTION, "q2931.aal1.error_correction_method")
                        .any(BLOCK_SIZE, "q2931.aal1.structured_data_transfer_block_size")
                        .any(CELL_FILL, "q2931.aal1.partially_filled_cells_method"),
                specimen(CONNECTION_IDENTIFIER)
                        .any(VP_ASSOCIATED_SIGNALLING, "q2931.conn_id.vp_associated_signalling")
                        .any(PREFERRED_EXCLUSIVE, "q2931.conn_id.preferred_exclusive")
                        .any(VPCI, "q2931.conn_id.vpci")
                        .any(VCI, "q2931.conn_id.vci"),
                specimen(OAM_TRAFFIC_DESCRIPTOR)
                        .any(SHAPING, "q2931.oam_traffic_descriptor.shaping_indicator")
                        .any(OAM_COMPLIANCE, "q2931.oam_end_to_end_f5_flow")
                        .any(FAULT_MANAGEMENT, "q2931.oam_traffic_descriptor.management_indicator")
                        .any(FORWARD_OAM_FLOW, "q2931.oam_traffic_descriptor.forward_f5_flow_indicator")
                        .any(BACKWARD_OAM_FLOW, "q2931.oam_traffic_descriptor.backward_f5_flow_indicator"),
                specimen(QUALITY_OF_SERVICE)
                        .any(FORWARD_QOS_CLASS, "q2931.qos_class_forward")
                        .any(BACKWARD_QOS_CLASS, "q2931.qos_class_backward"),
                specimen(BROADBAND_HIGH_LAYER_INFORMATION).any(HIGH_LAYER_TYPE, "q2931.high_layer_information_type"),
                specimen(BROADBAND_BEARER_CAPABILITY)
                        .any(BEARER_CLASS, "q2931.bearer_class")
                        .among(ATM_TRANSFER_CAPABILITY, "q2931.atm_transfer_capability", 0, 5, 10)
                        .any(CLIPPING, "q2931.susceptibility_to_clipping")
                        .any(USER_PLANE_CONFIGURATION, "q2931.user_plane_connection_configuration"),
                specimen(BROADBAND_LOW_LAYER_INFORMATION)
                        .any(LOW_LAYER_1, "q2931.bband_low_layer_info.user_info_l1_proto")
                        .any(LOW_LAYER_2, "q2931.bband_low_layer_info.user_info_l2_proto")
                        .any(LOW_LAYER_3, "q2931.bband_low_layer_info.user_info_l3_proto"),
                specimen(BROADBAND_REPEAT_INDICATOR)
                        .any(Dss1Fields.REPEAT_INDICATION, "q2931.broadband_repeat_indicator"),
                specimen(CALLED_PARTY_NUMBER)
                        .any(Dss1Fields.TYPE_OF_NUMBER, "q2931.number.type")
                        .among(NUMBERING_PLAN, "q2931.number.plan", 1)
                        .any(NUMBER_DIGITS, "q2931.number.string"),
                specimen(CALLING_PARTY_NUMBER)
                        .any(Dss1Fields.PRESENTATION, "q2931.number.presentation_indicator")
                        .any(Dss1Fields.SCREENING, "q2931.number.screening_indicator")
                        .any(NUMBER_DIGITS, "q2931.number.string"),
                specimen(CALLED_PARTY_SUBADDRESS)
                        .any(Dss1Fields.SUBADDRESS_TYPE, "q2931.party_subaddr.type_of_subaddress")
                        .any(Dss1Fields.SUBADDRESS, "q2931.party_subaddr.subaddress"),
                specimen(RESTART_INDICATOR).any(RESTART_CLASS, "q2931.restart_indicator"));
    }

    @Test
    void onTheFieldsOfElements() throws IOException {
        for (Specimen specimen : specimens()) {
            for (int round = 0; round < CrossCheck.ROUNDS; round++) {
                Element element = specimen.element(random);
                check.add(setupWith(element), specimen.expected(element.values()));
            }
        }
        check.verify(directory);
    }

    @Test
    void onTheHeaderAndNameOfEveryMessage() throws IOException {
        Specimen header = Specimen.header()
                .any(CALL_REFERENCE_FLAG, "q2931.call_ref_flag")
                .among(MESSAGE_FLAG, "q2931.message_flag", 1)
                .any(MESSAGE_ACTION, "q2931.message_action_indicator");
        for (Dss2Message type : Dss2Message.values()) {
            Map<Field, Value> values = header.fill(random);
            Map<String, List<Value>> expected = new HashMap<>(header.expected(values));
            expected.put("q2931.call_ref", List.of(Octets.hex("712345")));
            check.add(new Message(type, values, List.of()).with(CALL_REFERENCE, 0x712345), expected);
        }
        check.verify(directory);

        assertThat(Tshark.fields(directory.resolve("check.pcapng"), "_ws.col.Info"))
                .extracting(it -> it.get("_ws.col.Info").strip())
                .containsExactlyElementsOf(Arrays.stream(Dss2Message.values())
                        // tshark 4.0 has no name for this one.
                        .map(it -> it == Dss2Message.SETUP_ACKNOWLEDGE ? "Unknown message type (0x0D)" : it.title())
                        .toList());
    }

    @Test
    void onTheNameOfEveryElementAndCellRate() throws IOException {
        for (Dss2Element type : Dss2Element.values()) {
            check.add(setupWith(Element.of(type)), Map.of("q2931.disc", List.of(Value.of(9))));
        }
        check.add(
                setupWith(Element.of(ATM_TRAFFIC_DESCRIPTOR)
                        .with(FORWARD_PEAK_CELL_RATE, 1)
                        .with(BACKWARD_PEAK_CELL_RATE, 2)
                        .with(FORWARD_PRIORITY_PEAK_CELL_RATE, 3)
                        .with(BACKWARD_PRIORITY_PEAK_CELL_RATE, 70_000)),
                Map.of(
                        "q2931.atm_identifier_value",
                        Stream.of(1, 2, 3, 70_000).map(Value::of).toList()));
        check.verify(directory);

        String tree = letters(String.join("", Tshark.run(directory.resolve("check.pcapng"), "-V")));
        for (Dss2Element type : Dss2Element.values()) {
            assertThat(tree)
                    .contains(letters(
                            "%s (0x%02x)".formatted(OTHER_NAMES.getOrDefault(type, type.title()), type.code())));
        }
        assertThat(tree)
                .containsSubsequence(Stream.of(
                                FORWARD_PEAK_CELL_RATE,
                                BACKWARD_PEAK_CELL_RATE,
                                FORWARD_PRIORITY_PEAK_CELL_RATE,
                                BACKWARD_PRIORITY_PEAK_CELL_RATE)
                        .map(it -> letters(it.name() + "0x"))
                        .toList());
    }

    /** tshark 4.0 reads past the end of these three, and calls the packet malformed unless something follows. */
    private static Message setupWith(Element element) {
        Message setup = Message.of(Dss2Message.SETUP).plus(element);
        boolean overread = Set.<ElementType>of(AAL_PARAMETERS, ATM_TRAFFIC_DESCRIPTOR, BROADBAND_SENDING_COMPLETE)
                .contains(element.type());
        return overread ? setup.plus(Element.of(QUALITY_OF_SERVICE)) : setup;
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
