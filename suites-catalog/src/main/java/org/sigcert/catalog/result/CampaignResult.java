package org.sigcert.catalog.result;

import java.util.List;

/**
 * The contents of {@code result.json}.
 *
 * @param findings what the static review found, a sentence each
 * @param cases every case of the suite, in the suite's order
 */
public record CampaignResult(
        int format, String suite, String suiteDigest, Outcome outcome, List<String> findings, List<CaseResult> cases) {
    public static final int FORMAT = 1;

    public CampaignResult {
        findings = List.copyOf(findings);
        cases = List.copyOf(cases);
    }

    public long count(Verdict verdict) {
        return cases.stream().filter(it -> it.verdict() == verdict).count();
    }
}
