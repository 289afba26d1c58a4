package org.sigcert.forms.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sigcert.forms.file.Samples.ANSWERS;
import static org.sigcert.forms.file.Samples.answers;
import static org.sigcert.forms.file.Samples.read;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.forms.BadInput;

class ModuleParametersTest {
    @Test
    void onlyTheModuleParametersOfAWholeConfigurationCount() {
        String file = """
                [LOGGING]
                LogFile := "logs/%e-%n.log"   # BASIC := false
                FileMask := LOG_ALL | DEBUG
                [module_parameters]
                /* BASIC := false;
                   [EXECUTE] */
                Pics.BASIC := TRUE; *.MCu_1_1:=false
                OFFSET := -5 // no semicolon
                SPC := '01001100100011'B;
                WAIT :=
                    5.0E-1;
                NI := '01 01'B;;
                [TESTPORT_PARAMETERS]
                *.port.LABEL := "not this"
                [MODULE_PARAMETERS]
                BEARER := ‘0090’O
                DIGITS := "0049301234";
                LABEL := "Müller; ""A" &
                    "\\", €";
                LAW := “mu-law”
                [EXECUTE]
                Suite.control
                """;
        assertThat(AnswersFile.read(file.getBytes(StandardCharsets.UTF_16)).suite())
                .isEmpty();
        assertThat(read(file.getBytes(StandardCharsets.UTF_16))).isEqualTo(ANSWERS);
    }

    @Test
    void bareAssignmentsInLooserSpellings() {
        assertThat(read("SPC := 2-100-3\rWAIT := 0,5\rNI := 0101\rBEARER := 10E2\rLAW := omit\rBASIC = Y"))
                .isEqualTo(answers("SPC", 4899, "WAIT", 0.5, "NI", "0101", "BEARER", "10E2", "BASIC", true));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ~BASIK := true            | line 3, "BASIK": sample has no such item.
            NI := '0101'O             | line 2, NI: Expected 4 binary digits
            OFFSET := 1 + 2           | line 2, OFFSET: Expected a whole number
            NI := {a := 1,~b := {2}}; | line 2, NI: Expected one plain value.
            LABEL := $HOST            | line 2, LABEL: Macros are not evaluated.
            LABEL &= "more"           | line 2, LABEL: Give the whole value
            LABEL := "C:\\temp"        | line 2, LABEL: The escape
            LABEL := "open~NI := 0101 | line 2: A quotation mark is not closed.
            /* NI := 0101             | line 2: A comment is not closed.
            BASIC true                | line 2: Expected NAME := VALUE, but got "BASIC".
            BASIC := true~BASIC := no | line 3, BASIC: The item is answered twice, also in line 2.
            [INCLUDE]~"more.cfg"      | line 2: Included files are not read.
            """)
    void whatIsNotAPlainValueIsRefusedWithItsLine(String lines, String message) {
        assertThatThrownBy(() -> read("[MODULE_PARAMETERS]\n" + lines.replace('~', '\n')))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith(message);
    }
}
