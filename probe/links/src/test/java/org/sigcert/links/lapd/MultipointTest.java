package org.sigcert.links.lapd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.links.testing.Rig.hex;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Link;
import org.sigcert.links.testing.End;
import org.sigcert.links.testing.Rig;
import org.sigcert.links.virtual.VirtualNetwork;

class MultipointTest {
    private static final String ADDRESS = "lapd+udp://127.0.0.1:4001";
    private static final Duration SECOND = Duration.ofSeconds(1);

    private final VirtualNetwork network = new VirtualNetwork();
    private final End exchange = End.open(network, ADDRESS + "?listen=true", End.NETWORK);

    private End terminals(String options) {
        End end = End.open(network, ADDRESS + options, End.terminals(2));
        assertThat(network.runUntil(end::isUp, Duration.ofMinutes(1))).isTrue();
        return end;
    }

    @Test
    void givesEachTerminalItsOwnDataLinkAndReportsABroadcastOnce() {
        End user = terminals("");
        assertThat(user.take()).containsExactly("0 ESTABLISHED", "1 ESTABLISHED", "up");
        exchange.take();
        exchange.link().send(Link.BROADCAST, End.SETUP);
        user.link().send(1, End.ALERTING);
        network.runFor(SECOND);
        assertThat(user.take()).containsExactly("-1 got " + End.SETUP, "1 DELIVERED");
        assertThat(exchange.take()).containsExactly("-1 DELIVERED", "65 got " + End.ALERTING);
    }

    @Test
    void takesFixedTeis() {
        terminals("?tei=5,9").link().send(1, End.ALERTING);
        network.runFor(SECOND);
        assertThat(exchange.messages()).containsExactly("9 got " + End.ALERTING);
    }

    @Test
    void isNotUpWhileOneTerminalIsUnanswered() {
        network.lose(Octets.hex("008373")::equals);
        End user = End.open(network, ADDRESS, End.terminals(2));
        network.runFor(Duration.ofSeconds(3));
        assertThat(user.take()).containsExactly("0 ESTABLISHED");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "?local=127.0.0.1:5000"})
    void neverRunsOutOfTeisAsProbesComeAndGo(String options) {
        for (int probe = 0; probe < 100; probe++) {
            End user = terminals(options);
            user.link().send(0, End.ALERTING);
            network.runFor(Duration.ofMillis(10));
            assertThat(exchange.take()).anyMatch(event -> event.endsWith("got " + End.ALERTING));
            user.link().close();
        }
    }

    @Test
    void bothSidesNoticeACutAndRecoverFromIt() {
        End user = terminals("");
        network.lose(datagram -> true);
        network.runFor(Duration.ofSeconds(30));
        assertThat(user.take()).contains("0 RELEASED", "1 RELEASED");
        assertThat(List.of(user.isUp(), exchange.isUp())).containsOnly(false);
        assertThat(user.link().status()).contains("no TEI was assigned");
        network.lose(datagram -> false);
        assertThat(network.runUntil(() -> user.isUp() && exchange.isUp(), Duration.ofSeconds(5)))
                .isTrue();
    }

    @Test
    void theNetworkSideCanBeTheOneThatConnects() {
        End user = End.open(network, "lapd+udp://127.0.0.1:4002?listen=true", End.terminals(1));
        End probe = End.open(network, "lapd+udp://127.0.0.1:4002", End.NETWORK);
        assertThat(network.runUntil(() -> user.isUp() && probe.isUp(), SECOND)).isTrue();
    }

    @Test
    void aTerminalAnswersACheckAndObeysARemoval() {
        Rig rig = new Rig(ADDRESS, End.terminals(1));
        String reference = rig.pass(2000).get(0).substring(8, 12);
        assertThat(rig.feed("feff030f" + reference + "0281")).containsExactly("00817f");
        rig.feed("008173");
        assertThat(rig.feed("feff030f000004ff")).singleElement().asString().matches("fcff030f....0581");
        rig.end.take();
        rig.feed("feff030f000006ff");
        assertThat(rig.end.take()).containsExactly("0 RELEASED", "down: the network removed TEI 64");
        assertThat(rig.pass(1000)).singleElement().asString().matches("fcff030f....01ff");
    }

    @Test
    void theNetworkRemovesATeiThatTwoTerminalsHold() {
        Rig rig = new Rig(ADDRESS + "?listen=true", End.NETWORK);
        assertThat(rig.feed("fcff030f 1234 01ff")).containsExactly("feff030f12340281");
        assertThat(rig.feed("fcff030f 0000 0781")).containsExactly(hex("feff030f 0000 0481"));
        rig.feed("fcff030f 1111 0581", "fcff030f 2222 0581");
        assertThat(rig.pass(1000)).containsOnly(hex("feff030f 0000 0681"));
    }
}
