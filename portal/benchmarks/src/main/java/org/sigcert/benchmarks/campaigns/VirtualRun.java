package org.sigcert.benchmarks.campaigns;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.sigcert.agent.run.EvidenceFolder;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.cli.VirtualBench;
import org.sigcert.links.virtual.VirtualNetwork;
import org.sigcert.simulator.Options;
import org.sigcert.simulator.Simulator;
import org.sigcert.simulator.Simulators;

/** A campaign against a suite's conforming simulator in virtual time, with nothing taking any time but waiting. */
public record VirtualRun(VirtualBench bench, Plan plan) {
    private static final Duration SILENCE = Duration.ofSeconds(1);

    public static VirtualRun of(Suite suite, List<String> only, int lanes) {
        Simulator simulator = Simulators.find(suite.id()).orElseThrow();
        VirtualBench bench = new VirtualBench(simulator, Options.defaults(simulator), VirtualNetwork.withoutLatency());
        return new VirtualRun(bench, new Plan(suite, bench.plan(suite).answers(), only, SILENCE, true, lanes, true));
    }

    /** Leaves the evidence in the folder. */
    public Recorded record(Path folder) throws IOException {
        run(folder);
        return Recorded.in(folder);
    }

    public CampaignResult run(Path folder) throws IOException {
        try (EvidenceFolder evidence = new EvidenceFolder(folder, plan, Instant.now())) {
            CampaignResult result = bench.run(plan, evidence.recorder(), evidence);
            evidence.finish(result);
            return result;
        }
    }
}
