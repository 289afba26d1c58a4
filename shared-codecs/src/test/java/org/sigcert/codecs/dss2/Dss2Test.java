package org.sigcert.codecs.dss2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sigcert.codecs.cause.CauseFields.CAUSE_VALUE;
import static org.sigcert.codecs.dss2.Dss2Element.AAL_PARAMETERS;
import static org.sigcert.codecs.dss2.Dss2Element.ATM_TRAFFIC_DESCRIPTOR;
import static org.sigcert.codecs.dss2.Dss2Element.BROADBAND_BEARER_CAPABILITY;
import static org.sigcert.codecs.dss2.Dss2Element.CALLED_PARTY_NUMBER;
import static org.sigcert.codecs.dss2.Dss2Element.CALL_STATE;
import static org.sigcert.codecs.dss2.Dss2Element.CAUSE;
import static org.sigcert.codecs.dss2.Dss2Element.CONNECTION_IDENTIFIER;
import static org.sigcert.codecs.dss2.Dss2Element.RESTART_INDICATOR;
import static org.sigcert.codecs.dss2.Dss2Fields.AAL_TYPE;
import static org.sigcert.codecs.dss2.Dss2Fields.BACKWARD_PEAK_CELL_RATE;
import static org.sigcert.codecs.dss2.Dss2Fields.BEARER_CLASS;
import static org.sigcert.codecs.dss2.Dss2Fields.BEST_EFFORT;
import static org.sigcert.codecs.dss2.Dss2Fields.CALL_REFERENCE;
import static org.sigcert.codecs.dss2.Dss2Fields.CALL_REFERENCE_FLAG;
import static org.sigcert.codecs.dss2.Dss2Fields.CALL_REFERENCE_LENGTH;
import static org.sigcert.codecs.dss2.Dss2Fields.CALL_REFERENCE_SPARE;
import static org.sigcert.codecs.dss2.Dss2Fields.CALL_STATE_VALUE;
import static org.sigcert.codecs.dss2.Dss2Fields.CUT_AFTER;
import static org.sigcert.codecs.dss2.Dss2Fields.ELEMENT_ACTION;
import static org.sigcert.codecs.dss2.Dss2Fields.ELEMENT_CODING;
import static org.sigcert.codecs.dss2.Dss2Fields.ELEMENT_FLAG;
import static org.sigcert.codecs.dss2.Dss2Fields.ELEMENT_LENGTH;
import static org.sigcert.codecs.dss2.Dss2Fields.FORWARD_SDU_SIZE;
import static org.sigcert.codecs.dss2.Dss2Fields.MESSAGE_ACTION;
import static org.sigcert.codecs.dss2.Dss2Fields.MESSAGE_FLAG;
import static org.sigcert.codecs.dss2.Dss2Fields.MESSAGE_LENGTH;
import static org.sigcert.codecs.dss2.Dss2Fields.NSAP_ADDRESS;
import static org.sigcert.codecs.dss2.Dss2Fields.PROTOCOL_DISCRIMINATOR;
import static org.sigcert.codecs.dss2.Dss2Fields.RESTART_CLASS;
import static org.sigcert.codecs.dss2.Dss2Fields.VCI;
import static org.sigcert.codecs.dss2.Dss2Fields.VP_ASSOCIATED_SIGNALLING;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.message.Decoded;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.table.Layouts;
import org.sigcert.codecs.testing.Outside;

class Dss2Test {
    /** As atmsigd 2.5.1 sent it, like the other octets that are decoded here. */
    private static final String SETUP = "09030000010580006158800009058c05dc8105dc840059800009840563b7850563b7be"
            + "5e8000029080708000158247000000000000000000000000000000000002006c800015824700000000000000000000"
            + "0000000000000001005a80000588000000215c8000020000";

    private static final Message RELEASE = Message.of(Dss2Message.RELEASE).with(CALL_REFERENCE, 1);
    private static final Element NORMAL = Element.of(CAUSE).with(CAUSE_VALUE, 16);

