package org.sigcert.codecs.dss1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sigcert.codecs.cause.CauseFields.CAUSE_VALUE;
import static org.sigcert.codecs.dss1.Dss1Element.BEARER_CAPABILITY;
import static org.sigcert.codecs.dss1.Dss1Element.CALLED_PARTY_NUMBER;
import static org.sigcert.codecs.dss1.Dss1Element.CALLING_PARTY_NUMBER;
import static org.sigcert.codecs.dss1.Dss1Element.CALL_STATE;
import static org.sigcert.codecs.dss1.Dss1Element.CAUSE;
import static org.sigcert.codecs.dss1.Dss1Element.CHANNEL_IDENTIFICATION;
import static org.sigcert.codecs.dss1.Dss1Element.DATE_TIME;
import static org.sigcert.codecs.dss1.Dss1Element.RESTART_INDICATOR;
import static org.sigcert.codecs.dss1.Dss1Element.SENDING_COMPLETE;
import static org.sigcert.codecs.dss1.Dss1Element.SHIFT;
import static org.sigcert.codecs.dss1.Dss1Fields.CALL_REFERENCE;
import static org.sigcert.codecs.dss1.Dss1Fields.CALL_REFERENCE_FLAG;
import static org.sigcert.codecs.dss1.Dss1Fields.CALL_REFERENCE_LENGTH;
import static org.sigcert.codecs.dss1.Dss1Fields.CALL_REFERENCE_SPARE;
import static org.sigcert.codecs.dss1.Dss1Fields.CALL_STATE_VALUE;
import static org.sigcert.codecs.dss1.Dss1Fields.CHANNEL_NUMBER;
import static org.sigcert.codecs.dss1.Dss1Fields.CHANNEL_SELECTION;
import static org.sigcert.codecs.dss1.Dss1Fields.DAY;
import static org.sigcert.codecs.dss1.Dss1Fields.EXCLUSIVE;
import static org.sigcert.codecs.dss1.Dss1Fields.HOUR;
import static org.sigcert.codecs.dss1.Dss1Fields.INTERFACE_TYPE;
import static org.sigcert.codecs.dss1.Dss1Fields.MINUTE;
import static org.sigcert.codecs.dss1.Dss1Fields.MONTH;
import static org.sigcert.codecs.dss1.Dss1Fields.NUMBER_DIGITS;
import static org.sigcert.codecs.dss1.Dss1Fields.PROTOCOL_DISCRIMINATOR;
import static org.sigcert.codecs.dss1.Dss1Fields.RESTART_CLASS;
import static org.sigcert.codecs.dss1.Dss1Fields.SCREENING;
import static org.sigcert.codecs.dss1.Dss1Fields.TYPE_OF_NUMBER;
import static org.sigcert.codecs.dss1.Dss1Fields.YEAR;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.codecs.message.Decoded;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;

class Dss1Test {
    private static final String SETUP = "0801010504038090a31801896c0621833433323170088035353531323334a1";

    @ParameterizedTest
    @CsvSource({
        "08028001021803a98381, CALL_PROCEEDING, 1, 1,",
        "0802800101, ALERTING, 1, 1,",
        "08028001071803a98381, CONNECT, 1, 1,",
        "080280017d0802809e14010a, STATUS, 1, 1, 30",
        "080280014d08028190, RELEASE, 1, 1, 16",
        "080280095a080281d1, RELEASE_COMPLETE, 1, 9, 81",
        "080280025a080281e0, RELEASE_COMPLETE, 1, 2, 96",
        "080280004e790187, RESTART_ACKNOWLEDGE, 1, 0,",
        SETUP + ", SETUP, 0, 1,",
        "0801014d0802819a, RELEASE, 0, 1, 26",
        "0801010f, CONNECT_ACKNOWLEDGE, 0, 1,",
        "0801014d08028190, RELEASE, 0, 1, 16",
        "08018202180189, CALL_PROCEEDING, 1, 2,",
        "08018201, ALERTING, 1, 2,",
        "0801820718018929051a0c121336, CONNECT, 1, 2,"
    })
    void readsAndRewritesWhatLibpriSent(String hex, Dss1Message type, long flag, long reference, Long cause) {
        Message message = read(hex);
        assertThat(message.type()).isEqualTo(type);
        assertThat(message.number(CALL_REFERENCE_FLAG)).hasValue(flag);
        assertThat(message.number(CALL_REFERENCE)).hasValue(reference);
        assertThat(message.first(CAUSE).map(it -> it.number(CAUSE_VALUE).orElseThrow()))
                .isEqualTo(Optional.ofNullable(cause));
        assertThat(message.encode()).isEqualTo(Octets.hex(hex));
    }

