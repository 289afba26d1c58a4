package org.sigcert.codecs.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.codecs.dss1.Dss1;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.isup.IsupServiceFields;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.pcap.Direction;
import org.sigcert.codecs.pcap.Packet;
import org.sigcert.codecs.pcap.PcapngWriter;
import org.sigcert.codecs.rose.Component;
import org.sigcert.codecs.rose.Operation;
import org.sigcert.codecs.rose.RoseError;
import org.sigcert.codecs.rose.RoseFields;
import org.sigcert.codecs.testing.Tshark;

/** Components, and the ISUP parameters of which tshark shows only whole octets. */
class ServicesAgreeWithTsharkTest {
    private static final String[] ETSI = {"-o", "q932.facility_encoding:Dissect facility as ETSI", "-V"};

    @TempDir
    Path directory;

    private final Map<Message, List<String>> expected = new LinkedHashMap<>();

    @Test
    void onTheNamesOfOperationsAndErrors() throws IOException {
        // Wireshark 4.0 has no table for these four.
        Set<Operation> unnamed =
                Set.of(Operation.BEGIN_3PTY, Operation.END_3PTY, Operation.FLOAT_CONF, Operation.END_CONF);
        for (Operation operation : Operation.values()) {
            shows(
                    invoke(operation),
                    "local: " + operation.code(),
                    unnamed.contains(operation) ? "invoke" : operation.title());
        }
        for (RoseError error : RoseError.values()) {
            shows(
                    component(Component.RETURN_ERROR).with(RoseFields.ERROR, error.code()),
                    "returnError",
                    error.title() + " (" + error.code() + ")");
        }
        verify();
    }

    @Test
    void onArgumentsAndResults() throws IOException {
        shows(
                invoke(Operation.USER_USER_SERVICE)
                        .with(RoseFields.UUS_SERVICE, 3)
                        .with(RoseFields.UUS_PREFERRED, 1),
                "service3",
                "preferred: True");
        shows(
                invoke(Operation.CUG_CALL).with(RoseFields.OUTGOING_ACCESS, 1).with(RoseFields.CUG_INDEX, 300),
                "oARequested: True",
                "cUGIndex: 300");
        Element deflection = invoke(Operation.CALL_DEFLECTION).with(RoseFields.PARTY_DIGITS, Value.of("4930123"));
        shows(deflection, "unknownPartyNumber: 4930123");
        shows(
                deflection.with(RoseFields.PARTY_TYPE, 1).with(RoseFields.PRESENTATION_ALLOWED, 0),
                "internationalNumber",
                "publicNumberDigits: 4930123",
                "presentationAllowedDivertedToUser: False");
        shows(
                invoke(Operation.MLPP_CALL_REQUEST)
                        .with(RoseFields.PRECEDENCE, 2)
                        .with(RoseFields.LFB_INDICATION, 1)
                        .with(RoseFields.MLPP_DOMAIN, Octets.hex("0049000007")),
                "precLevel: immediate",
                "fbNotAllowed",
                "mlppSvcDomn: 0049000007");
        shows(
                result(Operation.MLPP_CALL_REQUEST).with(RoseFields.MLPP_STATUS, 2),
                "successCalledUserNotMLPPSubscriber");
        shows(invoke(Operation.MLPP_CALL_PREEMPTION).with(RoseFields.PREEMPTION, 1), "circuitReservedForReuse");
        shows(invoke(Operation.BEGIN_CONF).with(RoseFields.CONFERENCE_SIZE, 5), "BeginCONFArg: 5");
        shows(
                result(Operation.BEGIN_CONF).with(RoseFields.CONFERENCE_ID, 7).with(RoseFields.PARTY_ID, 9),
                "conferenceId: 7",
                "partyId: 9");
        shows(invoke(Operation.ADD_CONF).with(RoseFields.CONFERENCE_ID, 7), "AddCONFArg: 7");
        shows(result(Operation.ADD_CONF).with(RoseFields.PARTY_ID, 9), "AddCONFRes: 9");
        shows(
                invoke(Operation.SPLIT_CONF).with(RoseFields.CONFERENCE_ID, 7).with(RoseFields.PARTY_ID, 9),
                "conferenceId: 7",
                "partyId: 9");
        for (Operation operation :
                List.of(Operation.DROP_CONF, Operation.ISOLATE_CONF, Operation.REATTACH_CONF, Operation.PARTY_DISC)) {
            shows(invoke(operation).with(RoseFields.PARTY_ID, 9), operation.title() + "Arg: 9");
        }
        shows(component(Component.RETURN_RESULT).with(RoseFields.INVOKE_ID, 0xfffe), "returnResult", "present: -2");
        shows(component(Component.REJECT).with(RoseFields.INVOKE_PROBLEM, 1), "unrecognizedOperation");
        shows(Element.of(Component.REJECT).with(RoseFields.GENERAL_PROBLEM, 1), "absent", "mistyped");
        assertThat(verify()).noneMatch(it -> it.contains("Malformed"));
    }

