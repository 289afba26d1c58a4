package org.sigcert.portal.reports;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.portal.access.Organisation;

/**
 * @param outcome after the overrulings
 * @param overruled how many verdicts stand overruled
 */
@Schema(name = "Report")
public record ReportView(
        UUID id,
        String number,
        DocumentStatus status,
        UUID submissionId,
        UUID campaignId,
        String suite,
        String productName,
        String versionName,
        Organisation organisation,
        Outcome outcome,
        Outcome evidenceOutcome,
        int overruled,
        boolean simulated,
        boolean demo,
        Instant issuedAt,
        String approvedBy,
        String signedBy,
        String sha256) {
    static ReportView of(Report it) {
        return new ReportView(
                it.id,
                it.number,
                it.standing().status,
                it.submission.id,
                it.campaign.id,
                it.submission.suite,
                it.submission.version.product.name,
                it.submission.version.name,
                it.submission.owner(),
                it.outcome,
                it.evidenceOutcome,
                it.overruled,
                it.simulated,
                it.demo,
                it.issuedAt,
                it.approvedBy,
                it.signedBy,
                it.sha256);
    }
}
