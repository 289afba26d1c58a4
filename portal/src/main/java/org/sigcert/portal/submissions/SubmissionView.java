package org.sigcert.portal.submissions;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.portal.access.Organisation;

@Schema(name = "Submission")
public record SubmissionView(
        UUID id,
        String suite,
        SubmissionState state,
        UUID productId,
        String productName,
        UUID versionId,
        String versionName,
        Organisation organisation,
        Instant createdAt,
        Instant updatedAt,
        @Nullable UUID latestCampaignId,
        @Nullable Outcome outcome,
        @Nullable String reviewComment,
        @Nullable UUID reportId) {

    public static SubmissionView of(Submission it) {
        return new SubmissionView(
                it.id,
                it.suite,
                it.state,
                it.version.product.id,
                it.version.product.name,
                it.version.id,
                it.version.name,
                it.owner(),
                it.createdAt,
                it.updatedAt,
                it.latestCampaignId,
                it.outcome,
                it.reviewComment,
                it.reportId);
    }
}
