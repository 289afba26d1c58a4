package org.sigcert.codecs.isup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sigcert.codecs.cause.CauseFields.CAUSE_VALUE;
import static org.sigcert.codecs.cause.CauseFields.LOCATION;
import static org.sigcert.codecs.isup.IsupFields.ADDRESS_SIGNALS;
import static org.sigcert.codecs.isup.IsupFields.CALLED_STATUS;
import static org.sigcert.codecs.isup.IsupFields.CALLING_CATEGORY;
import static org.sigcert.codecs.isup.IsupFields.CIC;
import static org.sigcert.codecs.isup.IsupFields.CIC_SPARE;
import static org.sigcert.codecs.isup.IsupFields.CONGESTION_LEVEL;
import static org.sigcert.codecs.isup.IsupFields.DPC;
import static org.sigcert.codecs.isup.IsupFields.END_TO_END_METHOD;
import static org.sigcert.codecs.isup.IsupFields.EVENT;
import static org.sigcert.codecs.isup.IsupFields.ISDN_ACCESS;
import static org.sigcert.codecs.isup.IsupFields.ISUP_INDICATOR;
import static org.sigcert.codecs.isup.IsupFields.ISUP_PREFERENCE;
import static org.sigcert.codecs.isup.IsupFields.NATURE_OF_ADDRESS;
import static org.sigcert.codecs.isup.IsupFields.NETWORK_INDICATOR;
import static org.sigcert.codecs.isup.IsupFields.NUMBERING_PLAN;
import static org.sigcert.codecs.isup.IsupFields.OPC;
import static org.sigcert.codecs.isup.IsupFields.SCREENING;
import static org.sigcert.codecs.isup.IsupFields.SERVICE_INDICATOR;
import static org.sigcert.codecs.isup.IsupFields.SLS;
import static org.sigcert.codecs.isup.IsupParameter.ACCESS_TRANSPORT;
import static org.sigcert.codecs.isup.IsupParameter.AUTOMATIC_CONGESTION_LEVEL;
import static org.sigcert.codecs.isup.IsupParameter.BACKWARD_CALL_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.CALLED_PARTY_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.CALLING_PARTYS_CATEGORY;
import static org.sigcert.codecs.isup.IsupParameter.CALLING_PARTY_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.CAUSE_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.CCSS;
import static org.sigcert.codecs.isup.IsupParameter.CONNECTED_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.FORWARD_CALL_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.GENERIC_DIGITS;
import static org.sigcert.codecs.isup.IsupParameter.GENERIC_NOTIFICATION_INDICATOR;
import static org.sigcert.codecs.isup.IsupParameter.OPTIONAL_BACKWARD_CALL_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.RANGE_AND_STATUS;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.message.Decoded;
import org.sigcert.codecs.message.Dissection;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;

class IsupTest {
    @ParameterizedTest
    @CsvSource({
        "010006401400, ACM, 1",
        "01000900, ANM, 1",
        "01001000, RLC, 1",
        "0200010060010a000208060310551532f40a040313341200, IAM, 2",
        "02000c0200028190, REL, 2",
        "03001000, RLC, 3",
        "040015, BLA, 4",
        "05002901020700, GRA, 5"
    })
    void readsAndRewritesWhatLibss7Sent(String hex, IsupMessage type, long cic) {
        Message message = fromCic(hex);
        assertThat(message.type()).isEqualTo(type);
        assertThat(message.number(CIC)).hasValue(cic);
        assertThat(Isup.CODEC.encodeFromCic(message)).isEqualTo(Octets.hex(hex));
    }

    @ParameterizedTest
    @CsvSource({
        "85024000100100010000000a00020907039094032143650a07031094035634121d038090a300, IAM, 2, 1",
        "8501800010010006000000, ACM, 1, 2",
        "850180001001002c0100, CPG, 1, 2",
        "850180001001000900, ANM, 1, 2",
        "850240001001000c0200028a90, REL, 2, 1",
        "850180001001001000, RLC, 1, 2"
    })
    void readsAndRewritesWhatAnotherStackSentWithItsRoutingLabel(String hex, IsupMessage type, long dpc, long opc) {
        Octets octets = Octets.hex(hex);
        Message message = Isup.CODEC.decode(octets).message().orElseThrow();
        assertThat(message.type()).isEqualTo(type);
        assertThat(message.values())
                .containsEntry(NETWORK_INDICATOR, Value.of(2))
                .containsEntry(DPC, Value.of(dpc))
                .containsEntry(OPC, Value.of(opc))
                .containsEntry(SLS, Value.of(1))
                .containsEntry(CIC, Value.of(1));
        assertThat(Isup.CODEC.decode(octets).faults()).isEmpty();
        assertThat(message.encode()).isEqualTo(octets);
    }

