package org.sigcert.simulator.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.simulator.exchange.Peers.A;
import static org.sigcert.simulator.exchange.Peers.B;
import static org.sigcert.simulator.exchange.Peers.IAM;
import static org.sigcert.simulator.exchange.Peers.RELEASE_COMPLETE;
import static org.sigcert.simulator.exchange.Peers.RLC;
import static org.sigcert.simulator.exchange.Peers.disconnect;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sigcert.codecs.message.Octets;

class OutgoingCallTest {
    private static final String SPEECH = "05 04038090a3";
    private static final String SETUP = SPEECH + "7004 81 313233 a1";

    private final Peers peers = new Peers();

    @Test
    void isSetUpAnsweredAndCleared() {
        assertThat(peers.dss1(A, 5, SETUP)).isEqualTo("IAM cic=2; A CALL PROCEEDING B1");
        assertThat(peers.octets)
                .contains(Octets.hex(
                        "85 01800020 0200 01 00 2001 0a 00 02 06 04 0310 21f3 1d03 8090a3 0a07 0313 0252551000 00"));
        assertThat(peers.isup(2, "06 1004 00")).isEqualTo("A PROGRESS pi=2");
        assertThat(peers.isup(2, "2c 01 00")).isEqualTo("A ALERTING");
        assertThat(peers.isup(2, "09 00")).isEqualTo("A CONNECT");
        assertThat(peers.dss1(A, 5, "0f") + peers.waitSeconds(200)).isEmpty();
        assertThat(peers.dss1(A, 5, disconnect(16))).isEqualTo("REL cic=2 cause=16; A RELEASE");
        assertThat(peers.dss1(A, 5, RELEASE_COMPLETE) + peers.isup(2, RLC)).isEmpty();
        assertThat(peers.dss1(A, 5, SETUP)).isEqualTo("IAM cic=2; A CALL PROCEEDING B1");
    }

    @Test
    void collectsDigitsInOverlap() {
        assertThat(peers.dss1(A, 5, SPEECH)).isEqualTo("A SETUP ACKNOWLEDGE B1");
        assertThat(peers.dss1(A, 5, "7b 7003 81 3132")).isEmpty();
        assertThat(peers.waitSeconds(10)).isEqualTo("IAM cic=2; A CALL PROCEEDING");
        assertThat(peers.waitSeconds(20)).isEqualTo("REL cic=2 cause=102; A DISCONNECT cause=102");
    }

    @Test
    void refusesWhatItCannotServe() {
        assertThat(peers.dss1(A, 1, "05 a1")).isEqualTo("A RELEASE COMPLETE cause=96");
        assertThat(peers.dss1(A, 1, "05 04029890 7002 8131 a1")).isEqualTo("A RELEASE COMPLETE cause=65");
        assertThat(peers.dss1(A, 1, SPEECH + "7002 8178 a1")).isEqualTo("A RELEASE COMPLETE cause=28");
        assertThat(peers.dss1(A, 1, SPEECH + "180189")).isEqualTo("A SETUP ACKNOWLEDGE B1");
        assertThat(peers.dss1(B, 1, SPEECH + "180189")).isEqualTo("B RELEASE COMPLETE cause=44");
        assertThat(peers.dss1(B, 1, SPEECH + "180181")).isEqualTo("B SETUP ACKNOWLEDGE B2");
        assertThat(peers.dss1(B, 2, SETUP)).isEqualTo("B RELEASE COMPLETE cause=34");
    }

    @Test
    void avoidsBlockedCircuits() {
        assertThat(peers.isup(2, "13")).isEqualTo("BLA cic=2");
        assertThat(peers.dss1(A, 5, SETUP)).startsWith("IAM cic=4;");
        assertThat(peers.isup(2, "14")).isEqualTo("UBA cic=2");
        assertThat(peers.isup(4, "13")).isEqualTo("BLA cic=4; REL cic=4 cause=41; IAM cic=2");
    }

    @Test
    void winsADualSeizureOnAnEvenCircuitAndLosesOnAnOddOne() {
        peers.dss1(A, 5, SETUP);
        assertThat(peers.isup(2, IAM)).isEmpty();

        Peers other = new Peers();
        IntStream.rangeClosed(1, 15).forEach(it -> other.isup(2 * it, "13"));
        assertThat(other.dss1(A, 5, SETUP)).startsWith("IAM;");
        assertThat(other.isup(IAM)).isEqualTo("IAM cic=3; all SETUP B2");
    }
}
