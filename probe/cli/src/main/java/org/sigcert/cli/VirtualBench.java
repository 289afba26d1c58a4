package org.sigcert.cli;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sigcert.agent.run.Driver;
import org.sigcert.agent.run.Progress;
import org.sigcert.agent.run.UpperTester;
import org.sigcert.catalog.engine.Action;
import org.sigcert.catalog.engine.Event;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.operator.Prompt;
import org.sigcert.catalog.operator.Reply;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.forms.Answers;
import org.sigcert.forms.AnswersJson;
import org.sigcert.links.virtual.VirtualNetwork;
import org.sigcert.simulator.Equipment;
import org.sigcert.simulator.Options;
import org.sigcert.simulator.Simulator;

/** A simulator and a probe on one network under a virtual clock, on which a whole suite runs in moments. */
public final class VirtualBench {
    private static final Duration LONGEST_CAMPAIGN = Duration.ofDays(7);

    private final VirtualNetwork network;
    private final Equipment equipment;

    public VirtualBench(Simulator simulator, Options options, VirtualNetwork network) {
        this.network = network;
        this.equipment = simulator.start(network, options.inVirtualTime());
        await(equipment.links());
    }

    /** The plan for a suite with the simulator's own answers. */
    public Plan plan(Suite suite) {
        Answers answers = AnswersJson.read(equipment.answersJson().getBytes(StandardCharsets.UTF_8), suite.proforma());
        return new Plan(suite, answers, List.of(), Simulation.MINIMUM_SILENCE, true);
    }

    public CampaignResult run(Plan plan, Function<Event, List<Action>> engine, Driver.FrameLog log) {
        Driver driver = new Driver(network, engine, new Hook(), Progress.UNWATCHED);
        return await(driver.start(plan, equipment.links().join(), log));
    }

    CampaignResult resume(Plan plan, Function<Event, List<Action>> engine, Driver.FrameLog log, long at) {
        Driver driver = new Driver(network, engine, new Hook(), Progress.UNWATCHED);
        return await(driver.resume(plan, equipment.links().join(), log, at));
    }

    private <T> T await(CompletableFuture<T> future) {
        if (!network.runUntil(future::isDone, LONGEST_CAMPAIGN)) {
            throw new IllegalStateException("The virtual bench has come to a standstill");
        }
        return future.join();
    }

    private final class Hook implements UpperTester {
        @Override
        public void ask(Prompt prompt, Consumer<Reply> reply) {
            network.execute(() ->
                    reply.accept(equipment.perform(prompt.action(), prompt.parameters()) ? Reply.DONE : Reply.REFUSED));
        }

        @Override
        public boolean isPerson() {
            return false;
        }
    }
}
