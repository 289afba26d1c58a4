package org.sigcert.catalog.engine;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.catalog.describe.Estimate;
import org.sigcert.catalog.describe.Selection;
import org.sigcert.catalog.describe.SuiteDigest;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.notation.Variant;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.catalog.result.RunResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.forms.Finding;
import org.sigcert.forms.StaticReview;

/** The runs that a campaign has left, and the results of those that it has made. */
final class Agenda {
    /** @param doubted whether an earlier run of it was set aside for trouble in another lane */
    record Entry(TestCase testCase, Variant variant, boolean doubted) {}

    private final Plan plan;
    private final Deque<Entry> inLanes = new ArrayDeque<>();
    private final Deque<Entry> alone = new ArrayDeque<>();
    private final Map<String, Integer> owed = new HashMap<>();
    private final Map<String, List<RunResult>> runs = new HashMap<>();
    private final Map<String, CaseResult> results = new HashMap<>();

    Agenda(Plan plan) {
        this.plan = plan;
        List<Entry> entries = new ArrayList<>();
        for (TestCase testCase : plan.suite().cases()) {
            String id = testCase.id();
            List<Variant> variants = testCase.selectedVariants(plan.answers());
            if (variants.isEmpty()) {
                String reason = Selection.of(testCase, plan.answers()).reason();
                results.put(id, new CaseResult(id, Verdict.NOT_SELECTED, reason, List.of()));
            } else if (!plan.includes(id)) {
                results.put(id, new CaseResult(id, Verdict.NOT_RUN, "The campaign's filter left it out.", List.of()));
            } else {
                owed.put(id, variants.size());
                variants.forEach(it -> entries.add(new Entry(testCase, it, false)));
            }
        }
        IdentityHashMap<Entry, Duration> lengths = new IdentityHashMap<>();
        for (Entry entry : entries) {
            if (plan.runsAlone(entry.variant())) {
                alone.add(entry);
            } else {
                lengths.put(entry, Estimate.of(plan, entry.variant()));
            }
        }
        entries.stream()
                .filter(lengths::containsKey)
                .sorted(Comparator.comparing((Entry it) -> lengths.getOrDefault(it, Duration.ZERO))
                        .reversed())
                .forEach(inLanes::add);
    }

    boolean isEmpty() {
        return inLanes.isEmpty() && alone.isEmpty();
    }

    boolean nextIsForALane() {
        return !inLanes.isEmpty();
    }

    Entry take() {
        return nextIsForALane() ? inLanes.remove() : alone.remove();
    }

    /** Gives the case's result if this was its last run. A run that was set aside is put on the agenda again. */
    Optional<CaseResult> record(Entry entry, RunResult run, boolean forANeighbour) {
        String id = entry.testCase().id();
        List<RunResult> made = runs.computeIfAbsent(id, it -> new ArrayList<>());
        made.add(run);
        if (run.setAside()) {
            (forANeighbour && !entry.doubted() ? inLanes : alone)
                    .add(new Entry(entry.testCase(), entry.variant(), true));
            return Optional.empty();
        }
        if (owed.merge(id, -1, Integer::sum) > 0) {
            return Optional.empty();
        }
        // In the suite's order, so that the reason does not depend on which variant ended first.
        List<String> order =
                entry.testCase().variants().stream().map(Variant::name).toList();
        made.sort(Comparator.comparingInt(it -> order.indexOf(it.variant())));
        CaseResult result = CaseResult.of(id, made);
        results.put(id, result);
        return Optional.of(result);
    }

    CampaignResult result() {
        Suite suite = plan.suite();
        List<CaseResult> cases = suite.cases().stream()
                .map(it -> Objects.requireNonNull(results.get(it.id())))
                .toList();
        List<Finding> general = StaticReview.of(suite.proforma(), plan.answers());
        List<Finding> timers = StaticReview.ofTimers(suite.proforma(), plan.answers());
        // A simulator shortens its timers on purpose, so that a campaign takes minutes.
        String excuse = plan.simulated() ? " This is not held against a simulator." : "";
        List<String> findings = Stream.concat(
                        general.stream().map(Agenda::sentence), timers.stream().map(it -> sentence(it) + excuse))
                .toList();
        Outcome outcome = Outcome.of(general.isEmpty() && (timers.isEmpty() || plan.simulated()), cases);
        return new CampaignResult(CampaignResult.FORMAT, suite.id(), SuiteDigest.of(suite), outcome, findings, cases);
    }

    private static String sentence(Finding finding) {
        return finding.item() + ": " + finding.message();
    }
}
