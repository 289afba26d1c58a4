package org.sigcert.portal.review;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.certificates.claims.Overruling;
import org.sigcert.certificates.claims.Particulars;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.campaigns.BookingMail;
import org.sigcert.portal.campaigns.Campaign;
import org.sigcert.portal.history.History;
import org.sigcert.portal.live.LiveEvent;
import org.sigcert.portal.live.Notifications;
import org.sigcert.portal.reports.Issuing;
import org.sigcert.portal.reports.ReportView;
import org.sigcert.portal.submissions.Submission;
import org.sigcert.portal.submissions.SubmissionState;
import org.sigcert.portal.submissions.SubmissionView;
import org.sigcert.portal.submissions.Submissions;

/** The steps of a review. Each names what the reviewer looked at, in case there is something newer. */
@Path("/submissions")
@Transactional
public class ReviewResource {
    private static final Set<Verdict> OVERRULABLE = Set.of(Verdict.PASS, Verdict.FAIL, Verdict.INCONC, Verdict.ERROR);

    private final Caller caller;
    private final Submissions submissions;
    private final Issuing issuing;
    private final History history;
    private final Notifications notifications;
    private final BookingMail mail;

    ReviewResource(
            Caller caller,
            Submissions submissions,
            Issuing issuing,
            History history,
            Notifications notifications,
            BookingMail mail) {
        this.caller = caller;
        this.submissions = submissions;
        this.issuing = issuing;
        this.history = history;
        this.notifications = notifications;
        this.mail = mail;
    }

    /** @param reason printed in the report */
    public record OverrulingInput(
            @NotNull UUID campaignId,
            @NotBlank String caseId,
            @NotNull Verdict verdict,
            @NotBlank @Size(max = 2000) String reason) {}

    /** @param comment printed in the report */
    public record ApprovalInput(
            @NotNull UUID campaignId,
            @Size(max = 4000) @Nullable String comment) {}

    public record SignatureInput(@NotNull UUID approvalId) {}

    public record ReturnInput(
            @NotNull UUID campaignId,
            @NotBlank @Size(max = 4000) String comment) {}

    @GET
    @Path("/{id}/review")
    @RolesAllowed({Roles.VENDOR, Roles.STAFF})
    public ReviewView getReview(UUID id) {
        return ReviewView.of(submissions.seen(id), caller);
    }

    @POST
    @Path("/{id}/overrule")
    @RolesAllowed(Roles.STAFF)
    public ReviewView overrule(UUID id, @NotNull @Valid OverrulingInput input) {
        Campaign campaign = latest(underReview(id, "overruled"), input.campaignId());
        CaseResult judged = campaign.verdicts().get(input.caseId());
        if (judged == null) {
            throw Refusal.badField("caseId", "The suite has no such test case.");
        }
        if (!OVERRULABLE.contains(judged.verdict())) {
            throw Refusal.conflict(judged.id() + " was not run, so it has no verdict to overrule.");
        }
        if (!OVERRULABLE.contains(input.verdict())) {
            throw Refusal.badField("verdict", "A verdict can be overruled to PASS, FAIL, INCONC or ERROR.");
        }
        Overruling standing =
                Overruling.standing(StoredOverruling.of(campaign.id)).get(judged.id());
        if (input.verdict() == (standing == null ? judged.verdict() : standing.verdict())) {
            throw Refusal.conflict(judged.id() + " already stands as " + input.verdict() + ".");
        }
        StoredOverruling overruling = new StoredOverruling();
        overruling.campaignId = campaign.id;
        overruling.caseId = judged.id();
        overruling.original = judged.verdict();
        overruling.verdict = input.verdict();
        overruling.reason = input.reason().strip();
        overruling.reviewer = caller.name();
        overruling.persist();
        Approval.takeBack(campaign);
        history.byCaller(
                id,
                "overruled " + judged.id() + " in campaign " + campaign.attempt,
                judged.verdict() + " by the evidence, " + input.verdict() + " by the reviewer. " + overruling.reason);
        return changed(campaign.submission);
    }

    @POST
    @Path("/{id}/approve")
    @RolesAllowed(Roles.STAFF)
    public ReviewView approve(UUID id, @NotNull @Valid ApprovalInput input) {
        Campaign campaign = latest(underReview(id, "approved"), input.campaignId());
        Approval.of(campaign.id).ifPresent(it -> {
            throw Refusal.conflict(it.reviewer + " has already approved it. It waits for a colleague's signature.");
        });
        Approval approval = new Approval();
        approval.campaignId = campaign.id;
        approval.reviewerId = caller.id();
        approval.reviewer = caller.name();
        approval.comment = Objects.requireNonNullElse(input.comment(), "").strip();
        approval.persist();
        history.byCaller(id, "approved campaign " + campaign.attempt, approval.comment);
        return changed(campaign.submission);
    }

    @POST
    @Path("/{id}/sign")
    @ResponseStatus(201)
    @RolesAllowed(Roles.STAFF)
    public ReportView sign(UUID id, @NotNull @Valid SignatureInput input) {
        Submission submission = underReview(id, "signed");
        Approval approval = Approval.of(submission.latestCampaignId)
                .filter(it -> it.id.equals(input.approvalId()))
                .orElseThrow(() ->
                        Refusal.conflict("That approval no longer stands. Look at the review again before you sign."));
        if (approval.reviewerId.equals(caller.id())) {
            throw Refusal.forbidden("You approved this campaign, so a colleague must sign it.");
        }
        Campaign campaign = Campaign.findById(approval.campaignId);
        ReportView report = issuing.issue(
                campaign,
                new Particulars.Review(
                        approval.reviewer, approval.comment, approval.at, StoredOverruling.of(campaign.id)));
        submission.reportId = report.id();
        submission.outcome = report.outcome();
        submission.reviewComment = approval.comment.isEmpty() ? null : approval.comment;
        submissions.move(submission, SubmissionState.ISSUED);
        mail.tell(campaign, "Report issued", "The lab has signed report " + report.number() + ".");
        return report;
    }

    @POST
    @Path("/{id}/return")
    @RolesAllowed(Roles.STAFF)
    public SubmissionView returnToVendor(UUID id, @NotNull @Valid ReturnInput input) {
        Submission submission = underReview(id, "returned");
        Campaign campaign = latest(submission, input.campaignId());
        String comment = input.comment().strip();
        Approval.takeBack(campaign);
        ReviewComment.add(submission, caller, comment);
        submission.reviewComment = comment;
        submissions.move(submission, SubmissionState.RETURNED);
        history.byCaller(id, "returned campaign " + campaign.attempt, comment);
        mail.tell(campaign, "Returned", comment);
        return SubmissionView.of(submission);
    }

    private ReviewView changed(Submission submission) {
        notifications.publish(submission.id, LiveEvent.of(LiveEvent.LiveEventType.SUBMISSION));
        return ReviewView.of(submission, caller);
    }

    private Submission underReview(UUID id, String deed) {
        Submission submission = submissions.lockSeen(id);
        caller.requireOutsiderTo(submission.owner());
        submission.require(deed, SubmissionState.IN_REVIEW);
        return submission;
    }

    private static Campaign latest(Submission submission, UUID campaignId) {
        if (!campaignId.equals(submission.latestCampaignId)) {
            throw Refusal.conflict(
                    "That is not the submission's latest campaign. Look at the latest before you decide.");
        }
        return Campaign.findById(campaignId);
    }
}
