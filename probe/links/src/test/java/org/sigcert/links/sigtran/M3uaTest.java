package org.sigcert.links.sigtran;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.links.testing.Rig.hex;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.links.testing.End;
import org.sigcert.links.testing.Rig;

/** M3UA against messages written by hand from RFC 4666. */
class M3uaTest {
    private static final String ASPUP = "0100030100000008";
    private static final String ASPUP_ACK = "0100030400000008";
    private static final String ASPAC_ACK = "0100040300000008";
    private static final String DUNA = "01000201 00000010 00120008 ";

    private static Rig active(String options) {
        Rig rig = new Rig("m3ua+tcp://h:1?" + options, End.ISUP);
        rig.feed(ASPUP_ACK, ASPAC_ACK);
        assertThat(rig.end.take()).containsExactly("up");
        return rig;
    }

    private static String data(String label) {
        return "01000101 0000001c 02100014" + label + "01001000";
    }

    @Test
    void comesUpStepByStepAndRepeatsWhatIsNotAcknowledged() {
        Rig rig = new Rig("m3ua+tcp://h:1?rc=7&traffic-mode=loadshare", End.ISUP);
        assertThat(rig.pass(2000)).containsExactly(ASPUP);
        assertThat(rig.feed(ASPUP_ACK)).containsExactly(hex("01000401 00000018 000b0008 00000002 00060008 00000007"));
        assertThat(rig.link.status()).contains("no acknowledgement of our ASPAC");
        rig.link.send(0, End.RLC);
        assertThat(rig.pass(0)).isEmpty();
        rig.feed("01000001 00000010 000d0008 00010003", ASPAC_ACK);
        assertThat(rig.end.take()).containsExactly("0 RELEASED", "up");
    }

    @Test
    void convertsTheRoutingLabel() {
        Rig rig = active("rc=7&na=9");
        rig.link.send(0, End.RLC);
        assertThat(rig.pass(0))
                .containsExactly(hex("01000101 0000002c 02000008 00000009 00060008 00000007"
                        + " 02100014 00000002 00000001 05020001 01001000"));
        rig.feed(data("00000002 00000001 05020001"));
        assertThat(rig.end.take()).containsExactly("0 DELIVERED", "0 got " + End.RLC);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "00004002 00000001 05020001",
                "00000002 00004001 05020001",
                "00000002 00000001 15020001",
                "00000002 00000001 05060001",
                "00000002 00000001 05020401"
            })
    void goesDownRatherThanCutOrHideWhatDoesNotFit(String label) {
        Rig rig = active("");
        rig.feed(data(label));
        assertThat(rig.end.take()).singleElement().asString().startsWith("down: the far end sent unusable DATA");
    }

    @ParameterizedTest
    @CsvSource({
        "01000000 00000010 000c0008 00000015, option na",
        "01000001 00000010 000d0008 00020002, another ASP",
        "01000305 00000008, took our ASP down",
        "01000404 00000008, inactive",
        "01000101 00000010 00060008 00000008, routing context 8",
        "01000101 00000010 02000008 00000008, network appearance 8",
        "01000101 0000000c 02100040, not M3UA",
        "01000205 00000018 00120008 00000002 02040008 00020005, no user part 5"
    })
    void goesDownWheneverTrafficMayBeLost(String message, String cause) {
        Rig rig = active("rc=7&na=9&dpc=2");
        rig.feed(message);
        assertThat(rig.end.take()).singleElement().asString().startsWith("down").contains(cause);
        assertThat(rig.link.status()).contains(cause);
    }

    @Test
    void followsTheStateOfTheFarPointCodeOnly() {
        Rig rig = active("dpc=0-0-2");
        rig.feed(DUNA + "00000003");
        assertThat(rig.end.take()).isEmpty();
        rig.feed(DUNA + "02000000");
        assertThat(rig.end.take()).singleElement().asString().contains("point code 2 cannot be reached");
        assertThat(rig.pass(2000)).containsExactly(hex("01000203 00000010 00120008 00000002"));
        rig.feed("01000202 00000010 00120008 00000002");
        assertThat(rig.end.take()).containsExactly("up");
    }

    @Test
    void echoesHeartbeatsAndGivesUpOnAPeerThatDoesNot() {
        Rig rig = active("heartbeat=1");
        assertThat(rig.feed("01000303 00000010 00090007 aabbcc00"))
                .containsExactly(hex("01000306 00000010 00090007 aabbcc00"));
        assertThat(rig.pass(2999)).hasSize(2).allMatch(message -> message.startsWith("01000303"));
        rig.pass(1);
        assertThat(rig.end.take()).singleElement().asString().contains("does not answer heartbeats");
    }

    @Test
    void refusesWhatItDoesNotKnowAndStaysUp() {
        Rig rig = active("");
        assertThat(rig.feed("01000901 00000008", "01000309 00000008"))
                .containsExactly(
                        hex("01000000 00000010 000c0008 00000003"), hex("01000000 00000010 000c0008 00000004"));
        assertThat(rig.end.events).isEmpty();
    }

    @Test
    void theDoubleExchangeNeedsBothHalves() {
        Rig rig = new Rig("m3ua+tcp://h:1?role=ipsp&exchange=double&rc=1", End.ISUP);
        rig.feed(ASPUP_ACK, ASPAC_ACK, ASPUP);
        assertThat(rig.end.events).isEmpty();
        rig.feed("01000401 00000010 00060008 00000002");
        rig.link.send(0, End.RLC);
        assertThat(rig.pass(0)).singleElement().asString().contains("0006000800000002");
    }

    @Test
    void onlyAGatewayRefusesAnotherUserPartWithDupu() {
        String sccp = data("00000002 00000001 03020001");
        Rig gateway = new Rig("m3ua+tcp://h:1?listen=true", End.ISUP);
        gateway.feed(ASPUP, "0100040100000008");
        Rig asp = active("");

        assertThat(gateway.feed(sccp)).containsExactly(hex("01000205 00000018 00120008 00000001 02040008 00010003"));
        assertThat(asp.feed(sccp)).isEmpty();
        assertThat(gateway.end.events).containsExactly("up");
        assertThat(asp.end.events).isEmpty();
    }

    @Test
    void aGatewayTakesNoTrafficBeforeTheAspIsActive() {
        Rig rig = new Rig("m3ua+tcp://h:1?listen=true", End.ISUP);
        assertThat(rig.feed(ASPUP, data("00000002 00000001 05020001")))
                .containsExactly(
                        ASPUP_ACK,
                        hex("01000001 00000010 000d0008 00010002"),
                        hex("01000000 00000010 000c0008 00000006"));
        assertThat(rig.end.events).isEmpty();
    }
}
