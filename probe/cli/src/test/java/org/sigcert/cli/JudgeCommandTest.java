package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.testing.Outside;
import org.sigcert.codecs.testing.Tshark;

class JudgeCommandTest {
    private static final String SAMPLE = "samples/m3ua-isup-94-calls.pcap";

    /** Every caller in the public sample clears, and gives a location that neither chart allows. */
    @Test
    void theReasonsForThePublicSampleAreWhatTsharkSees() throws IOException {
        Path sample = Outside.sharedFile(SAMPLE);
        Map<String, String> releases = new HashMap<>();
        // Several messages share a frame, and only REL has a location.
        for (Map<String, String> frame : Tshark.fields(
                sample,
                "frame.number",
                "isup.message_type",
                "isup.cic",
                "m3ua.protocol_data_opc",
                "q931.cause_location")) {
            String[] types = frame.get("isup.message_type").split(",", -1);
            Iterator<String> locations =
                    List.of(frame.get("q931.cause_location").split(",", -1)).iterator();
            for (int i = 0; i < types.length; i++) {
                if (types[i].equals("12")) {
                    String opc = frame.get("m3ua.protocol_data_opc").split(",", -1)[i];
                    releases.put(
                            frame.get("isup.cic").split(",", -1)[i],
                            frame.get("frame.number") + " " + opc + " " + locations.next());
                }
            }
        }
        assertThat(releases).hasSize(94);
        for (String id : List.of("1.2.2", "1.2.3")) {
            Cli judged = Cli.run("judge", sample, "--case", id, "--json");
            assertThat(judged.exit()).isZero();
            assertThat(judged.out().lines()).hasSize(94);
            Set<String> circuits = new HashSet<>();
            for (String line : judged.out().lines().toList()) {
                JsonNode call = new ObjectMapper().readTree(line);
                String[] release = releases.get(call.get("cic").asText()).split(" ", -1);
                circuits.add(call.get("cic").asText());
                assertThat(call.get("verdict").asText()).isEqualTo("FAIL");
                assertThat(call.get("reason").asText())
                        .contains(
                                "received REL (frame " + release[0] + ")",
                                id.equals("1.2.2")
                                        ? "location is " + release[2]
                                        : "originating point code is " + release[1]);
                assertThat(call.get("notObserved")).isNotEmpty();
            }
            assertThat(circuits).isEqualTo(releases.keySet());
        }
    }

    @Test
    void aCaptureThatIsCutShortLeavesItsOpenCallsInconclusive(@TempDir Path folder) throws IOException {
        byte[] whole = Files.readAllBytes(Outside.sharedFile(SAMPLE));
        Cli judged = Cli.run(
                "judge",
                Files.write(folder.resolve("cut.pcap"), Arrays.copyOf(whole, whole.length / 2)),
                "--case",
                "1.2.2");
        assertThat(judged.out())
                .contains("The capture ends before the call's RLC.", "Not observed: ")
                .doesNotContain("PASS");
        assertThat(judged.err()).contains("warning");
    }

    @Test
    void badInputNamesItsCause(@TempDir Path folder) throws IOException {
        Path text = Files.writeString(folder.resolve("notes.txt"), "This is no capture, whatever its name.");
        Path empty = Files.write(
                folder.resolve("empty.pcap"),
                Octets.hex("d4c3b2a1 02000400 00000000 00000000 ffff0000 8d000000")
                        .toByteArray());
        Map<List<Object>, String> complaints = Map.of(
                List.of(text, "1.2.2"), "notes.txt",
                List.of(folder.resolve("absent"), "1.2.2"), "no such file",
                List.of(empty, "1.2.2"), "holds no ISUP call",
                List.of(empty, "1.2.9"), "no test 1.2.9");
        complaints.forEach((given, complaint) -> {
            Cli judged = Cli.run("judge", given.get(0), "--case", given.get(1));
            assertThat(judged.err()).contains(complaint).doesNotContain("Exception");
            assertThat(judged.exit()).isEqualTo(2);
            assertThat(judged.out()).isEmpty();
        });
    }
}
