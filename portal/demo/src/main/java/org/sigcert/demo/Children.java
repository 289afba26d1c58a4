package org.sigcert.demo;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Starts the demo's processes and sees that none outlives it. Each gets a session of its own, so that Ctrl-C reaches
 * only us and we stop them in order, and a signal from the kernel should we be killed.
 */
final class Children implements AutoCloseable {
    private static final Pattern FOREIGN_SETTING = Pattern.compile("(KC_|KCRAW_|PG|QUARKUS_|SIGCERT_).*");

    private record Child(Program program, Process process) {}

    private final DataFolder data;
    private final List<Child> started = new ArrayList<>();
    private final CompletableFuture<DemoFailure> death = new CompletableFuture<>();
    private volatile boolean closed;

    // The kernel sends its signal when the parent *thread* ends, so one that never does starts them all.
    private final ExecutorService parent = Executors.newSingleThreadExecutor();

    Children(DataFolder data) {
        this.data = data;
    }

    static void requireTools() {
        String[] path = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1);
        for (String tool : List.of("setsid", "setpriv")) {
            if (Stream.of(path).noneMatch(folder -> Files.isExecutable(Path.of(folder, tool)))) {
                throw DemoFailure.refused("The demo needs " + tool + ", from util-linux, but it was not found.");
            }
        }
    }

    /** Completes when a server has ended without being asked to. */
    CompletableFuture<DemoFailure> death() {
        return death;
    }

    Process serve(Program program) throws InterruptedException {
        Process process = start(program);
        var unused = process.onExit().thenRun(() -> {
            if (!closed) {
                death.complete(ended(program, process));
            }
        });
        return process;
    }

    void runToEnd(Program program) throws InterruptedException {
        Process process = start(program);
        if (process.waitFor() != 0) {
            throw ended(program, process);
        }
    }

    private Process start(Program program) throws InterruptedException {
        try {
            return parent.submit(() -> spawn(program)).get();
        } catch (ExecutionException e) {
            throw DemoFailure.broken(program.name() + " could not be started: " + e.getCause() + ".");
        }
    }

    private synchronized Process spawn(Program program) throws IOException {
        if (closed) {
            throw new IOException("the demo is stopping");
        }
        List<String> command = new ArrayList<>(List.of("setsid", "setpriv"));
        command.addAll(program.privileges());
        command.addAll(List.of("--pdeathsig", program.database() ? "INT" : "KILL", "--"));
        command.addAll(program.command());
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(data.path("private").toFile())
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(data.path(log(program)).toFile()));
        builder.environment().keySet().removeIf(FOREIGN_SETTING.asMatchPredicate());
        builder.environment().putAll(program.environment());
        Process process = builder.start();
        started.add(new Child(program, process));
        process.getOutputStream().close();
        return process;
    }

    private DemoFailure ended(Program program, Process process) {
        return DemoFailure.broken(program.name() + " ended with status " + process.exitValue() + "; see "
                + data.root().resolve(log(program)) + ".");
    }

    private static String log(Program program) {
        return "logs/" + program.name() + ".log";
    }

    @Override
    public synchronized void close() {
        closed = true;
        stop(false, Duration.ofSeconds(4));
        stop(true, Duration.ofSeconds(30));
    }

    private void stop(boolean databases, Duration grace) {
        List<Process> processes = started.stream()
                .filter(child -> child.program().database() == databases)
                .map(Child::process)
                .filter(Process::isAlive)
                .toList();
        processes.forEach(Process::destroy);
        CompletableFuture.allOf(processes.stream().map(Process::onExit).toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, grace.toMillis(), TimeUnit.MILLISECONDS)
                .join();
        for (Process process : processes) {
            if (process.isAlive()) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly().onExit().join();
            }
        }
    }
}
