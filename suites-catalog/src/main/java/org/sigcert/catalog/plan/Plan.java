package org.sigcert.catalog.plan;

import java.time.Duration;
import java.util.List;
import org.sigcert.catalog.notation.Bindings;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Lanes;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.notation.Variant;
import org.sigcert.forms.Answers;

/**
 * Everything, besides what the equipment does, that a campaign's verdicts depend on.
 *
 * @param only globs of the case ids to run; empty for all
 * @param minimumSilence the bench's shortest silence window
 * @param simulated whether the equipment is a simulator
 * @param lanes the most cases that run at once; it is cut down to what the suite and the answers allow
 * @param hook whether a program, and not a person, is the upper tester
 */
public record Plan(
        Suite suite,
        Answers answers,
        List<String> only,
        Duration minimumSilence,
        boolean simulated,
        int lanes,
        boolean hook) {
    public Plan {
        only = List.copyOf(only);
        minimumSilence = Duration.ofMillis(minimumSilence.toMillis());
        Bindings bindings = Bindings.of(answers, 0);
        Expr capacity = suite.conduct().lanes().capacity();
        lanes = (int) Math.max(1, Math.min(lanes, bindings.find(capacity).isPresent() ? bindings.number(capacity) : 1));
        // In one lane it has no bearing on any verdict.
        hook = hook && lanes > 1;
    }

    public Plan(Suite suite, Answers answers, List<String> only, Duration minimumSilence, boolean simulated) {
        this(suite, answers, only, minimumSilence, simulated, 1, false);
    }

    public static Plan on(Bench bench, Suite suite, Answers answers, List<String> only) {
        return new Plan(suite, answers, only, bench.minimumSilence(), bench.simulated())
                .inLanes(bench.lanes(), bench.upperTester().isPresent());
    }

    public Plan inLanes(int most, boolean withHook) {
        return new Plan(suite, answers, only, minimumSilence, simulated, most, withHook);
    }

    public boolean runsAlone(Variant variant) {
        return lanes == 1 || Lanes.runsAlone(variant, Bindings.of(answers, 0), hook);
    }

    /** Whether the filter lets a case run. In a glob, {@code *} is any text and {@code ?} any one character. */
    public boolean includes(String caseId) {
        return only.isEmpty() || only.stream().anyMatch(glob -> matches(glob, caseId));
    }

    public static boolean matches(String glob, String caseId) {
        // Compared by index: a regular expression made from a glob with many stars can take exponential time.
        int at = 0;
        int star = -1;
        int resume = 0;
        for (int i = 0; i < caseId.length(); ) {
            if (at < glob.length() && glob.charAt(at) == '*') {
                star = at++;
                resume = i;
            } else if (at < glob.length() && (glob.charAt(at) == '?' || glob.charAt(at) == caseId.charAt(i))) {
                at++;
                i++;
            } else if (star >= 0) {
                at = star + 1;
                i = ++resume;
            } else {
                return false;
            }
        }
        return glob.chars().skip(at).allMatch(it -> it == '*');
    }
}
