package org.sigcert.links.sscop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sscop.SscopPdu;
import org.sigcert.codecs.sscop.SscopType;
import org.sigcert.links.virtual.VirtualNetwork;

/** Two of our ends against each other, in virtual time. */
class SscopTest {
    private final VirtualNetwork network = new VirtualNetwork();
    private final Party far = new Party(network, "listen=true");
    private final Party near = new Party(network, "poll=0.1");

    @BeforeEach
    void comesUp() {
        settle();
        assertThat(near.events).containsExactly("ESTABLISHED", "up");
        assertThat(far.events).containsExactly("ESTABLISHED", "up");
        near.events.clear();
        far.events.clear();
    }

    private void settle() {
        network.runFor(Duration.ofSeconds(1));
    }

    private void loseFirst(SscopType type) {
        AtomicBoolean lost = new AtomicBoolean();
        network.lose(it -> SscopPdu.decode(it).orElseThrow().type() == type && !lost.getAndSet(true));
    }

    @Test
    void deliveryIsReportedAfterOneRoundTrip() {
        near.link.send(0, Octets.of(1));
        network.runFor(Duration.ofMillis(3));

        assertThat(far.events).containsExactly("01");
        assertThat(near.events).containsExactly("DELIVERED");
    }

    @Test
    void anIdleLinkStaysUpAndQuiet() {
        network.runFor(Duration.ofMinutes(5));

        assertThat(near.events).isEmpty();
        assertThat(far.events).isEmpty();
    }

    @Test
    void onlyTheLostMessageIsSentAgainAndBothEndsKnow() {
        loseFirst(SscopType.SD);
        near.link.send(0, Octets.of(1));
        near.link.send(0, Octets.of(2));
        settle();

        assertThat(near.written(SscopType.SD)).extracting(SscopPdu::number).containsExactly(0, 1, 0);
        assertThat(far.events).startsWith("DELAYED").endsWith("01", "02");
        assertThat(near.events).containsExactly("DELAYED", "DELIVERED");
    }

    @Test
    void aResetDoesNotSwallowTheMessageBeforeIt() {
        loseFirst(SscopType.SD);
        near.link.send(0, Octets.of(1));
        near.link.establish(0);
        near.link.send(0, Octets.of(2));
        settle();

        assertThat(far.events).endsWith("01", "ESTABLISHED", "02");
        assertThat(near.events).containsExactly("DELAYED", "ESTABLISH_CONFIRMED", "DELIVERED");
    }

    @Test
    void aRepeatedResetIsIndicatedOnce() {
        loseFirst(SscopType.RSAK);
        near.link.establish(0);
        settle();

        assertThat(far.events).containsExactly("ESTABLISHED", "DELAYED");
        assertThat(near.events).containsExactly("DELAYED", "ESTABLISH_CONFIRMED");
    }

    @Test
    void resetsThatCrossConfirmEachOther() {
        near.link.establish(0);
        far.link.establish(0);
        settle();

        assertThat(far.events).containsExactly("ESTABLISH_CONFIRMED");
        assertThat(near.events).containsExactly("ESTABLISH_CONFIRMED");
    }

    @Test
    void aReleasedLinkStaysUpUntilEitherEndEstablishesIt() {
        near.link.release(0);
        network.runFor(Duration.ofMinutes(1));
        assertThat(near.events).containsExactly("RELEASE_CONFIRMED");
        assertThat(far.events).containsExactly("RELEASED");

        far.link.establish(0);
        settle();
        far.link.release(0);
        settle();
        near.link.send(0, Octets.of(1));
        settle();

        assertThat(near.events)
                .containsExactly("RELEASE_CONFIRMED", "ESTABLISHED", "RELEASED", "ESTABLISH_CONFIRMED", "DELIVERED");
        assertThat(far.events)
                .containsExactly("RELEASED", "ESTABLISH_CONFIRMED", "RELEASE_CONFIRMED", "ESTABLISHED", "01");
    }

