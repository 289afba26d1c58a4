package org.sigcert.catalog.plan;

import java.time.Duration;
import java.util.List;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.forms.Answers;

/**
 * Everything, besides what the equipment does, that a campaign's verdicts depend on.
 *
 * @param only globs of the case ids to run; empty for all
 * @param minimumSilence the bench's shortest silence window
 * @param simulated whether the equipment is a simulator
 */
public record Plan(Suite suite, Answers answers, List<String> only, Duration minimumSilence, boolean simulated) {
    public Plan {
        only = List.copyOf(only);
        minimumSilence = Duration.ofMillis(minimumSilence.toMillis());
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
