package org.sigcert.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** A process that a benchmark started, with its output in a log. */
public final class Child implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final long POLL_MILLIS = 20;

    public interface Condition {
        boolean holds() throws IOException, InterruptedException;
    }

    private final Process process;
    private final Path log;

    private Child(Process process, Path log) {
        this.process = process;
        this.log = log;
    }

    public static Child start(ProcessBuilder command, Path log) throws IOException {
        Process process =
                command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        process.getOutputStream().close();
        return new Child(process, log);
    }

    /** Waits until it has exited with 0, and gives what it printed. */
    public String output() throws IOException, InterruptedException {
        if (exitCode() != 0) {
            throw new IOException("A process exited with " + exitCode() + "; see " + log);
        }
        return Files.readString(log);
    }

    public int exitCode() throws InterruptedException {
        return process.waitFor();
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    public void awaitOutput(String text) throws IOException, InterruptedException {
        await(() -> Files.readString(log).contains(text));
    }

    public void await(Condition condition) throws IOException, InterruptedException {
        long start = System.nanoTime();
        for (boolean alive = true; !condition.holds(); alive = process.isAlive()) {
            if (!alive || Stopwatch.secondsSince(start) > PATIENCE.toSeconds()) {
                throw new IOException("A process did not come as far as it should; see " + log);
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    /** @param key {@code VmRSS} for now, or {@code VmHWM} for the peak so far */
    public double residentMegabytes(String key) throws IOException {
        String kibibytes =
                procEntry(Path.of("/proc/" + process.pid() + "/status"), key).replace(" kB", "");
        return Long.parseLong(kibibytes) * 1024 / 1e6;
    }

    static String procEntry(Path file, String key) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(it -> it.startsWith(key))
                .map(it -> it.substring(it.indexOf(':') + 1).strip())
                .findFirst()
                .orElse("unknown");
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
