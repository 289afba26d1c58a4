package org.sigcert.links.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pcap.Direction;
import org.sigcert.codecs.pcap.Packet;
import org.sigcert.codecs.pcap.PcapngWriter;
import org.sigcert.codecs.testing.Tshark;
import org.sigcert.links.Step;
import org.sigcert.links.testing.End;
import org.sigcert.links.testing.Pairing;
import org.sigcert.links.virtual.VirtualNetwork;

/** What {@link Link} and {@link LinkListener} promise, held against every layer in virtual time. */
class EveryLayerTest {
    private static final String PAIRINGS = "org.sigcert.links.testing.Pairing#all";
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private VirtualNetwork network = new VirtualNetwork();
    private End near;
    private End far;

    private void bringUp(Pairing pairing) {
        near = End.open(network, pairing.near(7), pairing.nearProfile());
        far = End.open(network, pairing.far(7), pairing.farProfile());
        awaitUp();
    }

    private void awaitUp() {
        assertThat(network.runUntil(() -> near.isUp() && far.isUp(), MINUTE))
                .as(() -> near.link().status() + " / " + far.link().status())
                .isTrue();
        far.onMessage((endpoint, message) -> far.link().send(endpoint, message));
        near.take();
        far.take();
    }

    @ParameterizedTest
    @MethodSource(PAIRINGS)
    void staysUpWhenIdleAndThenCarriesMessagesWithoutDelay(Pairing pairing) {
        bringUp(pairing);
        network.runFor(Duration.ofMinutes(5));
        near.link().send(0, pairing.message());
        assertThat(near.events).as("nothing is reported from within a call").isEmpty();
        network.runFor(MINUTE);
        assertThat(near.take()).containsExactly("0 DELIVERED", "0 got " + pairing.message());
        assertThat(near.link().steps()).allMatch(Step::ok);
    }

    @ParameterizedTest
    @MethodSource(PAIRINGS)
    void goesDownWithTheFarEndAndComesBackWithIt(Pairing pairing) {
        bringUp(pairing);
        far.link().close();
        near.link().send(0, pairing.message());
        assertThat(network.runUntil(() -> !near.isUp(), MINUTE)).isTrue();
        network.runFor(MINUTE);
        near.take();
        near.link().send(0, pairing.message());
        network.runFor(MINUTE);
        assertThat(near.take()).contains("0 RELEASED").doesNotContain("0 DELIVERED", "up");
        assertThat(far.events).as("a closed link says nothing").isEmpty();
        far = End.open(network, pairing.far(7), pairing.farProfile());
        awaitUp();
    }

    @ParameterizedTest
    @MethodSource(PAIRINGS)
    void aDeliveryThatANewerMessageOvertakesIsNotReported(Pairing pairing) {
        bringUp(pairing);
        near.link().send(0, pairing.message());
        near.link().send(0, pairing.answer());
        network.runFor(MINUTE);
        assertThat(near.events).containsOnlyOnce("0 DELIVERED");
    }

    static Stream<Pairing> overUdp() {
        return Pairing.all().stream().filter(pairing -> pairing.scheme().endsWith("udp"));
    }

    @ParameterizedTest
    @MethodSource("overUdp")
    void ownsUpToEveryDelayAndLossOnALossyNetwork(Pairing pairing) {
        int late = 0;
        int lost = 0;
        for (long seed = 1; seed <= 5; seed++) {
            network = new VirtualNetwork(seed, 0.04);
            bringUp(pairing);
            network.runFor(Duration.ofSeconds(5));
            near.take();
            for (int count = 0; count < 300; count++) {
                Octets message = pairing.message().concat(Octets.of(count >> 8, count));
                long sentAt = network.scheduler().nanos();
                near.link().send(0, message);
                network.runUntil(() -> !near.messages().isEmpty(), MINUTE);
                if (near.messages().isEmpty()) {
                    // Four datagrams lost in a row are more than LAPD can mend.
                    assertThat(near.take()).contains("0 ESTABLISHED");
                    lost++;
                    continue;
                }
                assertThat(near.messages()).containsExactly("0 got " + message);
                if (network.scheduler().nanos() - sentAt > Duration.ofMillis(5).toNanos()) {
                    assertThat(near.events)
                            .as("seed %d, message %d", seed, count)
                            .contains("0 DELAYED");
                    late++;
                }
                near.take();
            }
        }
        assertThat(late).isPositive();
        assertThat(lost).isLessThan(2);
    }

    @ParameterizedTest
    @MethodSource("overUdp")
    void keepsTheOrderOfABurstOnALossyNetwork(Pairing pairing) {
        network = new VirtualNetwork(11, 0.04);
        bringUp(pairing);
        network.runFor(Duration.ofSeconds(5));
        List<Octets> burst = IntStream.range(0, 200)
                .mapToObj(count -> pairing.message().concat(Octets.of(count)))
                .toList();
        burst.forEach(message -> near.link().send(0, message));
        network.runFor(Duration.ofMinutes(3));
        assertThat(near.messages())
                .containsExactlyElementsOf(
                        burst.stream().map(message -> "0 got " + message).toList());
    }

    @Test
    void tsharkReadsEveryFrame(@TempDir Path folder) throws IOException {
        Path capture = folder.resolve("links.pcapng");
        try (OutputStream out = Files.newOutputStream(capture)) {
            PcapngWriter writer = new PcapngWriter(out);
            for (Pairing pairing : Pairing.all()) {
                network = new VirtualNetwork();
                bringUp(pairing);
                near.link().send(0, pairing.message());
                network.runFor(Duration.ofSeconds(12));
                near.link().release(0);
                network.runFor(Duration.ofSeconds(1));
                for (End.Frame frame : near.frames) {
                    Direction direction = frame.inbound() ? Direction.INBOUND : Direction.OUTBOUND;
                    writer.write(new Packet(frame.dissector(), Instant.EPOCH, direction, frame.octets(), ""));
                }
            }
        }
        // Left to itself, Wireshark takes SAPI 0 in IUA for GSM's.
        String isdn = "iua.use_gsm_sapi_values:FALSE";
        assertThat(Tshark.run(capture, "-o", isdn, "-Y", "_ws.malformed || _ws.expert.severity == error"))
                .isEmpty();
        String called = "isup.called == \"5551234F\" || q931.called_party_number.digits == \"5551234\"";
        assertThat(Tshark.run(capture, "-o", isdn, "-Y", called))
                .hasSize(2 * Pairing.all().size());
    }
}
