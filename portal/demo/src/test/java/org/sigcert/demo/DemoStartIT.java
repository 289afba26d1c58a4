package org.sigcert.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Starts that are refused or cut short. None gets as far as a running Keycloak. */
class DemoStartIT {
    @TempDir
    static Path scratch;

    @Test
    void aTakenPortGetsOneSentence() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Run run = demo("unused", taken.getLocalPort()).exits(2);

            assertThat(run.err()).hasLineCount(1).contains("Port " + taken.getLocalPort(), "--port");
            assertThat(scratch.resolve("unused")).doesNotExist();
        }
    }

    @ParameterizedTest
    @CsvSource({"--port, 70000", "--port, eighty", "--suite, q999"})
    void aBadValueIsNamed(String option, String value) throws Exception {
        Run run = Run.sigcert(scratch, Map.of(), "demo", option, value).exits(2);

        assertThat(run.err()).hasLineCount(1).contains(option, value);
    }

    @Test
    void aFileIsNoDataFolder() throws Exception {
        Files.writeString(scratch.resolve("notes.txt"), "mine");

        assertThat(demo("notes.txt", new Ports().any()).exits(2).err())
                .hasLineCount(1)
                .contains("notes.txt", "not a folder");
        assertThat(scratch.resolve("notes.txt")).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource({"TERM, 143", "KILL, 137"})
    void aSignalDuringStartUpLeavesNoProcess(String signal, int status) throws Exception {
        try (Run run = demo("data", new Ports().any())) {
            portalOf(run);
            List<ProcessHandle> family = run.family();

            run.signal(signal);

            assertThat(run.exits(status).err()).doesNotContain("sigcert:");
            Patience.until(
                    "the children to end",
                    Duration.ofMinutes(1),
                    () -> family.stream().noneMatch(Run::runs));
        }
    }

    @Test
    void aChildThatDiesIsReportedWithItsLog() throws Exception {
        try (Run run = demo("data", new Ports().any())) {
            ProcessHandle portal = portalOf(run);
            List<ProcessHandle> family = run.family();

            portal.destroyForcibly();

            assertThat(run.exits(1).err()).contains("portal ended", "data/logs/portal.log");
            assertThat(family).noneMatch(Run::runs);
        }
    }

    private static ProcessHandle portalOf(Run run) throws IOException, InterruptedException {
        Supplier<Optional<ProcessHandle>> portal = () -> run.process()
                .children()
                .filter(child -> child.info().commandLine().orElse("").endsWith("quarkus-app/quarkus-run.jar"))
                .findAny();
        run.until("the portal's process", () -> portal.get().isPresent());
        return portal.get().orElseThrow();
    }

    private static Run demo(String data, int port) throws IOException {
        return Run.sigcert(scratch, Map.of(), "demo", "--data", data, "--port", String.valueOf(port));
    }
}
