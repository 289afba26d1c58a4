package org.sigcert.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program under test, in a session of its own, as a terminal would start it. */
record Run(Process process, Path outFile, Path errFile) implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("sigcert.root"));

    /** The launcher, on what this build has packaged. */
    static Run sigcert(Path folder, Map<String, String> environment, String... words) throws IOException {
        Map<String, String> settings = new HashMap<>(environment);
        settings.put("SIGCERT_NO_BUILD", "1");
        return start(folder, folder, settings, ROOT.resolve("sigcert").toString(), words);
    }

    static Run start(Path scratch, Path folder, Map<String, String> environment, String program, String... words)
            throws IOException {
        Path out = Files.createTempFile(scratch, "out", ".txt");
        Path err = Files.createTempFile(scratch, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder("setsid", program)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.command().addAll(List.of(words));
        builder.environment().keySet().removeIf(name -> name.startsWith("SIGCERT_"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        process.getOutputStream().close();
        return new Run(process, out, err);
    }

    String out() throws IOException {
        return Files.readString(outFile);
    }

    String err() throws IOException {
        return Files.readString(errFile);
    }

    Run exits(int status) throws IOException, InterruptedException {
        boolean ended = process.waitFor(Patience.START.toSeconds(), TimeUnit.SECONDS);
        if (!ended) {
            close();
        }
        assertThat(process.exitValue())
                .as("exit status after%n%s%s", out(), err())
                .isEqualTo(status);
        return this;
    }

    /** Waits while the program runs, and fails with its output if it ends first. */
    void until(String awaited, Patience.Check check) throws IOException, InterruptedException {
        Patience.until(awaited, Patience.START, () -> {
            assertThat(process.isAlive())
                    .as("still running after%n%s%s", out(), err())
                    .isTrue();
            return check.holds();
        });
    }

    /** The process and all that it has started. */
    List<ProcessHandle> family() {
        return Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
    }

    void signal(String name) throws IOException, InterruptedException {
        kill(name, process.pid());
    }

    void pressCtrlC() throws IOException, InterruptedException {
        kill("INT", -process.pid());
    }

    /** Unlike {@link ProcessHandle#isAlive}, this does not count an orphan that has ended but is not yet reaped. */
    static boolean runs(ProcessHandle handle) {
        try {
            return handle.isAlive()
                    && !Files.readString(Path.of("/proc/" + handle.pid(), "stat"))
                            .contains(") Z ");
        } catch (IOException gone) {
            return false;
        }
    }

    private static void kill(String signal, long target) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("bash", "-c", "kill -s " + signal + " -- " + target)
                        .start()
                        .waitFor())
                .isZero();
    }

    @Override
    public void close() {
        List<ProcessHandle> family = family();
        process.destroy();
        process.onExit().completeOnTimeout(process, 1, TimeUnit.MINUTES).join();
        family.forEach(ProcessHandle::destroyForcibly);
    }
}