    @Test
    void readsTheFieldsThatLibss7Sent() {
        Message iam = fromCic("0200010060010a000208060310551532f40a040313341200");
        assertThat(values(iam, CALLED_PARTY_NUMBER))
                .containsEntry(ADDRESS_SIGNALS, Value.of("5551234F"))
                .containsEntry(NATURE_OF_ADDRESS, Value.of(3))
                .containsEntry(NUMBERING_PLAN, Value.of(1));
        assertThat(values(iam, CALLING_PARTY_NUMBER))
                .containsEntry(ADDRESS_SIGNALS, Value.of("4321"))
                .containsEntry(SCREENING, Value.of(3));
        assertThat(values(iam, FORWARD_CALL_INDICATORS))
                .containsEntry(ISUP_INDICATOR, Value.of(1))
                .containsEntry(ISUP_PREFERENCE, Value.of(1))
                .containsEntry(ISDN_ACCESS, Value.of(1));
        assertThat(values(iam, CALLING_PARTYS_CATEGORY)).containsEntry(CALLING_CATEGORY, Value.of(10));
        assertThat(values(fromCic("010006401400"), BACKWARD_CALL_INDICATORS))
                .containsEntry(END_TO_END_METHOD, Value.of(1))
                .containsEntry(CALLED_STATUS, Value.of(0))
                .containsEntry(ISUP_INDICATOR, Value.of(1))
                .containsEntry(ISDN_ACCESS, Value.of(1));
        assertThat(values(fromCic("02000c0200028190"), CAUSE_INDICATORS))
                .containsEntry(LOCATION, Value.of(1))
                .containsEntry(CAUSE_VALUE, Value.of(16));
        assertThat(values(fromCic("05002901020700"), RANGE_AND_STATUS))
                .containsEntry(IsupCircuitFields.RANGE, Value.of(7))
                .containsEntry(IsupCircuitFields.STATUS, Octets.of(0));
    }

