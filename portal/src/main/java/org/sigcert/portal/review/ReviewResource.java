package org.sigcert.portal.review;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Objects;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.campaigns.Campaign;
import org.sigcert.portal.history.History;
import org.sigcert.portal.submissions.Submission;
import org.sigcert.portal.submissions.SubmissionState;
import org.sigcert.portal.submissions.SubmissionView;
import org.sigcert.portal.submissions.Submissions;

/** The two ends of a review. Each names the campaign that the reviewer looked at, in case there is a newer one. */
@Path("/submissions")
@RolesAllowed(Roles.STAFF)
@Transactional
public class ReviewResource {
    private final Caller caller;
    private final Submissions submissions;
    private final Issuing issuing;
    private final History history;

    ReviewResource(Caller caller, Submissions submissions, Issuing issuing, History history) {
        this.caller = caller;
        this.submissions = submissions;
        this.issuing = issuing;
        this.history = history;
    }

    /** @param comment printed in the report */
    public record ApprovalInput(
            @NotNull UUID campaignId,
            @Size(max = 4000) @Nullable String comment) {}

    public record ReturnInput(
            @NotNull UUID campaignId,
            @NotBlank @Size(max = 4000) String comment) {}

    @POST
    @Path("/{id}/approve")
    @ResponseStatus(201)
    public ReportView approve(UUID id, @NotNull @Valid ApprovalInput input) {
        Campaign campaign = underReview(id, input.campaignId(), "approved");
        String comment = Objects.requireNonNullElse(input.comment(), "").strip();
        Report report = issuing.issue(campaign, caller.name(), comment);
        Submission submission = campaign.submission;
        submission.reportId = report.id;
        submission.reviewComment = comment.isEmpty() ? null : comment;
        submissions.move(submission, SubmissionState.ISSUED);
        history.byCaller(
                id, "approved campaign " + campaign.attempt, ("Report " + report.number + ". " + comment).strip());
        return ReportView.of(report);
    }

    @POST
    @Path("/{id}/return")
    public SubmissionView returnToVendor(UUID id, @NotNull @Valid ReturnInput input) {
        Campaign campaign = underReview(id, input.campaignId(), "returned");
        Submission submission = campaign.submission;
        submission.reviewComment = input.comment().strip();
        submissions.move(submission, SubmissionState.RETURNED);
        history.byCaller(
                id, "returned campaign " + campaign.attempt, input.comment().strip());
        return SubmissionView.of(submission);
    }

    private Campaign underReview(UUID id, UUID campaignId, String deed) {
        Submission submission = submissions.lockSeen(id);
        if (caller.belongsTo(submission.owner())) {
            throw Refusal.forbidden("Nobody reviews their own organisation. Ask a colleague.");
        }
        submission.require(deed, SubmissionState.IN_REVIEW);
        if (!campaignId.equals(submission.latestCampaignId)) {
            throw Refusal.conflict(
                    "That is not the submission's latest campaign. Look at the latest before you decide.");
        }
        return Campaign.findById(campaignId);
    }
}
