package org.sigcert.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.codecs.testing.Outside;

/** The probe's process, with a calendar clock and a disk that a test can tamper with. */
final class RealProbe {
    private final DataFolder data;
    private final Children children;
    private final List<String> arguments;
    private final Map<String, String> environment;
    private Process process;

    RealProbe(DataFolder data, Children children, int portalPort, Path trust) throws IOException {
        this.data = data;
        this.children = children;
        arguments = List.of(
                "-Xms32m",
                "-Xmx192m",
                "-cp",
                Run.ROOT.resolve("probe/cli/target/lib") + "/*",
                "org.sigcert.cli.Main",
                "probe",
                "--portal",
                "https://" + Ports.LOOPBACK + ":" + portalPort,
                "--trust",
                trust.toString(),
                "--data",
                data.path("private/probe").toString());
        environment = Map.of(
                "LD_PRELOAD", faketime().toString(),
                "FAKETIME_TIMESTAMP_FILE", data.write("private/clock", "-3d\n").toString(),
                "FAKETIME_CACHE_DURATION", "1",
                "FAKETIME_DONT_FAKE_MONOTONIC", "1",
                "FAKETIME_FORCE_MONOTONIC_FIX", "0");
    }

    private static Path faketime() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("/usr/lib"))) {
            Optional<Path> library = folders.map(it -> it.resolve("faketime/libfaketime.so.1"))
                    .filter(Files::exists)
                    .findAny();
            Outside.require(library.isPresent(), "libfaketime is not installed");
            return library.orElseThrow();
        }
    }

    void enrol(String code) throws InterruptedException {
        Map<String, String> first = new HashMap<>(environment);
        first.put("SIGCERT_ENROLMENT_CODE", code);
        process = children.serve(Program.java("probe", arguments, first));
    }

    void killAndRestart() throws InterruptedException {
        process.destroyForcibly().waitFor();
        process = children.serve(Program.java("probe", arguments, environment));
    }

    void setClock(int daysAhead) throws IOException, InterruptedException {
        data.write("private/clock", String.format("%+dd\n", daysAhead));
        String seconds = Run.start(data.root(), data.root(), environment, "date", "+%s")
                .exits(0)
                .out()
                .strip();
        assertThat(Math.round((Long.parseLong(seconds) - Instant.now().getEpochSecond()) / 86_400.0))
                .as("the step takes effect")
                .isEqualTo(daysAhead);
    }

    /** The kernel then refuses every write that would make a file longer, as it does on a full disk. */
    void setDiskFull(boolean full) throws IOException, InterruptedException {
        Run.start(
                        data.root(),
                        data.root(),
                        Map.of(),
                        "prlimit",
                        "--pid=" + process.pid(),
                        "--fsize=" + (full ? "0:" : "unlimited:"))
                .exits(0);
    }

    Path folderOf(String job) throws IOException {
        return data.path("private/probe/jobs").resolve(job);
    }

    String credential() throws IOException {
        return Files.readString(data.path("private/probe/credential")).strip();
    }
}
