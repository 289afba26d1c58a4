package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;
import static org.sigcert.cli.Campaigns.listening;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.catalog.plan.BenchJson;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.Verdict;

/** Over real sockets, a link that fails never counts against the equipment. */
@Execution(CONCURRENT)
class LinkLossTest {
    @TempDir
    Path folder;

    /** The cable is pulled when a message with this type at this offset first arrives. */
    @ParameterizedTest
    @CsvSource({
        "en300899-4, trunk,  isup, m3ua+tcp,  7, 0x01, TC315001,   TC315004",
        "en300899-4, trunk,  isup, mtp2+udp,  7, 0x01, TC315001,   TC315004",
        "en300899-4, access, dss1, iua+tcp,   3, 0x07, TC315001,   TC315004",
        "en300899-4, access, dss1, lapd+udp,  3, 0x07, TC315001,   TC315004",
        "en300443-3, uni,    dss2, sscop+udp, 5, 0x4d, L3BU_16_07, L3BU_16_08"
    })
    void aLinkLostInACaseGivesInconcAndComesBack(
            String suite, String link, String protocol, String layer, int offset, int type, String first, String second)
            throws IOException {
        Campaigns campaigns = Campaigns.of(suite);
        Tap tap = new Tap(protocol);
        AtomicBoolean pulled = new AtomicBoolean();
        tap.takes = message -> {
            boolean now = message.at(offset) == type && !pulled.getAndSet(true);
            if (now) {
                tap.cut(Duration.ofSeconds(1));
            }
            return now;
        };

        Cli run = new Campaigns(campaigns.suite(), tap.on(campaigns.simulator()))
                .overSockets(
                        campaigns.options().withAddress(link, listening(layer)),
                        folder,
                        "--only",
                        first,
                        "--only",
                        second);

        CampaignResult result = Campaigns.rejudged(folder.resolve("out")).result();
        assertThat(Campaigns.trouble(result).stream().filter(it -> it.startsWith(first)))
                .singleElement()
                .asString()
                .contains(" INCONC ", "link");
        assertThat(Campaigns.ids(result, Verdict.PASS)).as(run.out()).containsExactly(second);
        assertThat(run.exit()).isEqualTo(3);
    }

    @Test
    void aLinkThatNeverComesUpGivesError() throws IOException {
        Campaigns campaigns = Campaigns.of("en300899-4");
        campaigns.overSockets(campaigns.options(), folder, "--only", "nothing");
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (ServerSocket trunk = new ServerSocket(0, 50, loopback);
                DatagramSocket access = new DatagramSocket(0, loopback)) {
            Map<String, String> mute = Map.of(
                    "trunk", "m3ua+tcp://127.0.0.1:" + trunk.getLocalPort(),
                    "access", "lapd+udp://127.0.0.1:" + access.getLocalPort());
            Files.writeString(
                    folder.resolve("bench.json"),
                    BenchJson.write(new Bench(mute, Optional.empty(), Simulation.MINIMUM_SILENCE, 1, false)));

            Cli run = Cli.runIn(folder);

            assertThat(run.out())
                    .contains("trunk never came up", "ASPUP", "access never came up", "TEI")
                    .endsWith("INCOMPLETE: 57 ERROR, 3 NOT_SELECTED\n");
            assertThat(run.exit()).isEqualTo(3);
        }
    }
}
