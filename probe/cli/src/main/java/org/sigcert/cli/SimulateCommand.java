package org.sigcert.cli;

import io.vertx.core.Vertx;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.Catalog;
import org.sigcert.forms.BadInput;
import org.sigcert.simulator.Options;
import org.sigcert.simulator.Simulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "simulate",
        description = "Starts a suite's reference equipment on loopback, writes answers.json and bench.json for it,"
                + " prints \"ready\", and runs until it is signalled.")
final class SimulateCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "SUITE", description = "The suite whose equipment to simulate.")
    String suiteId;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write the two files.")
    @Nullable
    Path out;

    @Option(names = "--fault", paramLabel = "NAME", description = "Gives the equipment a fault. May be repeated.")
    List<String> faults = new ArrayList<>();

    @Option(names = "--mode", paramLabel = "NAME", description = "Picks another lawful behaviour, such as auto-acm.")
    @Nullable
    String mode;

    @Option(
            names = "--link",
            paramLabel = "NAME=ADDRESS",
            description = "Puts a link at this address, on any layer that can carry it.")
    Map<String, String> addresses = new LinkedHashMap<>();

    @Option(names = "--list", description = "Lists the modes and the faults, and starts nothing.")
    boolean list;

    @Override
    public Integer call() throws InterruptedException {
        Simulator simulator = Simulation.simulatorOf(Catalog.require(suiteId));
        PrintWriter printer = spec.commandLine().getOut();
        if (list) {
            printer.println("Modes, the default first: " + String.join(", ", simulator.modes()));
            simulator.faults().forEach((name, description) -> printer.println("Fault " + name + ": " + description));
            return 0;
        }
        if (out == null) {
            throw new BadInput("--out DIR is missing.");
        }
        Options options =
                new Options(mode == null ? simulator.modes().get(0) : mode, Set.copyOf(faults), false, addresses);
        Vertx vertx = Vertx.vertx();
        try (Simulation simulation = Simulation.start(vertx, simulator, options)) {
            simulation.writeTo(out);
            printer.println("ready");
            new CountDownLatch(1).await();
            return 0;
        } catch (IOException e) {
            throw UserFiles.unusable(out, e);
        } catch (IllegalArgumentException | CompletionException e) {
            throw new BadInput(
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage()), e);
        } finally {
            vertx.close();
        }
    }
}
