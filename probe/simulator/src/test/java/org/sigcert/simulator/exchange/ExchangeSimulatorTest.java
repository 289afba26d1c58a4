package org.sigcert.simulator.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.codecs.testing.Outside;
import org.sigcert.links.virtual.VirtualNetwork;
import org.sigcert.simulator.Options;
import org.sigcert.simulator.Simulator;
import org.sigcert.simulator.Simulators;

class ExchangeSimulatorTest {
    private final Simulator simulator = Simulators.find("en300899-4").orElseThrow();
    private final Options defaults = Options.defaults(simulator);
    private final VirtualNetwork network = new VirtualNetwork();

    @Test
    void listsWhatItKnowsWhenANameIsUnknown() {
        assertThatThrownBy(() -> simulator.start(network, defaults.withMode("fast")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("\"fast\"", "no-auto-acm, auto-acm, restart");
        assertThatThrownBy(() -> simulator.start(network, defaults.withFault("fire")))
                .hasMessageContainingAll("\"fire\"", "mute", "no-anm");
        assertThatThrownBy(() -> simulator.start(network, defaults.withAddress("uni", "x")))
                .hasMessageContainingAll("\"uni\"", "trunk, access");
    }

    @Test
    void tellsTheProbeTheOtherEndOfEachLink() {
        Options options = defaults.withAddress("trunk", "m3ua+tcp://127.0.0.1:2905")
                .withAddress("access", "lapd+udp://127.0.0.1:4001?listen=true");
        assertThat(links(options))
                .isCompletedWithValue(Map.of(
                        "trunk", "m3ua+tcp://127.0.0.1:2905?listen=true", "access", "lapd+udp://127.0.0.1:4001"));
    }

    @Test
    void namesALinkThatCannotBeOpened() {
        assertThatThrownBy(links(defaults.withAddress("trunk", "pigeon"))::join)
                .hasMessageContaining("link trunk at pigeon");
        Options fixed = defaults.withAddress("access", "lapd+udp://127.0.0.1:4001?listen=true");
        assertThat(links(fixed)).isCompleted();
        assertThatThrownBy(links(fixed)::join).hasMessageContaining("link access");
    }

    @Test
    void saysNothingOnceClosed() {
        Peers peers = new Peers();
        assertThat(peers.isup(Peers.IAM)).isEqualTo("all SETUP B1");
        peers.equipment.close();
        assertThat(peers.waitSeconds(10)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"no-auto-acm, false, false", "auto-acm, true, false", "restart, false, true"})
    void declaresItsModeAndANumberThatReachesTheAccess(String mode, boolean autoAcm, boolean restart)
            throws IOException {
        Peers peers = new Peers(mode);
        JsonNode pixit =
                new ObjectMapper().readTree(peers.equipment.answersJson()).get("pixit");
        assertThat(pixit.get("PXP_AUTO_ACM").booleanValue()).isEqualTo(autoAcm);
        assertThat(pixit.get("PX_WAIT_RESTART").booleanValue()).isEqualTo(restart);
        String called = pixit.get("PXP_CDPNL_ST_S").asText()
                + pixit.get("PXP_CDPNV_ST_S").asText();
        int cic = Integer.parseInt(pixit.get("PXP_CIC_S").asText(), 2);
        assertThat(peers.isup(cic, "01 00 2001 0a" + pixit.get("PXP_TMR").asText() + "02 00" + called))
                .endsWith("all SETUP B1");
    }

    @Test
    void declaresEveryParameterOfTheStandard() throws IOException {
        List<String> parameters = Files.readAllLines(Outside.sharedFile("inventory/en300899-4.parameters.txt"));
        JsonNode answers =
                new ObjectMapper().readTree(simulator.start(network, defaults).answersJson());
        assertThat(Stream.of("pics", "pixit")
                        .flatMap(it -> answers.get(it).propertyStream())
                        .map(Map.Entry::getKey))
                .containsExactlyInAnyOrderElementsOf(parameters);
    }

    private CompletableFuture<Map<String, String>> links(Options options) {
        CompletableFuture<Map<String, String>> links =
                simulator.start(network, options).links();
        assertThat(network.runUntil(links::isDone, Duration.ofSeconds(1))).isTrue();
        return links;
    }
}
