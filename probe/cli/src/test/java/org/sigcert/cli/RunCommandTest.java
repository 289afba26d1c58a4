package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The contract of {@code run} and {@code suites}: exit codes, files and complaints. */
class RunCommandTest {
    private static final Campaigns CAMPAIGNS = Campaigns.of("en300899-4");

    @TempDir
    Path folder;

    @Test
    void suitesListsCasesAsJson() throws IOException {
        JsonNode cases = new ObjectMapper()
                .readTree(Cli.run("suites", "en300899-4", "--json").out());

        assertThat(cases).hasSize(60);
        assertThat(cases.get(1).get("group").asText()).isEqualTo("ISUP_DSS1/CPG/N09/TC314002/");
        assertThat(cases.get(1).get("origin").asText()).isEqualTo("standard");
        assertThat(cases.get(1).get("purpose").asText())
                .contains("terminal 2 sends CALL PROCEEDING", "the trunk receives CPG");
    }

    @Test
    void aFilteredRunExitsZeroButIsIncomplete() throws IOException {
        Cli run = CAMPAIGNS.overSockets(CAMPAIGNS.options(), folder, "--only", "TC315*", "--only", "TC314009");
        JsonNode result =
                new ObjectMapper().readTree(folder.resolve("out/result.json").toFile());

        assertThat(run.exit()).isZero();
        assertThat(run.out()).endsWith("INCOMPLETE: 6 PASS, 3 NOT_SELECTED, 51 NOT_RUN\n");
        assertThat(result.get("suiteDigest").asText()).startsWith("sha256:");
        assertThat(result.at("/cases/48/runs/0/frames").fieldNames())
                .toIterable()
                .containsExactly("preamble", "body", "check", "postamble");
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("result.json", "trace.pcapng", "links.pcapng", "journal.jsonl", "junit.xml");
        assertThat(folder.resolve("out/junit.xml"))
                .content()
                .contains("tests=\"60\" failures=\"0\" errors=\"0\" skipped=\"54\"");
    }

    @Test
    void aFailureExitsOneAndNothingRunExitsThree() throws IOException {
        Cli failing =
                CAMPAIGNS.overSockets(CAMPAIGNS.options().withFault("wrong-event"), folder, "--only", "TC314002_01");

        assertThat(failing.exit()).isEqualTo(1);
        assertThat(failing.out()).contains("FAIL", "expected CPG", "received CPG");
        assertThat(Cli.runIn(folder, "--only", "TC314009").exit()).isEqualTo(3);
        assertThat(Cli.runIn(folder, "--only", "nothing").err()).contains("matches no case");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            answers.json | en300899-4   | en300899-5     | There is no suite en300899-5
            answers.json | PXP_SP_IUT   | PXP_SP_ITU     | PXP_SP_ITU
            bench.json   | m3ua+tcp     | m4ua+tcp       | links.trunk
            bench.json   | lapd+udp     | m3ua+tcp       | links.access
            bench.json   | access       | acces          | links.access
            """)
    void badInputExitsTwoAndNamesFileAndItem(String file, String right, String wrong, String complaint)
            throws IOException {
        CAMPAIGNS.overSockets(CAMPAIGNS.options(), folder, "--only", "nothing");
        Files.writeString(
                folder.resolve(file), Files.readString(folder.resolve(file)).replace(right, wrong));

        Cli run = Cli.runIn(folder);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(file, complaint).hasLineCount(1);
    }

    @Test
    void badUsageExitsTwoWithoutAStackTrace() {
        for (Cli cli : List.of(
                Cli.run(),
                Cli.run("run"),
                Cli.runIn(folder),
                Cli.run("selftest", "x"),
                Cli.run("simulate", "en300899-4", "--out", folder, "--fault", "x"))) {
            assertThat(cli.exit()).isEqualTo(2);
            assertThat(cli.err()).startsWith("sigcert: ").doesNotContain("Exception");
        }
    }

    @Test
    void everyCommandHasHelp() {
        for (Class<?> command :
                Main.class.getAnnotation(picocli.CommandLine.Command.class).subcommands()) {
            String name =
                    command.getAnnotation(picocli.CommandLine.Command.class).name();
            assertThat(Cli.run(name, "--help")).satisfies(it -> {
                assertThat(it.exit()).isZero();
                assertThat(it.out()).startsWith("Usage: sigcert " + name);
            });
        }
    }
}