    private static Message decode(String hex) {
        Decoded decoded = Dss2.CODEC.decode(Octets.hex(hex));
        assertThat(decoded.faults()).isEmpty();
        return decoded.message().orElseThrow();
    }

    private static long field(Message message, Dss2Element type, Field field) {
        return message.first(type).orElseThrow().number(field).orElseThrow();
    }

    @Test
    void readsAnotherStacksSetup() {
        Message setup = decode(SETUP);

        assertThat(setup.type()).isEqualTo(Dss2Message.SETUP);
        assertThat(setup.number(CALL_REFERENCE)).hasValue(1);
        assertThat(setup.number(CALL_REFERENCE_FLAG)).hasValue(0);
        assertThat(field(setup, AAL_PARAMETERS, AAL_TYPE)).isEqualTo(5);
        assertThat(field(setup, AAL_PARAMETERS, FORWARD_SDU_SIZE)).isEqualTo(1500);
        assertThat(field(setup, ATM_TRAFFIC_DESCRIPTOR, BACKWARD_PEAK_CELL_RATE))
                .isEqualTo(353_207);
        assertThat(field(setup, ATM_TRAFFIC_DESCRIPTOR, BEST_EFFORT)).isEqualTo(1);
        assertThat(field(setup, BROADBAND_BEARER_CAPABILITY, BEARER_CLASS)).isEqualTo(16);
        assertThat(field(setup, CONNECTION_IDENTIFIER, VP_ASSOCIATED_SIGNALLING))
                .isEqualTo(1);
        assertThat(field(setup, CONNECTION_IDENTIFIER, VCI)).isEqualTo(33);
        assertThat(setup.first(CALLED_PARTY_NUMBER).orElseThrow().value(NSAP_ADDRESS))
                .contains(Octets.hex("4700000000000000000000000000000000000200"));
        assertThat(setup.encode()).hasToString(SETUP);
    }

    @Test
    void readsAnotherStacksReports() {
        Message status = decode("09038000057d80000b148000010a08800002809e");
        assertThat(status.number(CALL_REFERENCE_FLAG)).hasValue(1);
        assertThat(field(status, CALL_STATE, CALL_STATE_VALUE)).isEqualTo(10);
        assertThat(field(status, CAUSE, CAUSE_VALUE)).isEqualTo(30);
        assertThat(field(decode("09038000004e8000057980000182"), RESTART_INDICATOR, RESTART_CLASS))
                .isEqualTo(2);
    }

    @Test
    void everySampleIsReadWhollyAndWrittenBack() throws IOException {
        List<String> lines = Files.readAllLines(Outside.sharedFile("samples/third-party-messages.txt")).stream()
                .filter(line -> line.startsWith("0903"))
                .toList();

        assertThat(lines).hasSizeGreaterThan(20).allSatisfy(line -> {
            String[] parts = line.split("  # | \\(", -1);
            Message message = decode(parts[0]);
            assertThat(message.type().title()).startsWith(parts[1]);
            assertThat(message.elements())
                    .noneMatch(it -> it.value(Element.CONTENTS).isPresent()
                            || it.value(Layouts.EXCESS).isPresent());
            assertThat(message.encode()).hasToString(parts[0]);
        });
    }

    static Stream<Object[]> brokenMessages() {
        return Stream.of(
                new Object[] {RELEASE.with(PROTOCOL_DISCRIMINATOR, 8), "08 03000001 4d80 0000", 0},
                new Object[] {RELEASE.with(CALL_REFERENCE_SPARE, 15), "09 f3000001 4d80 0000", 1},
                new Object[] {RELEASE.with(CALL_REFERENCE_LENGTH, 4), "09 04000001 4d80 0000", 1},
                new Object[] {RELEASE.with(CUT_AFTER, 8), "09 03000001 4d80 00", 6},
                new Object[] {RELEASE.with(MESSAGE_LENGTH, 3), "09 03000001 4d80 0003", 7},
                new Object[] {RELEASE.with(Layouts.EXCESS, Octets.of(8)), "09 03000001 4d80 0001 08", 9},
                new Object[] {RELEASE.plus(NORMAL.with(ELEMENT_LENGTH, 3)), "09 03000001 4d80 0006 0880 0003 8090", 13},
                new Object[] {
                    RELEASE.plus(Element.of(CAUSE).with(Element.CONTENTS, Octets.of(0x80))),
                    "09 03000001 4d80 0005 0880 0001 80",
                    14
                });
    }

