package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.catalog.plan.BenchJson;
import org.sigcert.cli.peers.LibraryExchange;

/** {@code check-links} against libss7 and libpri, wired rightly and wrongly. */
@Execution(CONCURRENT)
class CheckLinksCommandTest {
    @TempDir
    Path folder;

    private Cli check(UnaryOperator<String> mistake, int seconds, LibraryExchange.Mode... modes) throws Exception {
        try (LibraryExchange exchange = new LibraryExchange(folder, modes)) {
            Bench bench = new Bench(exchange.links().join(), Optional.empty(), Simulation.MINIMUM_SILENCE, 1, false);
            return Cli.run(
                    "check-links",
                    "--answers",
                    Files.writeString(folder.resolve("answers.json"), mistake.apply(exchange.answersJson())),
                    "--bench",
                    Files.writeString(folder.resolve("bench.json"), mistake.apply(BenchJson.write(bench))),
                    "--wait",
                    seconds);
        }
    }

    @Test
    void showsEveryLayerOfLinksThatComeUp() throws Exception {
        Cli check = check(it -> it, 60);

        assertThat(check.out())
                .containsSubsequence(
                        "trunk is up", "mtp2    ok", "mtp3    ok", "access is up", "tei     ok", "lapd    ok")
                .doesNotContain("stopped");
        assertThat(check.exit()).isZero();
    }

    @Test
    void namesTheRightPointCode() throws Exception {
        Cli check = check(it -> it.replace("\"PXP_SP_IUT\": 2", "\"PXP_SP_IUT\": 7"), 6);

        assertThat(check.out())
                .containsSubsequence(
                        "trunk is down",
                        "mtp2    ok",
                        "mtp3    stopped",
                        "own test calls for",
                        "dpc=2",
                        "access is up");
        assertThat(check.exit()).isEqualTo(3);
    }

    @Test
    void saysThatAPrimaryRateAccessAssignsNoTei() throws Exception {
        Cli check = check(it -> it.replace("&access=primary", ""), 6, LibraryExchange.Mode.PRIMARY);

        assertThat(check.out()).containsSubsequence("access is down", "tei     stopped");
        assertThat(check.exit()).isEqualTo(3);
    }

    @Test
    void badInputExitsTwo() throws Exception {
        Cli check = check(it -> it.replace("fcs=", "crc="), 1);

        assertThat(check.err()).contains("bench.json", "links.trunk", "crc");
        assertThat(check.exit()).isEqualTo(2);
        assertThat(check(it -> it, 0).err()).contains("--wait: 0 is not from 1 to 600.");
    }
}
