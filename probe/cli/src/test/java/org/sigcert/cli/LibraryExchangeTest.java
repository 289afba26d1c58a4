package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;
import static org.sigcert.catalog.result.Verdict.FAIL;
import static org.sigcert.catalog.result.Verdict.INCONC;
import static org.sigcert.catalog.result.Verdict.NOT_SELECTED;
import static org.sigcert.catalog.result.Verdict.PASS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.cli.peers.LibraryExchange;
import org.sigcert.cli.peers.LibraryExchange.Mode;
import org.sigcert.codecs.dss1.Dss1;
import org.sigcert.codecs.isup.Isup;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Protocol;
import org.sigcert.links.testing.End;
import org.sigcert.links.testing.RealNetwork;

/** EN 300 899-4, and the links beneath it, against an exchange made of libss7 and libpri. */
@Execution(CONCURRENT)
class LibraryExchangeTest {
    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    @Test
    void everyCaseHoldsItsVerdict() throws Exception {
        KnownVerdicts known = KnownVerdicts.read("exchange-verdicts.txt");

        assertThat(known.hold(
                        new PeerRuns(LibraryExchange::new, 12), Campaigns.inventory("en300899-4.cases.txt"), folder))
                .isEqualTo(Map.of(PASS, 29L, FAIL, 9L, INCONC, 19L, NOT_SELECTED, 3L));
    }

    /** libss7 resets its circuits half a second after the link is up, so the bench's silence must be longer. */
    @Test
    void libss7TakesOurAnswersToItsSupervision() throws Exception {
        PeerRuns runs = new PeerRuns(own -> new LibraryExchange(own, Mode.SUPERVISE), 1, Duration.ofSeconds(2));

        List<CaseResult> results = runs.runPatiently(List.of("TC314001", "TC314013", "TC315001"), it -> false, folder);

        assertThat(results).extracting(CaseResult::verdict).containsExactly(PASS, PASS, PASS);
        assertThat(Files.readString(folder.resolve("attempt-1/0").resolve(LibraryExchange.LOG)))
                .containsSubsequence(
                        "_GRA", "_IAM", "_BLA", "_UBA", "_CGBA", "_CGUA", "_RLC", "_GRA", "supervision acknowledged");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCallFromTheAccessIsAnsweredAndCleared(boolean primary) throws Exception {
        String reference = primary ? "0802 0001" : "0801 01";
        try (LibraryExchange exchange =
                        primary ? new LibraryExchange(folder, Mode.PRIMARY) : new LibraryExchange(folder);
                RealNetwork real = new RealNetwork()) {
            Map<String, String> links = exchange.links().join();
            End trunk = real.open(links.get("trunk") + "&opc=1&dpc=2&ni=2", End.ISUP);
            End terminal = real.open(links.get("access"), End.terminals(1));
            Party network = new Party(real, trunk, "85 02400010 0100", Isup.CODEC);
            Party user = new Party(real, terminal, reference, Dss1.CODEC);
            real.await(trunk, () -> trunk.isUp() && terminal.isUp());

            user.sends("05 a1 04038090a3 70088035353531323334");
            network.hasReceived("IAM");
            network.sends("06 1614 00");
            network.sends("09 00");
            user.hasReceived("CALL PROCEEDING", "ALERTING", "CONNECT");
            user.sends("45 08028090");
            network.hasReceived("IAM", "REL");
            user.hasReceived("CALL PROCEEDING", "ALERTING", "CONNECT", "RELEASE");

            assertThat(trunk.messages().get(0)).as("the called number").contains("551532f4");
            assertThat(trunk.messages().get(1)).as("the cause").endsWith("90");
            real.run(() -> List.of(trunk, terminal).forEach(it -> it.link().close()));
        }
    }

    private record Party(RealNetwork real, End end, String header, Protocol protocol) {
        void sends(String message) {
            real.run(() -> end.link().send(0, Octets.hex(header + message)));
        }

        void hasReceived(String... titles) {
            real.await(end, () -> end.messages().size() >= titles.length);
            assertThat(end.messages())
                    .map(it -> protocol.decode(Octets.hex(it.substring("0 got ".length())))
                            .wellFormed()
                            .orElseThrow()
                            .type()
                            .title())
                    .containsExactly(titles);
        }
    }
}
