package org.sigcert.portal.review;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.certificates.claims.Overruling;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.campaigns.Campaign;
import org.sigcert.portal.campaigns.CampaignState;
import org.sigcert.portal.submissions.Submission;

/**
 * Where the review of a submission's latest campaign stands.
 *
 * @param outcome what the report would say, after the overrulings
 * @param attempts every campaign of this version and suite that began, in any submission, oldest first
 */
@Schema(name = "Review")
public record ReviewView(
        @Nullable Outcome outcome,
        List<Overruling> overrulings,
        @Nullable ApprovalView approval,
        List<Attempt> attempts) {
    /** @param mine whether the caller gave it, and so cannot sign it */
    @Schema(name = "Approval")
    public record ApprovalView(UUID id, String reviewer, String comment, Instant at, boolean mine) {
        static @Nullable ApprovalView of(@Nullable Approval it, Caller caller) {
            return it == null
                    ? null
                    : new ApprovalView(it.id, it.reviewer, it.comment, it.at, it.reviewerId.equals(caller.id()));
        }
    }

    /** @param failed how many cases did */
    public record Attempt(
            UUID submissionId,
            UUID campaignId,
            @Nullable Instant startedAt,
            CampaignState state,
            @Nullable Outcome outcome,
            long failed) {
        static Attempt of(Campaign it) {
            return new Attempt(
                    it.submission.id,
                    it.id,
                    it.startedAt,
                    it.state,
                    it.result().map(CampaignResult::outcome).orElse(null),
                    it.verdicts().values().stream()
                            .filter(result -> result.verdict() == Verdict.FAIL)
                            .count());
        }
    }

    static ReviewView of(Submission submission, Caller caller) {
        Optional<Campaign> latest =
                Optional.ofNullable(submission.latestCampaignId).map(id -> Campaign.<Campaign>findById(id));
        List<Overruling> overrulings =
                latest.map(it -> StoredOverruling.of(it.id)).orElse(List.of());
        return new ReviewView(
                latest.flatMap(Campaign::result)
                        .map(it -> Overruling.outcome(it, overrulings))
                        .orElse(null),
                overrulings,
                ApprovalView.of(Approval.of(submission.latestCampaignId).orElse(null), caller),
                Attempts.at(submission).list().stream().map(Attempt::of).toList());
    }
}