    @Test
    void onTheIsupParametersOfServices() throws IOException {
        showsIsup(
                Element.of(IsupParameter.CUG_INTERLOCK_CODE).with(IsupServiceFields.NETWORK_IDENTITY, 0x1249),
                "Network Identity: 1249");
        showsIsup(
                Element.of(IsupParameter.CALL_DIVERSION_INFORMATION)
                        .with(IsupServiceFields.NOTIFICATION_OPTION, 2)
                        .with(IsupServiceFields.REDIRECTING_REASON, 3),
                "information: 0x1a");
        showsIsup(
                Element.of(IsupParameter.MCID_REQUEST_INDICATORS).with(IsupServiceFields.MCID_REQUEST, 1),
                "indicators: 0x1 ");
        showsIsup(
                Element.of(IsupParameter.MCID_RESPONSE_INDICATORS).with(IsupServiceFields.MCID_RESPONSE, 1),
                "indicators: 0x1 ");
        for (int value = 0x42; value <= 0x4b; value++) {
            showsIsup(
                    Element.of(IsupParameter.GENERIC_NOTIFICATION_INDICATOR).with(Dss1Fields.NOTIFICATION, value),
                    Dss1Fields.NOTIFICATION.meaning(value).orElseThrow() + " (" + value + ")");
        }
        expected.put(
                Message.of(IsupMessage.PAM)
                        .with(IsupServiceFields.PASSED_ALONG, IsupMessage.CPG.code())
                        .plus(Element.of(IsupParameter.EVENT_INFORMATION).with(IsupFields.EVENT, 2)),
                List.of("Pass-along", "Call progress", "PROGRESS (2)"));
        verify();
    }

    @Test
    void otherFormsOfBerAreReadAndKept() {
        Octets indefinite = Octets.hex("08010162 1c14 91 a180 020105 020101 308106 810103 820101 0000");
        Message message = Dss1.CODEC.decode(indefinite).wellFormed().orElseThrow();
        Element invoke = message.elements().get(0).elements().get(0);
        assertThat(invoke.number(RoseFields.UUS_SERVICE)).hasValue(3);
        assertThat(invoke.number(RoseFields.UUS_PREFERRED)).hasValue(1);
        assertThat(message.encode()).isEqualTo(indefinite);
        assertThat(Component.INVOKE.contents(invoke.with(RoseFields.INVOKE_ID, 6)))
                .isEqualTo(Octets.hex("a10e020106020101 30068101038201ff"));
    }

    @Test
    void brokenComponentsAreFaultsAndMisplacedFieldsAreRefused() {
        assertThat(Dss1.CODEC.decode(Octets.hex("08010162 1c04 91 a10502")).faults())
                .singleElement()
                .asString()
                .contains("not valid BER");
        assertThat(Dss1.CODEC.decode(Octets.hex("08010162 1c06 91 a103020101")).faults())
                .singleElement()
                .asString()
                .contains("invoke component is mistyped");
        assertThat(Dss1.CODEC
                        .decode(Octets.hex("08010162 0d829c41 91" + "a180".repeat(20_000)))
                        .faults())
                .hasSize(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> facility(invoke(Operation.CUG_CALL).with(RoseFields.PARTY_ID, 1))
                        .encode())
                .withMessageContaining("party identifier");
    }

    private void shows(Element component, String... lines) {
        Message message = facility(component);
        Element read = Dss1.CODEC
                .decode(message.encode())
                .wellFormed()
                .orElseThrow()
                .elements()
                .get(0)
                .elements()
                .get(0);
        assertThat(read).isEqualTo(component);
        assertThat(component.type().fields()).containsAll(component.values().keySet());
        expected.put(message, List.of(lines));
    }

    private void showsIsup(Element parameter, String line) {
        expected.put(Message.of(IsupMessage.ANM).plus(parameter), List.of(line));
    }

    private List<String> verify() throws IOException {
        Path file = directory.resolve("services.pcapng");
        try (PcapngWriter writer = new PcapngWriter(Files.newOutputStream(file))) {
            for (Message message : expected.keySet()) {
                writer.write(new Packet(
                        message.type().protocol().dissector(),
                        Instant.EPOCH,
                        Direction.OUTBOUND,
                        message.encode(),
                        ""));
            }
        }
        List<String> frames = List.of(String.join("\n", Tshark.run(file, ETSI)).split("\n\n(?=Frame )", -1));
        assertThat(frames).zipSatisfy(List.copyOf(expected.values()), (frame, lines) -> {
            lines.forEach(line -> assertThat(frame).containsIgnoringCase(line));
        });
        return frames;
    }

    private static Message facility(Element component) {
        return Message.of(Dss1Message.FACILITY)
                .plus(Element.of(Dss1Element.FACILITY).plus(component));
    }

    private static Element component(Component type) {
        return Element.of(type).with(RoseFields.INVOKE_ID, 5);
    }

    private static Element invoke(Operation operation) {
        return component(Component.INVOKE).with(RoseFields.OPERATION, operation.code());
    }

    private static Element result(Operation operation) {
        return component(Component.RETURN_RESULT).with(RoseFields.OPERATION, operation.code());
    }
}
