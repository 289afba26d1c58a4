package org.sigcert.codecs.sscop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pcap.Direction;
import org.sigcert.codecs.pcap.Packet;
import org.sigcert.codecs.pcap.PcapngWriter;
import org.sigcert.codecs.testing.Tshark;

class SscopPduTest {
    @Test
    void tsharkReadsEveryTypeAsWeWroteIt(@TempDir Path directory) throws IOException {
        Map<SscopPdu, String> shown = new LinkedHashMap<>();
        shown.put(SscopPdu.control(SscopType.BGN, 7, 70_000), "Begin sq=7 mr=70000");
        shown.put(SscopPdu.control(SscopType.BGAK, 0, 9), "Begin Acknowledge mr=9");
        shown.put(SscopPdu.control(SscopType.BGREJ, 0, 0), "Begin Reject");
        shown.put(SscopPdu.end(true), "End source=SSCOP");
        shown.put(SscopPdu.end(false), "End source=User");
        shown.put(SscopPdu.control(SscopType.ENDAK, 0, 0), "End Acknowledge");
        shown.put(SscopPdu.control(SscopType.RS, 255, 9), "Resynchronization sq=255 mr=9");
        shown.put(SscopPdu.control(SscopType.RSAK, 0, 9), "Resynchronization Acknowledge mr=9");
        shown.put(SscopPdu.control(SscopType.ER, 8, 9), "Error Recovery sq=8 mr=9");
        shown.put(SscopPdu.control(SscopType.ERAK, 0, 9), "Error Acknowledge mr=9");
        shown.put(SscopPdu.poll(4, 5), "Status Request s=5 ps=4");
        shown.put(SscopPdu.status(4, 9, 2, List.of(2, 3)), "Solicited Status Response mr=9 ps=4 r=2 stat.s=2,3");
        shown.put(SscopPdu.unsolicitedStatus(9, 2, 3, 5), "Unsolicited Status Response mr=9 r=2 stat.s=3,5");
        shown.put(SscopPdu.sequencedData(6, Octets.hex("09030000010f800000")), "CONNECT ACKNOWLEDGE s=6");
        Path file = directory.resolve("sscop.pcapng");
        try (PcapngWriter writer = new PcapngWriter(Files.newOutputStream(file))) {
            for (SscopPdu pdu : shown.keySet()) {
                assertThat(SscopPdu.decode(pdu.encode())).contains(pdu);
                writer.write(new Packet("sscop", Instant.EPOCH, Direction.OUTBOUND, pdu.encode(), ""));
            }
        }

        assertThat(Tshark.fields(
                        file,
                        "_ws.col.Info",
                        "sscop.sq",
                        "sscop.mr",
                        "sscop.s",
                        "sscop.ps",
                        "sscop.r",
                        "sscop.stat.s",
                        "sscop.source"))
                .map(SscopPduTest::summary)
                .containsExactlyElementsOf(shown.values());
        assertThat(Tshark.malformed(file)).isEmpty();
    }

    private static String summary(Map<String, String> packet) {
        return packet.entrySet().stream()
                .filter(it -> !it.getValue().isEmpty())
                .map(it -> it.toString().replace("sscop.", "").replace("_ws.col.Info=", ""))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "0a0000",
                "00000000",
                "0a000000",
                "c8000000",
                "00000000 00000000 0a000000",
                "00000000 0c000000"
            })
    void aPduOfTheWrongLengthOrTypeIsDiscarded(String hex) {
        assertThat(SscopPdu.decode(Octets.hex(hex))).isEmpty();
    }

    @Property(seed = "2110")
    void dataOfAnyLengthSurvives(@ForAll int number, @ForAll @Size(max = 40) byte[] data) {
        SscopPdu pdu = SscopPdu.sequencedData(number, Octets.copyOf(data));
        assertThat(SscopPdu.decode(pdu.encode())).contains(pdu);
    }
}
