package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sigcert.cli.Campaigns.listening;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.testing.Outside;
import org.sigcert.links.testing.OsmoStp;
import org.sigcert.links.testing.RealNetwork;
import org.sigcert.links.testing.UserModeLinux;
import org.sigcert.simulator.Equipment;
import org.sigcert.simulator.Options;

/** EN 300 899-4 over kernel SCTP, in one guest of user-mode Linux. The exchange is the simulated one. */
class OverSctpTest {
    /** Silence, progress, answer and clearing, from both start states. */
    private static final List<String> CASES = List.of(
            "TC314001", "TC314002_01", "TC314008_01", "TC314014", "TC314020_02", "TC315001", "TC315006", "TC316005");

    @Test
    void casesPassThroughOsmoStpAndOverM2paAndIua(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
            throws Exception {
        Outside.program("osmo-stp");
        UserModeLinux.run(Guest.class, folder);
    }

    public static final class Guest implements UserModeLinux.Guest {
        private static final int PROBE = 1;
        private static final int EXCHANGE = 2;

        private final Campaigns campaigns = Campaigns.of("en300899-4");
        private final RealNetwork real = new RealNetwork();

        @Override
        public void run(Path folder) throws Exception {
            OsmoStp stp = OsmoStp.start(folder, PROBE, EXCHANGE);
            Options behindStp = campaigns.options().withAddress("trunk", stp.address(EXCHANGE));
            // The audit keeps the probe waiting until the transfer point can reach the exchange.
            passes(own -> new Rerouted(start(behindStp), stp.address(PROBE) + "&audit=true"), folder.resolve("stp"));

            Options direct = campaigns
                    .options()
                    .withAddress("trunk", listening("m2pa+sctp"))
                    .withAddress("access", listening("iua+sctp"));
            passes(own -> start(direct), folder.resolve("direct"));
        }

        private Equipment start(Options options) {
            return campaigns.simulator().start(real.network, options);
        }

        private static void passes(PeerRuns.Starter exchange, Path folder) throws Exception {
            assertThat(new PeerRuns(exchange, 1).runPatiently(CASES, it -> false, folder))
                    .hasSameSizeAs(CASES)
                    .allSatisfy(it -> assertThat(it.verdict()).as(it.reason()).isEqualTo(Verdict.PASS));
        }
    }

    /** Equipment whose trunk the probe reaches at another address. */
    private record Rerouted(Equipment equipment, String trunk) implements Equipment {
        @Override
        public CompletableFuture<Map<String, String>> links() {
            return equipment.links().thenApply(it -> Map.of("trunk", trunk, "access", it.get("access")));
        }

        @Override
        public String answersJson() {
            return equipment.answersJson();
        }

        @Override
        public boolean perform(String action, Map<String, String> parameters) {
            return equipment.perform(action, parameters);
        }

        @Override
        public void close() {
            equipment.close();
        }
    }
}
