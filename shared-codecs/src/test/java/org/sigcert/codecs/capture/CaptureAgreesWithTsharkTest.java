package org.sigcert.codecs.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.testing.Outside;
import org.sigcert.codecs.testing.Tshark;

/** For each frame, both must find the same messages with the same facts, at the same time. */
class CaptureAgreesWithTsharkTest {
    private static final List<String> FIELDS = List.of(
            "frame.number",
            "frame.time_epoch",
            "isup.message_type",
            "isup.cic",
            "isup.called",
            "isup.calling",
            "isup.cause_indicator",
            "mtp3.opc",
            "mtp3.dpc",
            "q931.message_type",
            "q931.called_party_number.digits",
            "q931.calling_party_number.digits",
            "q2931.message_type",
            "q2931.cause.value",
            "bicc.cic",
            "sip.Method",
            "sip.Status-Code",
            "sip.r-uri.user",
            "sip.reason_cause_q850");

    @TempDir
    Path folder;

    @Test
    void thePublicSample() throws IOException {
        Path sample = Outside.sharedFile("samples/m3ua-isup-94-calls.pcap");
        assertThat(agreed(sample).messages()).hasSize(470);
    }

    @Test
    void ethernetVlanCookedLoopbackAndBothVersionsOfIp() throws IOException {
        assertThat(agreed(Encapsulations.networkLayers(new Built())).lines())
                .hasSize(14)
                .endsWith("14 IAM 12", "16 IAM 13", "18 IAM 14");
    }

    @Test
    void bundledFragmentedAndRetransmittedChunks() throws IOException {
        assertThat(agreed(Encapsulations.sctpChunks(new Built())).lines())
                .containsExactly("1 IAM 1", "1 REL 2", "5 IAM 3", "7 IAM 4");
    }

    @Test
    void m2paM2uaAndIua() throws IOException {
        assertThat(agreed(Encapsulations.adaptations(new Built()), "-o", "iua.use_gsm_sapi_values:FALSE")
                        .lines())
                .containsExactly("1 IAM 1", "2 REL 2", "2 REL 3", "3 SETUP 4", "4 SETUP 5");
    }

    @Test
    void linesRawOverUdpAndInOurOwnTraces() throws IOException {
        assertThat(agreed(
                                Encapsulations.lines(new Built()),
                                "-d",
                                "udp.port==" + Encapsulations.UDP_LAPD + ",lapd",
                                "-d",
                                "udp.port==" + Encapsulations.UDP_SSCOP + ",sscop")
                        .lines())
                .hasSize(12);
    }

    @Test
    void sipOverEachTransportAndBicc() throws IOException {
        Found found = agreed(Encapsulations.sipAndBicc(new Built()));
        assertThat(found.lines()).hasSize(8).endsWith("11 REL 67305985");
        assertThat(Summary.of(found.messages().get(0)).calling()).isEqualTo("+4940456");
        assertThat(found.messages().get(1).route())
                .isEqualTo(new Route.Addresses("[2001:db8::1]:5070", "[2001:db8::2]:5080"));
    }

    @Test
    void mtp2WithCheckSequences() throws IOException {
        assertThat(agreed(
                                Encapsulations.checkedUnits(new Built()),
                                "-o",
                                "mtp2.capture_contains_frame_check_sequence:TRUE")
                        .lines())
                .containsExactly("1 IAM 1", "3 IAM 2");
    }

    private Found agreed(Built built, String... options) throws IOException {
        return agreed(Files.write(folder.resolve("built.pcapng"), built.octets().toByteArray()), options);
    }

    private static Found agreed(Path capture, String... options) throws IOException {
        Found found = Found.in(Octets.copyOf(Files.readAllBytes(capture)));
        assertThat(found.warnings()).isEmpty();
        assertThat(ours(found)).containsExactlyElementsOf(tsharks(capture, options));
        return found;
    }

    private static List<String> tsharks(Path capture, String... options) {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of("-Y", "isup || q931 || q2931 || bicc || sip", "-T", "fields"));
        FIELDS.forEach(field -> arguments.addAll(List.of("-e", field)));
        return Tshark.run(capture, arguments.toArray(String[]::new));
    }

    private static List<String> ours(Found found) {
        Map<Long, Map<String, String>> frames = new TreeMap<>();
        for (CapturedMessage message : found.messages()) {
            Map<String, String> frame = frames.computeIfAbsent(message.frame(), number -> new HashMap<>());
            frame.put("frame.number", Long.toString(message.frame()));
            Instant time = message.time();
            frame.put("frame.time_epoch", "%d.%09d".formatted(time.getEpochSecond(), time.getNano()));
            facts(message).forEach((field, value) -> {
                if (value != null) {
                    frame.merge(field, value.toString(), (before, next) -> before + "," + next);
                }
            });
        }
        return frames.values().stream()
                .map(frame -> FIELDS.stream()
                        .map(field -> frame.getOrDefault(field, ""))
                        .collect(Collectors.joining("\t")))
                .toList();
    }

    private static Map<String, Object> facts(CapturedMessage message) {
        Summary summary = Summary.of(message);
        int type = message.decode().wellFormed().orElseThrow().type().code();
        Map<String, Object> facts = new HashMap<>();
        if (message.route() instanceof Route.PointCodes codes) {
            facts.put("isup.message_type", type);
            facts.put(summary.protocol() + ".cic", summary.cic());
            facts.put("isup.called", summary.called());
            facts.put("isup.calling", summary.calling());
            facts.put("isup.cause_indicator", summary.cause());
            facts.put("mtp3.opc", codes.opc());
            facts.put("mtp3.dpc", codes.dpc());
        } else if (summary.protocol().equals("sip")) {
            boolean response = Character.isDigit(summary.message().charAt(0));
            facts.put(response ? "sip.Status-Code" : "sip.Method", response ? type : summary.message());
            facts.put("sip.r-uri.user", summary.called());
            facts.put("sip.reason_cause_q850", summary.cause());
        } else if (summary.protocol().equals("dss1")) {
            facts.put("q931.message_type", "0x%02x".formatted(type));
            facts.put("q931.called_party_number.digits", summary.called());
            facts.put("q931.calling_party_number.digits", summary.calling());
        } else {
            facts.put("q2931.message_type", "0x%02x".formatted(type));
            facts.put("q2931.cause.value", "0x%02x".formatted(summary.cause()));
        }
        return facts;
    }
}
