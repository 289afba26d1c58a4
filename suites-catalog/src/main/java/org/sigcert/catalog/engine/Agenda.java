package org.sigcert.catalog.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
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
    record Entry(TestCase testCase, Variant variant, boolean first, boolean last) {}

    private final Plan plan;
    private final Deque<Entry> entries = new ArrayDeque<>();
    private final Map<String, List<RunResult>> runs = new HashMap<>();
    private final Map<String, CaseResult> results = new HashMap<>();

    Agenda(Plan plan) {
        this.plan = plan;
        for (TestCase testCase : plan.suite().cases()) {
            String id = testCase.id();
            List<Variant> variants = testCase.selectedVariants(plan.answers());
            if (variants.isEmpty()) {
                String reason = Selection.of(testCase, plan.answers()).reason();
                results.put(id, new CaseResult(id, Verdict.NOT_SELECTED, reason, List.of()));
            } else if (!plan.includes(id)) {
                results.put(id, new CaseResult(id, Verdict.NOT_RUN, "The campaign's filter left it out.", List.of()));
            } else {
                for (int i = 0; i < variants.size(); i++) {
                    entries.add(new Entry(testCase, variants.get(i), i == 0, i == variants.size() - 1));
                }
            }
        }
    }

    Optional<Entry> current() {
        return Optional.ofNullable(entries.peek());
    }

    /** Closes the current entry, and gives its case's result if that was the case's last run. */
    Optional<CaseResult> record(RunResult run) {
        Entry entry = entries.remove();
        String id = entry.testCase().id();
        List<RunResult> made = runs.computeIfAbsent(id, it -> new ArrayList<>());
        made.add(run);
        if (!entry.last()) {
            return Optional.empty();
        }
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