    @Test
    void keepsOptionalParametersInTheirOrderRepeatedOrUnknown() {
        String hex = "01000901 2c01fb fe02abcd 290101 2c01f9 00";
        Message anm = fromCic(hex);
        assertThat(anm.elements())
                .extracting(Element::type)
                .containsExactly(
                        GENERIC_NOTIFICATION_INDICATOR,
                        IsupParameter.byCode(0xfe),
                        OPTIONAL_BACKWARD_CALL_INDICATORS,
                        GENERIC_NOTIFICATION_INDICATOR);
        assertThat(Isup.CODEC.encodeFromCic(anm)).isEqualTo(Octets.hex(hex));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0100090100",
                "0100ee010203",
                "0100ee",
                "01000901 290201ff 00",
                "01002b 0401 010c 0100",
                "010002 0200 0280f1"
            })
    void acceptsAndRewritesUnusualCodings(String hex) {
        assertThat(Isup.CODEC.encodeFromCic(fromCic(hex))).isEqualTo(Octets.hex(hex));
    }

    @ParameterizedTest
    @CsvSource({
        "0100, 2, the message type is cut short",
        "01000640, 3, backward call indicators is cut short",
        "010009, 3, the list of pointers is cut short",
        "01000c0000, 3, the pointer to the cause indicators is zero",
        "01000c0900028190, 3, the pointer to the cause indicators points beyond the message",
        "01000c0201028190, 4, the pointer to the optional part points into another part",
        "01000c0300ff028190, 5, unused octets lie before the cause indicators",
        "01000c0200058190, 6, cause indicators is cut short",
        "01000c02000181, 7, cause indicators: the octets end before the cause value",
        "01000c0200028110, 7, cause indicators: the extension bit announces an octet that is not defined",
        "01000901290101, 7, the end of optional parameters is missing",
        "0100090103031e028000, 8, progress indicator is cut short",
        "01001200, 3, octets follow the end of the message"
    })
    void namesTheOffsetAndCauseOfAFault(String hex, int offset, String cause) {
        assertThat(Isup.CODEC.decodeFromCic(Octets.hex(hex)).faults())
                .containsExactly(new Decoded.Fault(offset, cause));
    }

    @Test
    void keepsUnreadableContentsAndReadsOn() {
        Message rel = Isup.CODEC
                .decodeFromCic(Octets.hex("01000c0203 0181 270102 00"))
                .message()
                .orElseThrow();
        assertThat(values(rel, CAUSE_INDICATORS)).isEqualTo(Map.of(Element.CONTENTS, Octets.of(0x81)));
        assertThat(values(rel, AUTOMATIC_CONGESTION_LEVEL)).containsEntry(CONGESTION_LEVEL, Value.of(2));
    }

    @Test
    void doesNotTakeAnotherUserPartForIsup() {
        assertThat(Isup.CODEC.decode(Octets.hex("010180000021206162")).message())
                .isEmpty();
    }

    @Test
    void sendsBrokenMessages() {
        assertThat(Isup.CODEC.encodeFromCic(Message.of(IsupMessage.REL))).isEqualTo(Octets.hex("00000c0000"));
        assertThat(Isup.CODEC.encodeFromCic(Message.of(IsupMessage.ACM))).isEqualTo(Octets.hex("00000600"));
        assertThat(Isup.CODEC.encodeFromCic(Message.of(IsupMessage.REL)
                        .plus(Element.of(CAUSE_INDICATORS).with(Element.CONTENTS, Octets.of(1)))))
                .isEqualTo(Octets.hex("00000c02000101"));
        assertThat(Message.of(IsupMessage.RSC)
                        .with(SERVICE_INDICATOR, 4)
                        .with(CIC_SPARE, 15)
                        .encode())
                .isEqualTo(Octets.hex("04 00000000 00f0 12"));
    }

    @Test
    void refusesWhatCannotBeWritten() {
        Message anm = Message.of(IsupMessage.ANM);
        assertRefused(anm.with(CIC, 4096), "ANM: circuit identification code 4096 does not fit in 12 bits");
        assertRefused(anm.with(EVENT, 1), "no place for the field 'event indicator'");
        assertRefused(anm.with(CIC, Value.of("one")), "cannot hold 'one'");
        assertRefused(anm.plus(Element.of(Dss1Element.CAUSE)), "cause is not a parameter of ISUP");
        assertRefused(anm.plus(Element.of(ACCESS_TRANSPORT).plus(Element.of(CCSS))), "not an element of DSS1");
        assertRefused(anm.plus(Element.of(CCSS).plus(Element.of(CCSS))), "no place for further elements");
        assertRefused(
                anm.plus(Element.of(CONNECTED_NUMBER).with(ADDRESS_SIGNALS, Value.of("+49"))), "only 0-9 and A-F");
        assertRefused(
                anm.plus(Element.of(GENERIC_DIGITS).with(Element.CONTENTS, Octets.copyOf(new byte[256]))),
                "256 does not fit");
        assertRefused(Message.of(IsupMessage.RSC).plus(Element.of(CCSS)), "no optional part");
    }

    @Test
    void tiesEachFieldToItsOctets() {
        Dissection tree = Isup.CODEC.dissect(Octets.hex("850240001001000c0200028a90"));
        assertThat(tree.value()).isEqualTo("REL");
        assertThat(tree.children()).contains(new Dissection("originating point code", "1", 2, 3, List.of()));
        Dissection cause = tree.children().get(tree.children().size() - 1);
        assertThat(List.of(cause.label(), cause.offset(), cause.length()))
                .isEqualTo(List.of("cause indicators", 10, 3));
        assertThat(cause.children())
                .contains(new Dissection("cause value", "16 (normal call clearing)", 12, 1, List.of()));
    }

    private static void assertRefused(Message message, String cause) {
        assertThatThrownBy(message::encode)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause);
    }

    private static Message fromCic(String hex) {
        Decoded decoded = Isup.CODEC.decodeFromCic(Octets.hex(hex));
        assertThat(decoded.faults()).isEmpty();
        return decoded.message().orElseThrow();
    }

    private static Map<Field, Value> values(Message message, IsupParameter parameter) {
        return message.first(parameter).orElseThrow().values();
    }
}
