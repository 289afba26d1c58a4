package org.sigcert.forms.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sigcert.forms.file.Samples.ANSWERS;
import static org.sigcert.forms.file.Samples.answers;
import static org.sigcert.forms.file.Samples.read;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.forms.BadInput;

class CsvTest {
    private static final String AS_TYPED = """
            Answers for the Acme switch, release 2;;
            ;;
            Note;PARAMETER ; Value:
            ;basic; X
            Timers;;
            ;mcu 1.1;N
            ;wait;0,5

            ;Offset;-5
            asked twice;SPC;2-100-3
            ;NI;0101'b
            ;BEARER;00 90
            ;DIGITS;="0049301234"
            ;LABEL;"Müller; ""A"", €"
            # checked on Monday
            ;LAW;MU-LAW\u00a0
            """;

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
    void aFileAsPeopleSaveItReadsAsACleanOne(String charset, boolean marked) {
        String file = (marked ? "\uFEFF" : "") + AS_TYPED.replace("\n", "\r\n");
        assertThat(read(file.getBytes(Charset.forName(charset)))).isEqualTo(ANSWERS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "item,answer\nWAIT,\"0,5\"\nNI,0101",
                "Value\tId\r0,5\tWAIT\r'0101'B\tNI\r",
                "sep=:\nitem:answer\nWAIT:0.5\nNI:0101\n\u001a",
                "Note,Answer,Item\nx,sample,suite\n,1,format\n,0.5,WAIT\n,0101,NI",
                "```json\n{\"format\": 1, \"pixit\": {\"WAIT\": 0.5, \"NI\": \"0101\"}}\n```\n",
                "WAIT;0,5\nNI;'0101\nLAW;\n",
                "Acme\nsuite|Sample\nitem|answer\nWAIT|.5 s\nitem|answer\nNI|0101"
            })
    void otherDelimitersOrdersAndHeaders(String file) {
        assertThat(read(file)).isEqualTo(answers("WAIT", 0.5, "NI", "0101"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            item,answer~~NI,101          | row 3, NI: Expected 4 binary digits, but got "101". A spreadsheet may have dropped
            item,answer~DIGITS,4.93E+11  | row 2, DIGITS: Expected 0 to 20 decimal digits, but got "4.93E+11". A spreadsheet has
            item,answer~BASIK,yes        | row 2, "BASIK": sample has no such item.
            item,answer~BASIC,maybe      | row 2, BASIC: Expected yes or no, but got "maybe".
            item,answer~,yes             | row 2: There is an answer, but no item.
            item,answer~BASIC,y~basic,n  | row 3, BASIC: The item is answered twice, also in row 2.
            item,answer~SPC,2-256-3      | row 2, SPC: Expected a point code
            item,answer~OFFSET,0-1-3     | row 2, OFFSET: Expected a whole number
            item,answer~WAIT,1,5         | row 2, WAIT: "1,5" may be two cells
            item,answer,a,b~WAIT,1,5     | row 2, WAIT: "1,5" may be two cells
            item,answer~LABEL,a,b        | row 2, LABEL: The row has more cells than the header.
            item;answer~WAIT;1.500       | row 2, WAIT: In a file with semicolons, the point in "1.500"
            item,answer~NI,0101~BASIC;no | row 3, BASIC: The item and its answer do not stand in their two columns.
            item,answer,,~,,BASIC,no     | row 2, BASIC: The item and its answer do not stand in their two columns.
            BASIC,no~item,answer         | row 1, BASIC: The item stands above the header row.
            BASIC,yes,no                 | row 1, BASIC: The row has more than an item and an answer
            item,value,value~BASIC,y,n   | row 1: Two columns have the heading "value".
            item,answer~LABEL,"a~NI,0101 | row 2: A quotation mark is not closed
            suite,other~item,answer      | suite: The answers are for "other", not for sample.
            Dear lab, here they are      | No row has the headings Item and Answer
            """)
    void whatIsDoubtfulIsRefusedWithItsRowAndCause(String file, String message) {
        assertThatThrownBy(() -> read(file.replace('~', '\n')))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void theFirstTwentyBadRowsAreNamedAtOnce() {
        assertThatThrownBy(() -> read("item,answer\n" + "X,1\n".repeat(23)))
                .hasMessageStartingWith("row 2, ")
                .hasMessageEndingWith("\nrow 21, \"X\": sample has no such item.\nAnd 3 more.");
    }
}
