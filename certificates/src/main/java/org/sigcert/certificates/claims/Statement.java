package org.sigcert.certificates.claims;

import java.util.List;
import java.util.Optional;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.Outcome;

/**
 * What a report states.
 *
 * @param result as the evidence gives it, whatever a reviewer overruled
 */
public record Statement(ReportFacts facts, CampaignResult result) {
    public Particulars particulars() {
        return facts.particulars();
    }

    public Imprint imprint() {
        return particulars().imprint();
    }

    public List<Overruling> overrulings() {
        return particulars().review().overrulings();
    }

    /** The report's outcome. It is CONFORMS only if the evidence gives that and no overruling stands. */
    public Outcome outcome() {
        return Overruling.outcome(result, overrulings());
    }

    /** A case whose overruling gives another original verdict than the result has. */
    public Optional<String> misquotedCase() {
        return overrulings().stream()
                .filter(overruling -> result.cases().stream()
                        .noneMatch(it -> it.id().equals(overruling.caseId()) && it.verdict() == overruling.original()))
                .map(Overruling::caseId)
                .findFirst();
    }
}
