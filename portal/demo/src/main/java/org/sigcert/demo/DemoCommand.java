package org.sigcert.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.sigcert.forms.BadInput;
import org.sigcert.simulator.Simulator;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sigcert demo}. Its help is help/demo.txt, which the launcher prints without a build. */
@Command(name = "demo")
public final class DemoCommand implements Callable<Integer> {
    @Option(names = "--data", paramLabel = "DIR")
    private Path folder = Path.of("demo-data");

    @Option(names = "--port", paramLabel = "N")
    private int port = 8080;

    @Option(names = "--suite", paramLabel = "ID")
    private String suite = "en300899-4";

    @Option(names = "--once")
    private boolean once;

    private final long startedAt = System.nanoTime();
    private volatile boolean stopping;

    DemoCommand() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new DemoCommand())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(
                        (e, words) -> report(DemoFailure.refused(e.getMessage() + "; see sigcert demo --help.")))
                .setExecutionExceptionHandler((e, command, parsed) -> report(explain(e)))
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        checkSuite();
        checkMachine();
        Ports ports = new Ports();
        Portal portal = new Portal(fromLauncher("sigcert.portal"), ports.claim(port));
        DataFolder data = DataFolder.claim(folder);
        Children children = new Children(data);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            stopping = true;
            children.close();
        }));
        Demo demo = new Demo(data, children, ports, portal, fromLauncher("sigcert.servers"), this::progress);

        CompletableFuture<Integer> exitCode = new CompletableFuture<>();
        Thread work = new Thread(() -> work(demo, children, exitCode), "demo");
        work.start();
        Object first = CompletableFuture.anyOf(exitCode, children.death()).join();
        return first instanceof DemoFailure death ? report(death) : exitCode.join();
    }

    private void work(Demo demo, Children children, CompletableFuture<Integer> exitCode) {
        try {
            System.out.print(demo.run(suite));
            if (once) {
                exitCode.complete(0);
            } else {
                System.out.println("Ready. Ctrl-C stops the demo.");
            }
        } catch (IOException | InterruptedException | ExecutionException | RuntimeException | LinkageError e) {
            // A broken connection is often the first sign of a child's death, which is the better explanation.
            DemoFailure death = children.death()
                    .copy()
                    .completeOnTimeout(null, 1, TimeUnit.SECONDS)
                    .join();
            if (death == null && !stopping) {
                exitCode.complete(report(explain(e)));
            }
        }
    }

    private void checkSuite() {
        List<String> known =
                SimulatedBenches.simulators().stream().map(Simulator::suite).toList();
        if (!known.contains(suite)) {
            throw DemoFailure.refused(
                    "--suite must be one of " + String.join(", ", known) + ", not \"" + suite + "\".");
        }
    }

    private static void checkMachine() {
        String machine = System.getProperty("os.name") + " on " + System.getProperty("os.arch");
        if (!machine.equals("Linux on amd64")) {
            throw DemoFailure.refused(
                    "The demo's PostgreSQL is built for Linux on amd64, and this is " + machine + ".");
        }
        Children.requireTools();
    }

    private static Path fromLauncher(String property) {
        return Path.of(Objects.requireNonNull(System.getProperty(property), property));
    }

    private void progress(String message) {
        if (!stopping) {
            long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - startedAt);
            System.err.printf("[%3d s] %s%n", seconds, message);
        }
    }

    private static DemoFailure explain(Throwable failure) {
        if (failure instanceof ExecutionException && failure.getCause() != null) {
            return explain(failure.getCause());
        }
        if (failure instanceof BadInput bad) {
            return DemoFailure.refused(String.valueOf(bad.getMessage()));
        }
        return failure instanceof DemoFailure known ? known : DemoFailure.broken("The demo failed: " + failure);
    }

    private static int report(DemoFailure failure) {
        System.err.println("sigcert: " + failure.getMessage());
        return failure.exitCode();
    }
}
