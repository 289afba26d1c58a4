package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sigcert.agent.run.Driver;
import org.sigcert.agent.run.EvidenceFolder;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.engine.Campaign;
import org.sigcert.catalog.evidence.Rejudge;
import org.sigcert.catalog.evidence.Rejudged;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.ResultJson;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.message.Composite;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.virtual.VirtualNetwork;
import org.sigcert.simulator.Options;
import org.sigcert.simulator.Simulator;

/** Campaigns against a suite's simulator, for tests. */
record Campaigns(Suite suite, Simulator simulator) {
    static Campaigns of(String suiteId) {
        Suite suite = Catalog.require(suiteId);
        return new Campaigns(suite, Simulation.simulatorOf(suite));
    }

    Options options() {
        return Options.defaults(simulator);
    }

    VirtualBench bench(Options options) {
        return new VirtualBench(simulator, options, new VirtualNetwork());
    }

    Campaigns withCases(List<TestCase> cases) {
        return new Campaigns(suite.withCases(cases), simulator);
    }

    /** A simulator's address for a link on this layer, such as {@code m2pa+tcp}. */
    static String listening(String layer) {
        return layer + "://127.0.0.1:0?listen=true";
    }

    CampaignResult inVirtualTime(Options options) {
        return inVirtualTime(options, new VirtualNetwork());
    }

    CampaignResult inVirtualTime(Options options, VirtualNetwork network) {
        VirtualBench bench = new VirtualBench(simulator, options, network);
        Plan plan = bench.plan(suite);
        return bench.run(plan, new Campaign(plan)::on, Driver.FrameLog.NONE);
    }

    CampaignResult inVirtualTime(Options options, Path out) throws IOException {
        return inVirtualTime(options, UnaryOperator.identity(), out);
    }

    /** Leaves the evidence in a folder, and checks that it re-judges to the same result. */
    CampaignResult inVirtualTime(Options options, UnaryOperator<Plan> change, Path out) throws IOException {
        VirtualBench bench = bench(options);
        Plan plan = change.apply(bench.plan(suite));
        try (EvidenceFolder folder = new EvidenceFolder(out, plan, Instant.parse("2026-01-01T00:00:00Z"))) {
            folder.finish(bench.run(plan, folder.recorder(), folder));
        }
        return rejudged(out).result();
    }

    /** Starts the simulator on real sockets, and runs the command line against it. The evidence is in {@code out}. */
    Cli overSockets(Options options, Path folder, String... arguments) throws IOException {
        Vertx vertx = Vertx.vertx();
        try (Simulation simulation = Simulation.start(vertx, simulator, options)) {
            simulation.writeTo(folder);
            return Cli.runIn(folder, arguments);
        } finally {
            vertx.close().toCompletionStage().toCompletableFuture().join();
        }
    }

    /** Re-judges a folder's evidence, which must give the folder's result. */
    static Rejudged rejudged(Path out) throws IOException {
        Rejudged rejudged = Rejudge.of(
                Octets.copyOf(Files.readAllBytes(out.resolve(EvidenceFolder.JOURNAL))),
                Octets.copyOf(Files.readAllBytes(out.resolve(EvidenceFolder.TRACE))));
        assertThat(rejudged.result())
                .isEqualTo(ResultJson.read(Files.readAllBytes(out.resolve(EvidenceFolder.RESULT))));
        return rejudged;
    }

    static CaseResult resultOf(CampaignResult result, String id) {
        return result.cases().stream()
                .filter(it -> it.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** Every value of a field, at any depth, in the order in which tshark lists them. */
    static List<Long> everyNumber(Composite composite, Field field) {
        return Stream.concat(
                        composite.number(field).stream().boxed(),
                        composite.elements().stream().flatMap(it -> everyNumber(it, field).stream()))
                .toList();
    }

    static UnaryOperator<Plan> only(List<String> ids) {
        return plan -> new Plan(plan.suite(), plan.answers(), ids, plan.minimumSilence(), true);
    }

    static List<String> ids(CampaignResult result, Verdict verdict) {
        return result.cases().stream()
                .filter(it -> it.verdict() == verdict)
                .map(CaseResult::id)
                .toList();
    }

    /** The selected cases that did not pass, with their reasons. */
    static List<String> trouble(CampaignResult result) {
        return result.cases().stream()
                .filter(it -> it.verdict() != Verdict.PASS && it.verdict() != Verdict.NOT_SELECTED)
                .map(it -> it.id() + " " + it.verdict() + " " + it.reason())
                .toList();
    }

    static List<String> inventory(String name) throws IOException {
        try (InputStream in = Campaigns.class.getResourceAsStream("/inventory/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        }
    }
}
