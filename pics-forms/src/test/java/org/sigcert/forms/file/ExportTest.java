package org.sigcert.forms.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.forms.file.Samples.ANSWERS;
import static org.sigcert.forms.file.Samples.PROFORMA;
import static org.sigcert.forms.file.Samples.answers;
import static org.sigcert.forms.file.Samples.read;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.forms.Answer;
import org.sigcert.forms.Answers;

class ExportTest {
    @ParameterizedTest
    @EnumSource
    void whatIsWrittenIsReadBack(AnswersFormat format) {
        for (Answers answers :
                List.of(ANSWERS, answers(), answers("LABEL", "", "DIGITS", "", "BEARER", "", "WAIT", 1.125))) {
            byte[] file = format.write(answers, PROFORMA);
            assertThat(AnswersFile.read(file).suite()).contains("sample");
            assertThat(read(file)).isEqualTo(answers);
        }
    }

    @ParameterizedTest
    @EnumSource
    void anyTextSurvives(AnswersFormat format) {
        List<String> pieces = List.of(
                "'", "\"", "=", "+", "-", "@", "0", "7", "\\", ",", ";", " ", "#", "//", "/*", "$", "<&", "é", "📞",
                "omit");
        Random random = new Random(9646);
        for (int i = 0; i < (format == AnswersFormat.XLSX ? 60 : 400); i++) {
            String text = random.ints(random.nextInt(6), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            Answers answers = answers("LABEL", text);
            assertThat(read(format.write(answers, PROFORMA))).isEqualTo(answers);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+49 30", "-2+3", "@SUM(A1)", "=\"a\""})
    void noCellBecomesAFormula(String text) throws IOException {
        Answers answers = ANSWERS.with("LABEL", new Answer.Text(text));

        String csv = new String(AnswersFormat.CSV.write(answers, PROFORMA), StandardCharsets.UTF_8);
        assertThat(CSVFormat.RFC4180.parse(new StringReader(csv)).stream().flatMap(row -> row.stream()))
                .contains("'" + text)
                .noneMatch(cell -> cell.matches("[=+@-].*"));

        byte[] workbook = AnswersFormat.XLSX.write(answers, PROFORMA);
        assertThat(Samples.unzip(workbook).get("xl/worksheets/sheet1.xml"))
                .doesNotContain("<f", "t=\"n\"")
                .contains("t=\"s\"");
        assertThat(read(workbook)).isEqualTo(answers);
    }

    @Test
    void csvKeepsLeadingZerosFromASpreadsheet() {
        assertThat(new String(AnswersFormat.CSV.write(ANSWERS, PROFORMA), StandardCharsets.UTF_8))
                .startsWith("\uFEFFItem,Answer,Section,Question,Expected\r\nsuite,sample,")
                .contains("\nNI,'0101'B,", "\nBEARER,'0090'O,", "\nDIGITS,'0049301234'H,");
    }

    @Test
    void moduleParametersAreTtcn3Literals() {
        assertThat(new String(
                        AnswersFormat.TTCN3.write(ANSWERS.without("LAW").with("WAIT", new Answer.Text("2")), PROFORMA),
                        StandardCharsets.UTF_8))
                .contains(
                        "[MODULE_PARAMETERS]\n",
                        "\nMCu_1_1 := false;",
                        "\nWAIT := 2.0;",
                        "\nNI := '0101'B;",
                        "\nLABEL := \"Müller; \\\"A\\\", €\";",
                        "\n// LAW: one of A-law, mu-law");
    }
}
