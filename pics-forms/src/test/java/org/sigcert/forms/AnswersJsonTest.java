package org.sigcert.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sigcert.forms.Sample.PROFORMA;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswersJsonTest {
    private static final String CLEAN = """
            {
              "format": 1,
              "suite": "sample",
              "pics": {
                "PC_BASIC": true
              },
              "pixit": {
                "PX_CIC": 20,
                "PX_WAIT": 0.5,
                "PX_NI": "0101",
                "PX_BEARER": "8090A3",
                "PX_NAME": "Zürich"
              }
            }
            """;
    private static final Answers GIVEN = Sample.answers(
            Sample.CIC, 20, Sample.WAIT, 0.5, Sample.NI, "0101", Sample.BEARER, "8090a3", Sample.NAME, "Zürich");

    @Test
    void writesTheContractsShapeAndReadsItWithDefaults() {
        assertThat(AnswersJson.write(GIVEN, PROFORMA)).isEqualTo(CLEAN);
        assertThat(AnswersJson.suiteOf(utf8(CLEAN))).isEqualTo("sample");
        assertThat(read(CLEAN).get("PX_LAW")).contains(new Answer.Text("A-law"));
        assertThat(AnswersJson.readGiven(JsonFile.read(utf8(CLEAN)), PROFORMA)).isEqualTo(GIVEN);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16LE, false",
        "UTF-16BE, true",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "UTF-32BE, false",
        "windows-1252, false"
    })
    void anyEncodingReadsTheSame(String charset, boolean marked) {
        String saved = (marked ? Character.toString(0xFEFF) : "") + CLEAN.replace("\n", "\r\n");

        assertThat(AnswersJson.read(saved.getBytes(Charset.forName(charset)), PROFORMA))
                .isEqualTo(read(CLEAN));
    }

    @Test
    void anySpellingReadsTheSame() {
        assertThat(read("""
                // for the March slot
                {"Format": "1", "SUITE": "Sample",
                 "PICS": {"px_cic": "20", "PC_OVERLAP": null, "PX_LAW": " "},
                 "Pixit": {"pc_basic ": "Y", "PX_WAIT": "0,5", "PX_NI": "'0101'B", "PX_BEARER": "'8090a3'O", "PX_NAME": "Zürich",}}
                """)).isEqualTo(read(CLEAN));
    }

    @Test
    void anEmptyDraftCanBeWrittenAndRead() {
        Answers draft = Answers.empty("sample");

        assertThat(read(AnswersJson.write(draft, PROFORMA))).isEqualTo(PROFORMA.withDefaults(draft));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "PX_NI": "0101"   | "PX_NI": 1010           | PX_NI: The number 1010 is ambiguous
            "8090A3"          | 8090                    | PX_BEARER: The number 8090 is ambiguous
            "PX_CIC": 20      | "PX_CIC": 5000          | PX_CIC: Expected a whole number from 0 to 4095, but got "5000"
            "PX_CIC": 20      | "PX_CIC": true          | PX_CIC: Expected a whole number
            "PX_CIC": 20      | "PX_CIC": [20]          | PX_CIC: Expected a whole number
            0.5               | 1e999999999             | PX_WAIT: Expected 0.1 to 2000 seconds
            0.5               | 1e-999999999            | PX_WAIT: Expected 0.1 to 2000 seconds
            "PX_CIC": 20      | "PX_CIK": 20            | "PX_CIK": sample has no such item
            "PX_CIC": 20      | "pc_basic": false       | PC_BASIC: The item is answered twice
            "PX_WAIT": 0.5    | "PX_CIC": 21            | The key 'PX_CIC' is given twice
            "PX_NI": "0101"   | "PX_NI": 0101           | line 10, column 15: This is not valid JSON near "PX_NI"
            "PX_CIC": 20,     | "PX_CIC": 20            | line 9, column 5
            "sample"          | "other"                 | The answers are for "other", not for sample
            "suite": "sample" | "suite": 4              | suite: The answers must name their suite
            "format": 1       | "format": 2             | format: This release reads format 1, not "2"
            "pixit"           | "pixits"                | "pixits": An answers file has only the keys
            "pixit"           | "PICS"                  | "PICS" is given twice
            """)
    void unusableInputIsRefusedByItemAndCause(String clean, String spoilt, String message) {
        assertThatThrownBy(() -> read(CLEAN.replace(clean, spoilt)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFileThatIsNotOneObjectIsRefused() {
        assertThatThrownBy(() -> read("")).hasMessage("The file is empty.");
        assertThatThrownBy(() -> read("[]")).hasMessageContaining("one JSON object");
        assertThatThrownBy(() -> read(CLEAN + CLEAN)).hasMessageStartingWith("line 15, column 1: There is more text");
    }

    @Test
    void aFileCutShortAnywhereIsBadInput() {
        byte[] whole = CLEAN.strip().getBytes(StandardCharsets.UTF_16);
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> AnswersJson.read(cut, PROFORMA)).isInstanceOf(BadInput.class);
        }
    }

    private static Answers read(String json) {
        return AnswersJson.read(utf8(json), PROFORMA);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
