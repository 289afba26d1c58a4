package org.sigcert.portal.review;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.portal.access.Organisation;

@Schema(name = "Report")
public record ReportView(
        UUID id,
        String number,
        UUID submissionId,
        UUID campaignId,
        String suite,
        String productName,
        String versionName,
        Organisation organisation,
        Outcome outcome,
        boolean simulated,
        boolean demo,
        Instant issuedAt,
        String approvedBy,
        String sha256) {

    static ReportView of(Report it) {
        return new ReportView(
                it.id,
                it.number,
                it.submission.id,
                it.campaign.id,
                it.submission.suite,
                it.submission.version.product.name,
                it.submission.version.name,
                it.submission.owner(),
                it.outcome,
                it.simulated,
                it.demo,
                it.issuedAt,
                it.approvedBy,
                it.sha256);
    }
}
