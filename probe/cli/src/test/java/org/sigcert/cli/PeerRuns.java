package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.catalog.plan.BenchJson;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.links.Network;
import org.sigcert.links.testing.RealNetwork;
import org.sigcert.simulator.Equipment;
import org.sigcert.simulator.HookServer;

/** Runs cases through the command line against third-party equipment, several instances of which share them. */
record PeerRuns(Starter starter, int instances, Duration minimumSilence) {
    private static final int ATTEMPTS = 3;

    PeerRuns(Starter starter, int instances) {
        this(starter, instances, Simulation.MINIMUM_SILENCE);
    }

    interface Starter {
        Equipment start(Path folder) throws IOException, InterruptedException;
    }

    /**
     * A loaded machine can hold up the probe or a link, which rightly gives INCONC. So a case is run again, as a lab
     * would run it, if it is INCONC and that is not what is expected. No other verdict gets a second chance.
     */
    List<CaseResult> runPatiently(List<String> ids, Predicate<CaseResult> expected, Path folder) throws Exception {
        Map<String, CaseResult> results = new TreeMap<>();
        List<String> open = ids;
        for (int attempt = 1; attempt <= ATTEMPTS && !open.isEmpty(); attempt++) {
            run(open, folder.resolve("attempt-" + attempt)).forEach(it -> results.put(it.id(), it));
            List<CaseResult> spoilt = results.values().stream()
                    .filter(it -> it.verdict() == Verdict.INCONC && !expected.test(it))
                    .toList();
            spoilt.forEach(it -> System.err.println(it.id() + " is unexpectedly INCONC: " + it.reason()));
            open = spoilt.stream().map(CaseResult::id).toList();
        }
        return List.copyOf(results.values());
    }

    /** Each instance leaves its logs and its evidence in a numbered folder. The results are in the order of their ids. */
    List<CaseResult> run(List<String> ids, Path folder) throws Exception {
        int count = Math.min(instances, ids.size());
        ExecutorService threads = Executors.newFixedThreadPool(count);
        List<Equipment> started = new ArrayList<>();
        try (RealNetwork hooks = new RealNetwork()) {
            List<Callable<List<CaseResult>>> shares = new ArrayList<>();
            for (int instance = 0; instance < count; instance++) {
                Path own = Files.createDirectories(folder.resolve(String.valueOf(instance)));
                List<String> share = IntStream.iterate(instance, it -> it < ids.size(), it -> it + count)
                        .mapToObj(ids::get)
                        .toList();
                Equipment equipment = starter.start(own);
                started.add(equipment);
                shares.add(() -> campaign(equipment, hooks.network, share, own));
            }
            List<CaseResult> results = new ArrayList<>();
            for (Future<List<CaseResult>> share : threads.invokeAll(shares)) {
                results.addAll(share.get());
            }
            results.sort(Comparator.comparing(CaseResult::id));
            return results;
        } finally {
            started.forEach(Equipment::close);
            threads.shutdownNow();
        }
    }

    private List<CaseResult> campaign(Equipment equipment, Network network, List<String> ids, Path folder)
            throws IOException {
        try (HookServer hook = HookServer.start(network, equipment)) {
            Bench bench = new Bench(equipment.links().join(), Optional.of(hook.url()), minimumSilence, 1, false);
            Files.writeString(folder.resolve("answers.json"), equipment.answersJson());
            Files.writeString(folder.resolve("bench.json"), BenchJson.write(bench));
            Cli run = Cli.runIn(folder, ids.stream().map(id -> "--only=" + id).toArray(String[]::new));
            assertThat(run.exit()).as(run.err()).isNotEqualTo(2);
        }
        return Campaigns.rejudged(folder.resolve("out")).result().cases().stream()
                .filter(it -> ids.contains(it.id()))
                .toList();
    }
}
