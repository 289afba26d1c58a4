package org.sigcert.catalog.q788;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.sigcert.catalog.result.Verdict.FAIL;
import static org.sigcert.catalog.result.Verdict.INCONC;
import static org.sigcert.catalog.result.Verdict.PASS;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.catalog.q788.CaptureJudge.JudgedCall;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.message.Octets;
import org.sigcert.forms.BadInput;

/** Calls are written as octets from the message type on, after > for the caller's messages and < for the others. */
class CaptureJudgeTest {
    private static final Map<String, String> MESSAGES = Map.ofEntries(
            Map.entry("IAM", "01 00 2001 0a 03 02 00 04 0310 2143"),
            Map.entry("SAM", "02 02 00 02 80 05"),
            Map.entry("COT", "05 01"),
            Map.entry("ACM-free", "06 1614 00"),
            Map.entry("ACM-early", "06 1214 00"),
            Map.entry("ACM-analogue", "06 1604 00"),
            Map.entry("CPG", "2c 01 00"),
            Map.entry("CPG-hold", "2c 02 01 2c01f9 00"),
            Map.entry("ANM", "09 00"),
            Map.entry("CON", "07 1614 00"),
            Map.entry("REL", "0c 02 00 02 8090"),
            Map.entry("REL-network", "0c 02 00 02 8490"),
            Map.entry("REL-busy", "0c 02 00 02 8491"),
            Map.entry("REL-cut", "0c 02 00 05 80"),
            Map.entry("RLC", "10 00"),
            Map.entry("RSC", "12"),
            Map.entry("BLO", "13"),
            Map.entry("BLA", "15"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.2.2   | >IAM <ACM-free <ANM >REL <RLC                 | PASS   | Only ISUP was observed
            1.2.2   | >IAM >COT <ACM-early <CPG <ANM >REL <RLC      | PASS   | IAM, COT, ACM, CPG, ANM, REL, RLC
            1.2.2   | >IAM >SAM <CON >REL <RLC                      | PASS   | CON
            1.2.2   | >IAM >BLO <BLA <CON >REL <RLC                 | PASS   | IAM, CON
            1.2.3   | >IAM <CON <REL >RLC                           | PASS   | between A and B
            1.3.4   | >IAM <REL-busy >RLC                           | PASS   | IAM, REL, RLC
            1.3.4   | >IAM <ACM-early <REL-busy >RLC                | PASS   | IAM, ACM, REL, RLC
            2.11.4  | >IAM <ACM-free <ANM >CPG-hold >REL <RLC       | PASS   | CPG
            4.1.1.1 | >IAM <ACM-analogue <ANM >REL <RLC             | PASS   | ACM
            1.2.2   | >IAM <ACM-early <ANM >REL <RLC                | FAIL   | received ANM (frame 3)
            1.2.2   | >IAM <ACM-free >REL <RLC                      | FAIL   | expected ANM
            1.2.2   | >IAM <ACM-analogue <ANM >REL <RLC             | FAIL   | ISDN access indicator is 0
            1.2.2   | >IAM <CON >COT >REL <RLC                      | FAIL   | received COT
            1.2.2   | >IAM <CON <REL >RLC                           | FAIL   | originating point code is 2, not 1
            1.2.2   | >IAM <CON >REL-network <RLC                   | FAIL   | location is 4
            1.2.2   | >IAM <CON >REL-cut <RLC                       | FAIL   | malformed
            1.2.2   | >IAM <CON >REL >RLC                           | FAIL   | received RLC
            1.2.2   | >IAM <CON >REL <REL <RLC >RLC                 | FAIL   | received REL (frame 4)
            1.2.2   | >IAM <CON >RSC <RLC                           | FAIL   | received RSC
            2.11.4  | >IAM <ACM-free <ANM >REL <RLC                 | FAIL   | remote hold
            2.10.1  | >IAM <ACM-free <ANM <REL >RLC                 | FAIL   | generic notification indicator is missing
            1.2.2   | <ANM >REL <RLC                                | INCONC | does not hold the call's IAM
            1.2.2   | >IAM <CON >REL                                | INCONC | ends before
            """)
    void aCallIsHeldAgainstTheChart(String id, String call, Verdict verdict, String reason) throws IOException {
        assertThat(judge(id, capture(call))).singleElement().satisfies(it -> {
            assertThat(it.reason()).contains(reason);
            assertThat(it.verdict()).isEqualTo(verdict);
        });
    }

    @Test
    void callsAreToldApartByCircuitAndByTurnAndKeepTheCapturesFrameNumbers() throws IOException {
        assertThat(
                        judge(
                                "1.2.2",
                                capture(
                                        "<RLC >IAM 2<IAM <CON 2>CON >REL <RLC 2<REL-busy 2>RLC >RSC <RLC >IAM >IAM <CON >REL <RLC")))
                .extracting(JudgedCall::cic, JudgedCall::opc, JudgedCall::firstFrame, JudgedCall::verdict)
                .containsExactly(
                        tuple(1L, 2L, 1L, INCONC),
                        tuple(1L, 1L, 2L, PASS),
                        tuple(2L, 2L, 3L, FAIL),
                        tuple(1L, 1L, 12L, INCONC),
                        tuple(1L, 1L, 13L, PASS));
        assertThat(judge("1.2.2", capture("2>IAM >IAM 2<CON <CON >REL-busy <RLC"))
                        .get(1)
                        .reason())
                .contains("REL (frame 5)");
    }

    @Test
    void aCallDuringWhichAMessageMayBeLostIsInconclusive() throws IOException {
        assertThat(judge("1.2.2", capture(">IAM ? <CON >REL <RLC >IAM <CON >REL <RLC")))
                .extracting(JudgedCall::verdict)
                .containsExactly(INCONC, PASS);
    }

    @Test
    void noChartPassesACallThatEndsAtOnceWithANormalRelease() throws IOException {
        byte[] capture = capture(">IAM >REL <RLC");
        for (Sheet sheet :
                Sheets.GROUPS.stream().flatMap(it -> it.sheets().get().stream()).toList()) {
            assertThat(judge(sheet.id(), capture))
                    .as(sheet.id())
                    .extracting(JudgedCall::verdict)
                    .containsExactly(FAIL);
        }
    }

    @Test
    void whatACaptureCannotShowIsNamed() {
        assertThat(CaptureJudge.of("2.7.1").notObserved())
                .anyMatch(it -> it.contains("timers"))
                .anyMatch(it -> it.contains("other calls"))
                .anyMatch(it -> it.contains("speech"));
        assertThat(CaptureJudge.of("1.3.2").notObserved())
                .noneMatch(it -> it.contains("timers") || it.contains("speech"));
        assertThatThrownBy(() -> CaptureJudge.of("9.9"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("9.9");
    }

    private static List<JudgedCall> judge(String id, byte[] capture) throws IOException {
        return CaptureJudge.of(id).judge(new ByteArrayInputStream(capture), warning -> {});
    }

    /** A pcap file of MTP3 messages between the point codes 1 and 2. A leading 2 names circuit 2, and ? is a stump. */
    private static byte[] capture(String messages) {
        ByteBuffer file = ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);
        file.putInt(0xa1b2c3d4)
                .putShort((short) 2)
                .putShort((short) 4)
                .putLong(0)
                .putInt(65535)
                .putInt(141);
        for (String message : messages.split(" +", -1)) {
            String plain = message.startsWith("2") ? message.substring(1) : message;
            String label = plain.startsWith(">") ? "05 02400000" : "05 01800000";
            String hex = plain.equals("?")
                    ? label + "01"
                    : label + (message.startsWith("2") ? "0200" : "0100") + MESSAGES.get(plain.substring(1));
            byte[] octets = Octets.hex(hex).toByteArray();
            file.putLong(0).putInt(octets.length).putInt(octets.length).put(octets);
        }
        return Arrays.copyOf(file.array(), file.position());
    }
}
