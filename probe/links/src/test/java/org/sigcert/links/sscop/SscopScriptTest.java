package org.sigcert.links.sscop;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Indication;
import org.sigcert.links.LinkEnds;
import org.sigcert.links.Scheduler;
import org.sigcert.links.layer.LayerContext;
import org.sigcert.links.virtual.VirtualNetwork;

/** One end against PDUs written out by hand from Q.2110's figures. */
class SscopScriptTest implements LayerContext {
    private final VirtualNetwork clock = new VirtualNetwork();
    private final List<String> written = new ArrayList<>();
    private final List<String> told = new ArrayList<>();
    private final Sscop layer = new Sscop(
            this,
            new Timers(Duration.ofSeconds(1), Duration.ofSeconds(1), Duration.ofSeconds(2), Duration.ofSeconds(7)),
            true);

    @BeforeEach
    void connectWithCreditForTwo() {
        assertThat(answerTo("00000001 01000002")).containsExactly("0000000002000040");
        told.clear();
    }

    private List<String> answerTo(String pdu) {
        written.clear();
        layer.read(Octets.hex(pdu));
        return List.copyOf(written);
    }

    @Test
    void waitsForCredit() {
        written.clear();
        IntStream.of(0xa, 0xb, 0xc).forEach(it -> layer.send(0, Octets.of(it)));
        assertThat(written)
                .containsExactly("0a000000c8000000", "000000010a000001", "0b000000c8000001", "000000020a000002");

        assertThat(answerTo("00000002 00000002 0b000002")).isEmpty();
        assertThat(told).isEmpty();
        clock.runFor(Duration.ofMillis(1001));
        assertThat(written).containsExactly("000000030a000002");

        assertThat(answerTo("00000003 00000003 0b000002")).startsWith("0c000000c8000002");
        answerTo("00000004 00000009 0b000003");
        assertThat(told).containsExactly("DELIVERED");
    }

    @Test
    void listsEveryGap() {
        assertThat(answerTo("0a000000 c8000000")).isEmpty();
        assertThat(answerTo("0d000000 c8000003")).containsExactly("00000001" + "00000003" + "00000041" + "0c000001");
        assertThat(answerTo("00000007 0a000006"))
                .containsExactly(
                        "00000001" + "00000003" + "00000004" + "00000006" + "00000007" + "00000041" + "0b000001");
    }

    @ParameterizedTest
    @ValueSource(strings = {"00000000 00000040 0b000005", "00000009 00000040 0b000000", "00000001 0affffff"})
    void recoversWhenThePeerHasLostStep(String impossible) {
        assertThat(answerTo(impossible)).containsExactly("0000000109000040");
        answerTo("00000000 0f000002");
        assertThat(told).containsExactly("ESTABLISHED");
    }

    @Test
    void acknowledgesThePeersRecovery() {
        assertThat(answerTo("00000002 09000002")).containsExactly("000000000f000040");
        assertThat(told).containsExactly("ESTABLISHED");
    }

    @Test
    void aPeerThatStartsAfreshIsNotTakenForOneThatRepeats() {
        answerTo("0a000000 c8000000");
        answerTo("00000001 01000002");
        answerTo("0b000000 c8000000");
        assertThat(told).containsExactly("0a", "ESTABLISHED", "0b");
    }

    @Test
    void aRefusedConnectionIsReported() {
        answerTo("00000000 03000000");
        layer.send(0, Octets.of(1));
        answerTo("00000000 07000000");
        assertThat(told).containsExactly("RELEASED", "RELEASED");
    }

    @Test
    void numbersWrapAround() {
        assertThat(Numbers.near(0xfffffe, 1)).isEqualTo(0x1000001);
        assertThat(Numbers.near(0x1000001, 0xfffffe)).isEqualTo(0xfffffe);
    }

    @Test
    void stillWorksAfterRandomPdus() {
        Random random = new Random(2110);
        for (int i = 0; i < 20_000; i++) {
            byte[] pdu = new byte[random.nextInt(20) == 0 ? random.nextInt(9) : 4 * (2 + random.nextInt(4))];
            for (int at = 0; at < pdu.length; at++) {
                pdu[at] = (byte) (at == pdu.length - 4 ? random.nextInt(256) : at % 4 == 3 ? random.nextInt(4) : 0);
            }
            layer.read(Octets.copyOf(pdu));
            switch (random.nextInt(40)) {
                case 0 -> layer.establish(0);
                case 1 -> layer.release(0);
                case 2, 3 -> layer.send(0, Octets.of(i));
                default -> clock.runFor(Duration.ofMillis(20));
            }
        }
        clock.runFor(Duration.ofMinutes(1));
        told.clear();

        answerTo("000000f0 01000002");
        answerTo("0a000000 c8000000");
        assertThat(told).containsExactly("ESTABLISHED", "0a");
    }

    @Override
    public LinkEnds ends() {
        throw new AssertionError("SSCOP needs no address");
    }

    @Override
    public Scheduler scheduler() {
        return clock.scheduler();
    }

    @Override
    public void write(int stream, Octets pdu) {
        written.add(pdu.toString());
    }

    @Override
    public void restart(String cause) {
        told.add(cause);
    }

    @Override
    public void up() {}

    @Override
    public void down(String cause) {
        told.add(cause);
    }

    @Override
    public void received(int endpoint, Octets message) {
        told.add(message.toString());
    }

    @Override
    public void indicate(int endpoint, Indication indication) {
        told.add(indication.name());
    }
}
