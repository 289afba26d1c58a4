package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.cli.Campaigns.listening;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.message.Octets;

/** What an exchange does on its trunk besides calls is answered, and spoils no verdict. The octets are written by hand. */
class CircuitSupervisionTest {
    private static final Campaigns CAMPAIGNS = Campaigns.of("en300899-4");
    private static final String LABEL = "85 01800010";
    private static final int TYPE = 7;
    private static final int IAM = 0x01;
    private static final int RLC = 0x10;

    /** BLO, UBL, CGB, CGU, GRS and RSC, each with its acknowledgement. The groups have ten circuits. */
    private static final List<List<String>> ROUND = List.of(
            List.of("13", "15"),
            List.of("14", "16"),
            List.of("18 00 01 03 09 ff03", "1a 00 01 03 09 ff03"),
            List.of("19 00 01 03 09 ff03", "1b 00 01 03 09 ff03"),
            List.of("17 01 01 09", "29 01 03 09 0000"),
            List.of("12", "10 00"));

    private static final String UNDER_TEST = "0100";
    private static final String ANOTHER = "2000";

    private final Tap tap = new Tap("isup");
    private final Deque<Octets> awaited = new ArrayDeque<>();
    private int acknowledged;

    private void supervise(String circuit) {
        for (List<String> exchange : ROUND) {
            tap.send(Octets.hex(LABEL + circuit + exchange.get(0)));
            awaited.add(Octets.hex(circuit + exchange.get(1)));
        }
    }

    private boolean acknowledges(Octets message) {
        boolean next = message.from(5).equals(awaited.peek());
        if (next) {
            awaited.remove();
            acknowledged++;
        }
        return next;
    }

    private CampaignResult run(String layer) {
        tap.takes = tap.takes.or(this::acknowledges);
        return new Campaigns(CAMPAIGNS.suite(), tap.on(CAMPAIGNS.simulator()))
                .inVirtualTime(CAMPAIGNS.options().withAddress("trunk", listening(layer)));
    }

    private void duringEachCall(Runnable action) {
        tap.takes = message -> {
            if (message.at(TYPE) == IAM) {
                action.run();
            }
            return false;
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"m3ua+tcp", "m2pa+sctp", "mtp2+udp"})
    void atStartUp(String layer) {
        tap.onUp = () -> supervise(UNDER_TEST);

        assertThat(Campaigns.trouble(run(layer))).isEmpty();
        assertThat(acknowledged).isEqualTo(ROUND.size());
    }

    @Test
    void asSoonAsEachCallIsReleased() {
        tap.onSent = message -> {
            if (message.at(TYPE) == RLC) {
                supervise(UNDER_TEST);
            }
        };

        assertThat(Campaigns.trouble(run("m3ua+tcp"))).isEmpty();
        assertThat(acknowledged).isGreaterThanOrEqualTo(50 * ROUND.size());
    }

    @Test
    void ofOtherCircuitsDuringEachCall() {
        duringEachCall(() -> supervise(ANOTHER));

        assertThat(Campaigns.trouble(run("m3ua+tcp"))).isEmpty();
        assertThat(acknowledged).isEqualTo(57 * ROUND.size());
    }

    @Test
    void butOfTheCircuitInUseItPassesNothing() {
        duringEachCall(() -> supervise(UNDER_TEST));

        assertThat(Campaigns.ids(run("m3ua+tcp"), Verdict.INCONC)).hasSize(57);
    }

    @ParameterizedTest
    @ValueSource(strings = {"m3ua+tcp", "mtp2+udp"})
    void sccpMayShareTheLink(String layer) {
        Octets subsystemTest = Octets.hex("83 01800010 09 00 03 05 07 024201 024201 05 0306010000");
        tap.onSent = message -> tap.send(subsystemTest);

        assertThat(Campaigns.trouble(run(layer))).isEmpty();
    }
}
