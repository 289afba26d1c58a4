package org.sigcert.links.sigtran;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.links.testing.Rig.hex;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.links.Link;
import org.sigcert.links.testing.End;
import org.sigcert.links.testing.Rig;
import org.sigcert.links.virtual.VirtualNetwork;

/** IUA against messages written by hand from RFC 4233. */
class IuaTest {
    /** Interface 3, SAPI 0, TEI 0. */
    private static final String HEADER = "00010008 00000003 00050008 00010000";

    private static String message(int type, String rest) {
        String body = hex(HEADER + rest);
        return String.format("010005%02x%08x%s", type, 8 + body.length() / 2, body);
    }

    private static Rig activeAsp() {
        Rig rig = new Rig("iua+tcp://h:1?interface=3&access=primary", End.terminals(1));
        assertThat(rig.feed("0100030400000008", "0100040300000008"))
                .containsExactly(hex("01000401 00000018 000b0008 00000001 00010008 00000003"), message(5, ""));
        return rig;
    }

    @Test
    void theAspIsUpOnlyOnceTheGatewayHasEstablished() {
        Rig rig = activeAsp();
        rig.feed(message(10, "000f0008 00000001"));
        assertThat(rig.end.events).isEmpty();
        assertThat(rig.link.status()).contains("the ASP is active", "the line is down");
        assertThat(rig.pass(2000)).containsExactly(message(5, ""));
        rig.feed(message(6, ""));
        assertThat(rig.end.take()).containsExactly("0 ESTABLISHED", "up");
    }

    @Test
    void theAspEstablishesBeforeItSends() {
        Rig rig = activeAsp();
        rig.feed(message(6, ""), message(10, "000f0008 00000003"));
        assertThat(rig.end.take()).endsWith("0 RELEASED");
        rig.link.send(0, End.ALERTING);
        assertThat(rig.pass(0)).containsExactly(message(5, ""));
        assertThat(rig.feed(message(6, ""))).containsExactly(message(1, "000e0008 08018101"));
        rig.feed(message(2, "000e0008 0801010f"));
        assertThat(rig.end.take()).containsExactly("0 ESTABLISH_CONFIRMED", "0 DELIVERED", "0 got 0801010f");
    }

    @Test
    void aSilentGatewayTakesTheLinkDown() {
        Rig rig = activeAsp();
        rig.feed(message(6, ""));
        rig.end.take();
        rig.link.establish(0);
        rig.pass(8000);
        assertThat(rig.end.take())
                .hasSize(2)
                .startsWith("0 RELEASED")
                .last()
                .asString()
                .startsWith("down");
    }

    @Test
    void theGatewayConfirmsRequestsAndReportsItsTeis() {
        Rig rig = new Rig("iua+tcp://h:1?listen=true&access=primary", End.NETWORK);
        rig.feed("0100030100000008", "01000401 00000010 00010008 00000003");
        assertThat(rig.feed(message(5, ""), "01000002 00000018" + HEADER, message(8, "000f0008 00000000")))
                .containsExactly(
                        message(6, ""), hex("01000003 00000020" + HEADER + "00100008 00000000"), message(9, ""));
        assertThat(rig.end.take()).containsExactly("up", "0 ESTABLISHED", "0 RELEASED");
    }

    @ParameterizedTest
    @CsvSource({"asp, sg", "sg, asp"})
    void severalTerminalsShareABroadcast(String userRole, String networkRole) {
        VirtualNetwork network = new VirtualNetwork();
        End exchange = End.open(network, "iua+tcp://h:1?listen=true&role=" + networkRole, End.NETWORK);
        End user = End.open(network, "iua+tcp://h:1?role=" + userRole, End.terminals(2));
        network.runFor(Duration.ofSeconds(1));
        exchange.link().send(Link.BROADCAST, End.SETUP);
        user.link().send(1, End.ALERTING);
        network.runFor(Duration.ofSeconds(1));
        assertThat(user.messages()).containsExactly("-1 got " + End.SETUP);
        assertThat(exchange.messages()).containsExactly("65 got " + End.ALERTING);
    }
}