    @Test
    void aSilentPeerTakesTheLinkDownUntilItAnswersAgain() {
        network.lose(it -> true);
        near.link.send(0, Octets.of(1));
        network.runFor(Duration.ofSeconds(20));
        assertThat(near.events).containsExactly("RELEASED", "down");
        assertThat(near.link.status()).contains("nothing answers BGN");

        network.lose(it -> false);
        network.runFor(Duration.ofSeconds(5));
        assertThat(near.up).isTrue();
        assertThat(far.up).isTrue();
    }

    @Test
    void aListenerTakesANewPeer() {
        near.link.send(0, Octets.of(1));
        settle();
        network.lose(it -> true);
        near.link.close();
        network.lose(it -> false);

        Party next = new Party(network, "poll=0.1");
        settle();
        next.link.send(0, Octets.of(2));
        settle();

        assertThat(far.events).containsExactly("01", "RELEASED", "down", "ESTABLISHED", "up", "02");
    }

    @Test
    void refusesTimersThatCannotWork() {
        assertThatThrownBy(() -> new Party(network, "noresponse=1")).hasMessageContaining("noresponse must be longer");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void messagesArriveOnceAndInOrderDespiteLoss(long seed) {
        VirtualNetwork lossy = new VirtualNetwork(seed, seed % 2 == 0 ? 0.05 : 0.25);
        Party listener = new Party(lossy, "listen=true");
        Party caller = new Party(lossy, "poll=0.02");
        assertThat(lossy.runUntil(() -> listener.up && caller.up, Duration.ofSeconds(30)))
                .isTrue();

        List<Octets> messages =
                IntStream.range(0, 500).mapToObj(i -> Octets.of(i >> 8, i, 3)).toList();
        messages.forEach(message -> caller.link.send(0, message));
        messages.forEach(message -> listener.link.send(0, message));
        lossy.runFor(Duration.ofMinutes(1));

        for (Party party : List.of(listener, caller)) {
            assertThat(party.received).isEqualTo(messages);
            assertThat(party.events)
                    .containsOnlyOnce("ESTABLISHED", "DELIVERED")
                    .contains("DELAYED");
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void eachResetAndReleaseIsIndicatedOnceDespiteLoss(long seed) {
        VirtualNetwork lossy = new VirtualNetwork(seed, 0.1);
        Party listener = new Party(lossy, "listen=true");
        Party caller = new Party(lossy, "cc=0.1");
        lossy.runFor(Duration.ofSeconds(5));
        listener.events.clear();

        List<String> expected = new ArrayList<>();
        for (int round = 0; round < 100; round++) {
            caller.link.establish(0);
            caller.link.send(0, Octets.of(1));
            caller.link.release(0);
            caller.link.send(0, Octets.of(2));
            expected.addAll(List.of("ESTABLISHED", "01", "RELEASED", "ESTABLISHED", "02"));
        }
        lossy.runFor(Duration.ofMinutes(2));

        assertThat(listener.events).filteredOn(it -> !it.equals("DELAYED")).isEqualTo(expected);
    }

    @Test
    void aPeerThatPollsQuicklyNeverLosesAMessageUnnoticedForASilenceWindow() {
        VirtualNetwork lossy = new VirtualNetwork(2110, 0.05);
        Party equipment = new Party(lossy, "listen=true&poll=0.02");
        Party probe = new Party(lossy, "poll=0.1");
        lossy.runFor(Duration.ofSeconds(5));

        for (int round = 0; round < 3000; round++) {
            probe.events.clear();
            equipment.link.send(0, Octets.of(1));
            lossy.runFor(Duration.ofMillis(2));
            String first = probe.events.contains("01") ? "01" : "DELAYED";
            lossy.runFor(Duration.ofMillis(198));
            assertThat(probe.events).startsWith(first).containsOnlyOnce("01");
        }
    }
}
