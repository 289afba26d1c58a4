package org.sigcert.certificates.claims;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.catalog.result.Verdict;

/**
 * A reviewer's opinion against a verdict. The verdict itself stays as the evidence gives it.
 *
 * @param original what the evidence gives
 * @param verdict what the reviewer holds. If it is the original, it takes an earlier overruling back.
 */
public record Overruling(String caseId, Verdict original, Verdict verdict, String reason, String reviewer, Instant at) {
    /** The latest of each case, unless that restores the original, by the case's id. */
    public static Map<String, Overruling> standing(List<Overruling> oldestFirst) {
        Map<String, Overruling> latest = new LinkedHashMap<>();
        oldestFirst.forEach(it -> latest.put(it.caseId, it));
        latest.values().removeIf(it -> it.verdict == it.original);
        return latest;
    }

    /** An overruling can add a failure or take one away, but only evidence supplies a pass. */
    public static Outcome outcome(CampaignResult evidence, List<Overruling> oldestFirst) {
        Map<String, Overruling> standing = standing(oldestFirst);
        if (standing.isEmpty()) {
            return evidence.outcome();
        }
        boolean failure = evidence.cases().stream().anyMatch(it -> {
            Overruling overruling = standing.get(it.id());
            return (overruling == null ? it.verdict() : overruling.verdict) == Verdict.FAIL;
        });

        boolean staticFailure = evidence.outcome() == Outcome.DOES_NOT_CONFORM
                && !evidence.findings().isEmpty();
        return failure || staticFailure ? Outcome.DOES_NOT_CONFORM : Outcome.INCOMPLETE;
    }
}