    @Test
    void readsTheFieldsThatLibpriSent() {
        assertThat(values(SETUP, BEARER_CAPABILITY))
                .containsEntry(BearerFields.TRANSFER_RATE, Value.of(16))
                .containsEntry(BearerFields.LAYER_1_PROTOCOL, Value.of(3));
        assertThat(values(SETUP, CHANNEL_IDENTIFICATION))
                .containsEntry(INTERFACE_TYPE, Value.of(0))
                .containsEntry(EXCLUSIVE, Value.of(1))
                .containsEntry(CHANNEL_SELECTION, Value.of(1));
        assertThat(values(SETUP, CALLING_PARTY_NUMBER))
                .containsEntry(NUMBER_DIGITS, Value.of("4321"))
                .containsEntry(TYPE_OF_NUMBER, Value.of(2))
                .containsEntry(SCREENING, Value.of(3));
        assertThat(values(SETUP, CALLED_PARTY_NUMBER)).containsEntry(NUMBER_DIGITS, Value.of("5551234"));
        assertThat(read(SETUP).first(SENDING_COMPLETE)).isPresent();
        assertThat(values("08028001021803a98381", CHANNEL_IDENTIFICATION))
                .containsEntry(INTERFACE_TYPE, Value.of(1))
                .containsEntry(CHANNEL_NUMBER, Value.of(1));
        assertThat(values("080280017d0802809e14010a", CALL_STATE)).containsEntry(CALL_STATE_VALUE, Value.of(10));
        assertThat(values("080280004e790187", RESTART_INDICATOR)).containsEntry(RESTART_CLASS, Value.of(7));
        assertThat(values("0801820718018929051a0c121336", DATE_TIME))
                .isEqualTo(Map.of(
                        YEAR,
                        Value.of(26),
                        MONTH,
                        Value.of(12),
                        DAY,
                        Value.of(18),
                        HOUR,
                        Value.of(19),
                        MINUTE,
                        Value.of(54)));
    }

    @Test
    void doesNotTakeAnElementOfAnotherCodesetForACause() {
        assertThat(read("08010145 9e 08028190 08028191 96 08028192 08028193").elements())
                .extracting(Element::type)
                .containsExactly(
                        SHIFT,
                        Dss1Element.byCode(6, 8),
                        CAUSE,
                        SHIFT,
                        Dss1Element.byCode(6, 8),
                        Dss1Element.byCode(6, 8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "080062",
                "08010101 1e00",
                "0801017a ffff",
                "08010105 5502abcd a5 c3 d2",
                "08010105 1e038188ff",
                "0802000046 1805a983010283",
                "08010162 0d8103 918b00",
                "08010105 2802e4f6"
            })
    void acceptsAndRewritesUnusualCodings(String hex) {
        assertThat(read(hex).encode()).isEqualTo(Octets.hex(hex));
    }

    @ParameterizedTest
    @CsvSource({
        "09010105, 0, protocol discriminator is 9",
        "080300000105, 1, longer than two octets",
        "080201, 2, end before the call reference",
        "080101, 3, message type is cut short",
        "0801014508, 5, cause is cut short",
        "08010145080281, 6, cause is cut short",
        "080101031e0181, 7, end before the progress description",
        "080101021802a983, 8, end before the channel number"
    })
    void namesTheOffsetAndCauseOfAFault(String hex, int offset, String cause) {
        assertThat(Dss1.CODEC.decode(Octets.hex(hex)).faults()).singleElement().satisfies(fault -> {
            assertThat(fault.offset()).isEqualTo(offset);
            assertThat(fault.cause()).contains(cause);
        });
    }

    @ParameterizedTest
    @CsvSource({"1803a98381, a98381", "7c0200ff, 00ff", "0d810292ff, 92ff", "1e00, ''"})
    void givesTheContentsOfADecodedElement(String hex, String contents) {
        Element element = read("08010105" + hex).elements().get(0);
        assertThat(element.type().contents(element)).isEqualTo(Octets.hex(contents));
    }

    @Test
    void sendsBrokenHeaders() {
        Message status = Message.of(Dss1Message.STATUS).with(CALL_REFERENCE, 1);
        assertThat(status.with(PROTOCOL_DISCRIMINATOR, 9)
                        .with(CALL_REFERENCE_SPARE, 1)
                        .encode())
                .isEqualTo(Octets.hex("0911017d"));
        assertThat(status.with(CALL_REFERENCE_LENGTH, 3).encode()).isEqualTo(Octets.hex("08030001007d"));
    }

    @Test
    void refusesValuesThatWouldBeLost() {
        Message setup = Message.of(Dss1Message.SETUP);
        assertThatThrownBy(setup.with(CALL_REFERENCE, 128)::encode).hasMessageContaining("128 does not fit in 7 bits");
        assertThatThrownBy(setup.plus(Element.of(CHANNEL_IDENTIFICATION).with(CHANNEL_NUMBER, 5))::encode)
                .hasMessageContaining("no place for the field 'channel number'");
    }

    private static Message read(String hex) {
        Decoded decoded = Dss1.CODEC.decode(Octets.hex(hex));
        assertThat(decoded.faults()).isEmpty();
        return decoded.message().orElseThrow();
    }

    private static Map<Field, Value> values(String hex, Dss1Element type) {
        return read(hex).first(type).orElseThrow().values();
    }
}
