package org.sigcert.links.lapd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.links.testing.Rig.hex;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.testing.End;
import org.sigcert.links.testing.Rig;

/** The user side of a point-to-point access, against frames written by hand from Q.921. */
class LapdProcedureTest {
    private static final String SABME = "00017f";
    private static final String UA = "000173";

    private final Rig rig = new Rig("lapd+udp://h:1?access=primary&window=2", End.terminals(1));

    private void establish() {
        rig.feed(UA);
        assertThat(rig.end.take()).containsExactly("0 ESTABLISHED", "up");
    }

    private void send(String... messages) {
        Stream.of(messages).forEach(message -> rig.link.send(0, Octets.hex(message)));
    }

    @Test
    void neverComesUpWithoutAnAnswer() {
        assertThat(rig.pass(3999)).containsExactly(SABME, SABME, SABME);
        rig.pass(60_000);
        assertThat(rig.end.events).isEmpty();
        assertThat(rig.link.status()).contains("no answer to SABME", "nothing at all has come back");
    }

    @Test
    void keepsToTheWindowAndReportsDeliveryOnlyAtTheLastAcknowledgement() {
        establish();
        send("a1", "a2", "a3");
        assertThat(rig.pass(0)).containsExactly(hex("0001 0000 a1"), hex("0001 0200 a2"));
        assertThat(rig.feed("0001 0104")).containsExactly(hex("0001 0400 a3"));
        assertThat(rig.end.take()).isEmpty();
        rig.feed("0001 0106");
        assertThat(rig.end.take()).containsExactly("0 DELIVERED");
    }

    @Test
    void sendsAgainAfterReject() {
        establish();
        send("a1", "a2");
        rig.pass(0);
        assertThat(rig.feed("0001 0902")).containsExactly(hex("0001 0200 a2"));
        assertThat(rig.end.take()).containsExactly("0 DELAYED");
    }

    @Test
    void rejectsAGapOnceAndMarksWhatFillsItAsLate() {
        establish();
        assertThat(rig.feed("0201 0200 b2", "0201 0400 b3")).containsExactly(hex("0201 0900"));
        assertThat(rig.end.take()).containsExactly("0 DELAYED");
        assertThat(rig.feed("0201 0000 b1")).containsExactly(hex("0201 0102"));
        assertThat(rig.end.take()).containsExactly("0 DELAYED", "0 got b1");
    }

    @Test
    void takesAMessageJustAfterAPollForLateButNotOneLongAfter() {
        establish();
        assertThat(rig.feed("0201 0101")).containsExactly(hex("0201 0101"));
        rig.feed("0201 0000 b1");
        rig.pass(600);
        rig.feed("0201 0200 b2");
        assertThat(rig.end.take()).containsExactly("0 DELAYED", "0 got b1", "0 got b2");
    }

    @Test
    void holdsMessagesWhileTheFarEndIsBusy() {
        establish();
        rig.feed("0001 0500");
        send("a1");
        assertThat(rig.pass(1000)).containsExactly(hex("0001 0101"));
        assertThat(rig.feed("0001 0501")).isEmpty();
        assertThat(rig.feed("0001 0100")).containsExactly(hex("0001 0000 a1"));
        assertThat(rig.end.take()).containsExactly("0 DELAYED");
    }

    @Test
    void givesUpOnASilentFarEndAndComesBack() {
        establish();
        send("a1");
        String again = hex("0001 0001 a1");
        assertThat(rig.pass(7999))
                .containsExactly(hex("0001 0000 a1"), again, again, again, SABME, SABME, SABME, SABME);
        rig.pass(1);
        assertThat(rig.end.take())
                .doesNotContain("0 DELIVERED")
                .endsWith("0 RELEASED", "down: the far end has stopped answering at layer 2");
        assertThat(rig.pass(1000)).containsExactly(SABME);
        establish();
    }

    @Test
    void pollsAnIdleLink() {
        establish();
        assertThat(rig.pass(5000)).containsExactly(hex("0001 0101"));
        rig.feed("0001 0101");
        assertThat(rig.pass(4999)).isEmpty();
        assertThat(rig.end.events).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0001 010a", "0001 0f", "0001 87 0000000001"})
    void resetsAfterAWrongNrAnUnaskedDmOrFrmr(String frame) {
        establish();
        assertThat(rig.feed(frame)).containsExactly(SABME);
        rig.feed(UA);
        assertThat(rig.end.take()).containsExactly("0 ESTABLISHED");
    }

    @Test
    void tellsWhatWasAskedForFromWhatWasNot() {
        establish();
        rig.link.establish(0);
        rig.feed(UA, "02017f", "020153");
        send("a1");
        rig.feed(UA, "0001 0102");
        rig.link.release(0);
        rig.feed(UA);
        rig.link.establish(0);
        rig.feed("00011f");
        assertThat(rig.end.take())
                .containsExactly(
                        "0 ESTABLISH_CONFIRMED",
                        "0 ESTABLISHED",
                        "0 RELEASED",
                        "0 ESTABLISH_CONFIRMED",
                        "0 DELIVERED",
                        "0 RELEASE_CONFIRMED",
                        "0 RELEASED");
    }

    @Test
    void admitsALossEvenInAResetThatWasAskedFor() {
        establish();
        send("a1");
        rig.link.establish(0);
        rig.feed(UA);
        assertThat(rig.end.take()).containsExactly("0 ESTABLISHED", "0 ESTABLISH_CONFIRMED");
    }

    @Test
    void boundsWhatWaitsForABusyFarEnd() {
        establish();
        rig.feed("0001 0500");
        IntStream.range(0, 257).forEach(count -> send("a1"));
        assertThat(rig.pass(0)).containsExactly("000153");
        assertThat(rig.end.take()).containsExactly("0 RELEASED");
    }

    @Test
    void appendsTheCheckSequenceOfHdlc() {
        Rig gateway = new Rig("lapd+udp://h:1?access=primary&fcs=true", End.terminals(1));
        assertThat(gateway.pass(1000)).containsExactly(SABME + "6454");
        gateway.feed(UA + "0000");
        assertThat(gateway.end.isUp()).isTrue();
        assertThat(gateway.end.frames).last().isEqualTo(new End.Frame(true, "lapd", Octets.hex(UA)));
    }

    @ParameterizedTest
    @CsvSource({"0001730000, option fcs", "00017f, also plays the user side", "02037f, uses TEI 1", "00011f, refuses"})
    void namesTheLikelyCause(String frame, String cause) {
        rig.feed(frame);
        assertThat(rig.link.status()).contains(cause);
    }
}
