package org.sigcert.simulator.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.simulator.exchange.Peers.A;
import static org.sigcert.simulator.exchange.Peers.ALERTING;
import static org.sigcert.simulator.exchange.Peers.B;
import static org.sigcert.simulator.exchange.Peers.CONNECT;
import static org.sigcert.simulator.exchange.Peers.IAM;
import static org.sigcert.simulator.exchange.Peers.PROCEEDING;
import static org.sigcert.simulator.exchange.Peers.REL;
import static org.sigcert.simulator.exchange.Peers.RELEASE;
import static org.sigcert.simulator.exchange.Peers.RELEASE_COMPLETE;
import static org.sigcert.simulator.exchange.Peers.RLC;
import static org.sigcert.simulator.exchange.Peers.cause;
import static org.sigcert.simulator.exchange.Peers.disconnect;
import static org.sigcert.simulator.exchange.Peers.progress;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.codecs.message.Octets;

class RecoveryTest {
    private final Peers peers = new Peers();

    @Test
    void discardsIsupThatIsNotForItOrIsBroken() {
        assertThat(peers.mtp("85 03400010 0100" + IAM)).isEmpty();
        assertThat(peers.mtp("85 02c00010 0100" + IAM)).isEmpty();
        assertThat(peers.mtp("05 02400010 0100" + IAM)).isEmpty();
        assertThat(peers.isup(99, IAM) + peers.isup("01 00 20")).isEmpty();
        assertThat(peers.isup(IAM)).isEqualTo("all SETUP B1");
    }

    @Test
    void answersUnexpectedIsupOnAnIdleCircuit() {
        assertThat(peers.isup(REL)).isEqualTo("RLC");
        assertThat(peers.isup(RLC)).isEmpty();
        assertThat(peers.isup("ee 00")).isEqualTo("CFN cause=97");
        assertThat(peers.isup("09 00")).isEqualTo("RSC");
    }

    @ParameterizedTest
    @CsvSource({"12, RLC", "17 01 01 09, GRA"})
    void aResetClearsTheCall(String reset, String answer) {
        assertThat(peers.answered().isup(reset)).isEqualTo(answer + "; A DISCONNECT cause=41");
    }

    @Test
    void repeatsAnUnansweredRelAndThenResets() {
        peers.answered().reply(A, RELEASE + cause(16));
        assertThat(peers.waitSeconds(15)).isEqualTo("REL cause=16");
        assertThat(peers.waitSeconds(286)).endsWith("RSC");
    }

    @Test
    void freesTheChannelOfATerminalThatIgnoresClearing() {
        peers.answered().isup(REL);
        assertThat(peers.waitSeconds(30)).isEqualTo("A RELEASE cause=16");
        assertThat(peers.waitSeconds(8)).isEqualTo("A RELEASE cause=16");
        assertThat(peers.isup(IAM)).isEqualTo("all SETUP B1");
    }

    @Test
    void reportsEachTerminalsOwnStateAndErrors() {
        peers.isup(IAM);
        peers.reply(A, ALERTING);
        assertThat(peers.reply(B, PROCEEDING + "18018a")).isEqualTo("B RELEASE cause=6");
        assertThat(peers.reply(A, "75")).isEqualTo("A STATUS cause=30 state=7");
        assertThat(peers.reply(B, "75")).isEqualTo("B STATUS cause=30 state=19");
        assertThat(peers.reply(A, PROCEEDING)).isEqualTo("A STATUS cause=101 state=7");
        assertThat(peers.reply(A, "03")).isEqualTo("A STATUS cause=96 state=7");
        assertThat(peers.reply(A, "03 1e0180")).isEqualTo("A STATUS cause=100 state=7");
        assertThat(peers.reply(A, "7f")).isEqualTo("A STATUS cause=97 state=7");
        assertThat(peers.reply(A, "45")).isEqualTo("A RELEASE cause=96");
    }

