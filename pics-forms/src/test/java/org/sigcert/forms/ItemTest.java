package org.sigcert.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItemTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            PC_BASIC  | Y         | yes
            PC_BASIC  | " TRUE "  | yes
            PC_BASIC  | No        | no
            PX_CIC    | 0042      | 42
            PX_CIC    | 4095.0    | 4095
            PX_WAIT   | 0,250     | 0.25
            PX_WAIT   | 1.5 s     | 1.5
            PX_WAIT   | 2000      | 2000
            PX_NI     | '0101'b   | 0101
            PX_BEARER | '8090a3'O | 8090A3
            PX_BEARER | 80 90     | 8090
            PX_BEARER | 0x80      | 80
            PX_DIGITS | 0049      | 0049
            PX_LAW    | MU-LAW    | mu-law
            PX_NAME   | <Ω> Ж     | <Ω> Ж
            """)
    void readsWhatPeopleType(String id, String typed, String value) {
        assertThat(item(id).parse(typed))
                .isInstanceOfSatisfying(
                        Parsed.Accepted.class,
                        it -> assertThat(it.answer().text()).isEqualTo(value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            PC_BASIC  | maybe                 | yes or no
            PX_CIC    | 4096                  | from 0 to 4095
            PX_CIC    | -1                    | from 0 to 4095
            PX_CIC    | 1.5                   | whole number
            PX_CIC    | 1.000                 | whole number
            PX_CIC    | 99999999999999999999  | whole number
            PX_WAIT   | 0.09                  | 0.1 to 2000 seconds
            PX_WAIT   | 2000.001              | 0.1 to 2000 seconds
            PX_WAIT   | 1,500                 | seconds
            PX_NI     | 101                   | 4 binary digits
            PX_NI     | 0102                  | 4 binary digits
            PX_BEARER | 890                   | two digits to an octet
            PX_BEARER | 1 2                   | two digits to an octet
            PX_BEARER | 80808080              | 1 to 3 octets
            PX_DIGITS | 12a                   | decimal digits
            PX_LAW    | u-law                 | one of A-law, mu-law
            PX_NAME   | eleven long           | at most 10
            """)
    void saysWhatItExpectedAndWhatItGot(String id, String typed, String expected) {
        assertThat(item(id).parse(typed))
                .isInstanceOfSatisfying(
                        Parsed.Refused.class, it -> assertThat(it.message()).contains(expected, typed));
    }

    @Test
    void textHoldsNoControlCharacter() {
        assertThat(Sample.NAME.parse("a\r\nb")).isInstanceOf(Parsed.Refused.class);
    }

    @Test
    void aDefaultMustBeOfTheItemsType() {
        assertThat(Sample.WAIT.byDefault(Duration.ofMillis(1500)).fallback())
                .contains(new Answer.Seconds(Duration.ofMillis(1500)));
        assertThatThrownBy(() -> Sample.CIC.byDefault(5000)).hasMessageContaining("PX_CIC");
    }

    private static Item item(String id) {
        return Sample.PROFORMA.item(id).orElseThrow();
    }

    @Test
    void zoneAreaAndPointAreReadOnlyForAPointCode() {
        assertThat(Item.pixit("A", "A", ItemType.pointCode()).answer("7-255-7")).isEqualTo(new Answer.Whole(16383));
        assertThat(Item.pixit("A", "A", ItemType.pointCodeBits()).answer("2-100-3"))
                .isEqualTo(new Answer.Bits("01001100100011"));
        assertThat(Item.pixit("A", "A", ItemType.bits(14)).parse("2-100-3")).isInstanceOf(Parsed.Refused.class);
    }
}
