package org.sigcert.benchmarks.campaigns;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.sigcert.benchmarks.Child;
import org.sigcert.benchmarks.Workshop;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.catalog.plan.BenchJson;

/** {@code sigcert simulate}, with the two files that it wrote. */
public record SimulatorProcess(Child child, Path answers, Path bench) implements AutoCloseable {
    public static SimulatorProcess start(Workshop shop, String suite, Optional<String> fault, Path folder)
            throws IOException, InterruptedException {
        ProcessBuilder command = shop.sigcert("simulate", suite, "--out", folder);
        fault.ifPresent(it -> command.command().add("--fault=" + it));
        Child child = Child.start(command, folder.resolve("simulator.log"));
        child.awaitOutput("ready");
        return new SimulatorProcess(child, folder.resolve("answers.json"), folder.resolve("bench.json"));
    }

    public void setBench(Duration minimumSilence, int lanes) throws IOException {
        Bench given = BenchJson.read(Files.readAllBytes(bench));
        Files.writeString(
                bench, BenchJson.write(new Bench(given.links(), given.upperTester(), minimumSilence, lanes, true)));
    }

    @Override
    public void close() {
        child.close();
    }
}
