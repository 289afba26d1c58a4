package org.sigcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sigcert.agent.run.Driver;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.engine.Campaign;
import org.sigcert.catalog.notation.Lanes;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.catalog.result.RunResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.simulator.Options;

/** Verdicts depend neither on the number of lanes nor on the order of cases, and all such evidence re-judges. */
class LanesAndOrderTest {
    private static final int CASES_IN_A_TRIAL = 40;
    private static final int VARIANTS_IN_A_TRIAL = 130;
    private static final int TRIALS = Integer.getInteger("sigcert.trials", 6);

    static Stream<Arguments> trials() {
        return Catalog.suites().stream()
                .flatMap(suite -> LongStream.range(0, TRIALS).mapToObj(seed -> Arguments.of(suite.id(), seed)));
    }

    @ParameterizedTest
    @MethodSource("trials")
    void aShuffledCampaignInLanesGivesTheVerdictsOfOneLane(String suiteId, long seed, @TempDir Path out)
            throws IOException {
        Random random = new Random(seed * 7919 + suiteId.hashCode());
        Campaigns campaigns = Campaigns.of(suiteId);
        Options conforming =
                campaigns.options().withMode(pick(campaigns.simulator().modes(), random));
        Options options = seed == 0
                ? conforming
                : conforming.withFault(
                        pick(List.copyOf(campaigns.simulator().faults().keySet()), random));
        List<TestCase> shuffled = new ArrayList<>(campaigns.suite().cases());
        Collections.shuffle(shuffled, random);
        int variants = shuffled.stream().mapToInt(it -> it.variants().size()).sum();
        int affordable = VARIANTS_IN_A_TRIAL * shuffled.size() / variants;
        List<TestCase> chosen =
                shuffled.stream().limit(Math.min(CASES_IN_A_TRIAL, affordable)).toList();
        List<String> ids = chosen.stream().map(TestCase::id).toList();
        int lanes = 2 + random.nextInt(29);

        CampaignResult inOrder = campaigns.inVirtualTime(options, Campaigns.only(ids), out);
        CampaignResult inLanes = campaigns.inVirtualTime(
                options, plan -> Campaigns.only(ids).apply(plan).inLanes(lanes, true), out);
        VirtualBench bench = campaigns.bench(options);
        Plan reordered = bench.plan(campaigns.suite().withCases(chosen)).inLanes(1 + random.nextInt(2) * lanes, true);
        CampaignResult inAnotherOrder = bench.run(reordered, new Campaign(reordered)::on, Driver.FrameLog.NONE);

        assertThat(verdicts(inLanes, ids)).as("%s in %d lanes", options, lanes).isEqualTo(verdicts(inOrder, ids));
        assertThat(verdicts(inAnotherOrder, ids)).as("%s shuffled", options).isEqualTo(verdicts(inOrder, ids));
    }

    static Stream<String> suitesWithLanes() {
        return Catalog.suites().stream()
                .filter(it -> !it.conduct().lanes().equals(Lanes.ONE))
                .map(Suite::id);
    }

    @ParameterizedTest
    @MethodSource("suitesWithLanes")
    void conformingEquipmentFillsThirtyLanesAndNeedsNoRepetition(String suiteId, @TempDir Path out) throws IOException {
        Campaigns campaigns = Campaigns.of(suiteId);

        CampaignResult result = campaigns.inVirtualTime(campaigns.options(), plan -> plan.inLanes(30, true), out);

        assertThat(result.outcome()).isEqualTo(Outcome.CONFORMS);
        assertThat(result.cases().stream().flatMap(it -> it.runs().stream()))
                .noneMatch(RunResult::setAside)
                .anyMatch(it -> it.lane() == 30);
    }

    private static Map<String, Verdict> verdicts(CampaignResult result, List<String> ids) {
        return result.cases().stream()
                .filter(it -> ids.contains(it.id()))
                .collect(Collectors.toMap(CaseResult::id, CaseResult::verdict));
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