    @ParameterizedTest
    @MethodSource("brokenMessages")
    void sendsABrokenMessageAndFindsItsFault(Message message, String hex, int offset) {
        assertThat(message.encode()).isEqualTo(Octets.hex(hex));

        Decoded decoded = Dss2.CODEC.decode(message.encode());
        assertThat(decoded.faults()).extracting(Decoded.Fault::offset).containsExactly(offset);
        assertThat(decoded.message().orElseThrow().encode()).isEqualTo(Octets.hex(hex));
    }

    @Test
    void unknownTypesCarryTheirInstructions() {
        Element element = Element.of(Dss2Element.byCode(0xee))
                .with(ELEMENT_CODING, 3)
                .with(ELEMENT_FLAG, 1)
                .with(ELEMENT_ACTION, 6)
                .with(Element.CONTENTS, Octets.of(7));
        Message message = Message.of(Dss2Message.byCode(0x77))
                .with(MESSAGE_FLAG, 1)
                .with(MESSAGE_ACTION, 2)
                .plus(element);

        assertThat(message.encode()).isEqualTo(Octets.hex("09 03000000 7792 0005 eef6 0001 07"));
        assertThat(element.type().fields()).containsAll(element.values().keySet());
    }

    @Test
    void aShiftedElementIsNotTakenForOneOfCodesetZero() {
        String cause = "08800002 8090";
        assertThat(decode("09030000014d80 0011 61800001 85" + cause + cause).all(CAUSE))
                .hasSize(1);
        assertThat(decode("09030000014d80 0011 60800001 85" + cause + cause).all(CAUSE))
                .isEmpty();
    }

    @Test
    void refusesAnElementOfAnotherProtocol() {
        assertThatThrownBy(() -> RELEASE.plus(Element.of(Dss1Element.CAUSE)).encode())
                .hasMessage("cause: it is not an element of DSS2");
    }

    @Property(seed = "2931", tries = 3000)
    void anyContentsOfAnyElementSurvive(
            @ForAll Dss2Element type, @ForAll @Size(max = 12) byte[] contents, @ForAll @IntRange(max = 7) int action) {
        Octets octets = RELEASE.plus(
                        Element.of(type).with(ELEMENT_ACTION, action).with(Element.CONTENTS, Octets.copyOf(contents)))
                .encode();

        Decoded decoded = Dss2.CODEC.decode(octets);
        Element element = decoded.message().orElseThrow().elements().get(0);
        assertThat(element.value(Element.CONTENTS).isPresent())
                .isEqualTo(!decoded.faults().isEmpty());
        assertThat(Dss2.contents(element)).isEqualTo(Octets.copyOf(contents));
        assertThat(decoded.message().orElseThrow().encode()).isEqualTo(octets);
    }

    @Property(seed = "2931", tries = 3000)
    void aDamagedMessageIsReadAndWrittenBack(
            @ForAll @IntRange(max = 105) int at,
            @ForAll byte damage,
            @ForAll @IntRange(min = 9, max = 106) int length) {
        byte[] bytes = Octets.hex(SETUP).toByteArray();
        bytes[at] = damage;
        Octets octets = Octets.copyOf(bytes).slice(0, length);

        assertThat(Dss2.CODEC.decode(octets).message().orElseThrow().encode()).isEqualTo(octets);
        assertThat(Dss2.CODEC.dissect(octets).children())
                .allMatch(line -> line.offset() + line.length() <= octets.length());
    }

    @Property(seed = "2931")
    void lessThanAHeaderIsAFault(@ForAll @Size(max = 8) byte[] bytes) {
        assertThat(Dss2.CODEC.decode(Octets.copyOf(bytes)).faults()).isNotEmpty();
    }
}