    @Test
    void answersMessagesWithoutACall() {
        assertThat(peers.dss1(A, 0x89, RELEASE)).isEqualTo("A RELEASE COMPLETE cause=81");
        assertThat(peers.dss1(A, 0x89, RELEASE_COMPLETE)).isEmpty();
        assertThat(peers.dss1(A, 0x89, "75")).isEqualTo("A STATUS cause=30 state=0");
        assertThat(peers.dss1(A, 0x89, "7d" + cause(30) + "14010a")).isEqualTo("A RELEASE COMPLETE cause=101");
        assertThat(peers.dss1(A, 0, ALERTING)).isEqualTo("A STATUS cause=81 state=0");
    }

    @Test
    void aRestartClearsOnlyWhatItNames() {
        peers.answered();
        assertThat(peers.dss1(B, 0, "46 790187")).isEqualTo("B RESTART ACKNOWLEDGE");
        assertThat(peers.dss1(A, 0, "46 18018a 790180")).isEqualTo("A RESTART ACKNOWLEDGE B2");
        assertThat(peers.dss1(A, 0, "46 180189 790180")).isEqualTo("REL cause=41; A RESTART ACKNOWLEDGE B1");
    }

    @ParameterizedTest
    @CsvSource({"restart, B RESTART", "no-auto-acm, ''"})
    void restartsAfterReestablishmentOnlyInRestartMode(String mode, String expected) {
        Peers other = new Peers(mode);
        other.access.release(B);
        other.settle();
        other.access.establish(B);
        assertThat(other.settle()).isEqualTo(expected);
        assertThat(other.dss1(B, 0x80, "4e 790186") + other.waitSeconds(200)).isEmpty();
    }

    @Test
    void anActiveCallOutlivesAShortLossOfItsDataLink() {
        peers.answered().access.release(A);
        assertThat(peers.waitSeconds(20)).isEqualTo("A STATUS cause=31 state=10");
    }

    @Test
    void clearsTheCallWhenTheTerminalIsGoneForGood() {
        peers.answered().access.close();
        assertThat(peers.waitSeconds(40)).startsWith("REL cause=27");
    }

    @Test
    void clearsTheCallWhenTheTrunkIsLost() {
        peers.answered().trunk.close();
        assertThat(peers.settle()).isEqualTo("A DISCONNECT cause=41");
    }

    @Test
    void survivesMangledMessagesAndThenServesACall() {
        Random random = new Random(1);
        List<String> isup = List.of(IAM, REL, RLC, "06 1414 01 0304 1e028081 00", "09 00", "2c 01 00", "17 01 01 03");
        List<String> dss1 = List.of(
                PROCEEDING + progress(1),
                ALERTING,
                CONNECT + "7c028890",
                disconnect(16),
                RELEASE,
                "05 04038090a3 180181 7004 81 313233 7d029181 a1",
                "7d 0802809e 140100",
                "46 180189 790180");
        for (int i = 0; i < 3000; i++) {
            peers.isup(1 + random.nextInt(2), mangle(random, isup));
            peers.reply(random.nextInt(2), mangle(random, dss1));
            peers.dss1(random.nextInt(2), random.nextInt(3), mangle(random, dss1));
        }
        // A call that is still being dialled would seize a circuit after the reset.
        peers.waitSeconds(20);
        peers.isup("17 01 01 1e");
        peers.waitSeconds(100);
        assertThat(peers.isup(1, IAM) + peers.isup(2, IAM)).isEqualTo("all SETUP B1" + "all SETUP B2");
    }

    private static String mangle(Random random, List<String> messages) {
        byte[] octets =
                Octets.hex(messages.get(random.nextInt(messages.size()))).toByteArray();
        if (random.nextBoolean()) {
            octets[random.nextInt(octets.length)] ^= (byte) (1 << random.nextInt(8));
        }
        return Octets.copyOf(octets).toString();
    }
}
