package org.sigcert.portal.review;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Page;
import org.sigcert.portal.api.Paging;
import org.sigcert.portal.submissions.Submission;
import org.sigcert.portal.submissions.SubmissionState;
import org.sigcert.portal.submissions.SubmissionView;

/** What waits for the lab: failures first, then what is incomplete, and within each the longest waiting. */
@Path("/review-queue")
@RolesAllowed(Roles.STAFF)
@Transactional
public class QueueResource {
    private final Caller caller;

    QueueResource(Caller caller) {
        this.caller = caller;
    }

    /** @param attempts the campaigns of this version and suite, this one included */
    public record QueueEntry(SubmissionView submission, long attempts, ReviewView.@Nullable ApprovalView approval) {}

    @GET
    public Page<QueueEntry> listReviewQueue(@BeanParam @Valid Paging paging) {
        // Literals, or the index on this order would not be used.
        PanacheQuery<Submission> waiting = Submission.find("""
                from Submission where state = IN_REVIEW
                order by case when outcome = DOES_NOT_CONFORM then 0 when outcome = INCOMPLETE then 1 else 2 end, updatedAt, id""");
        List<Submission> page = waiting.page(paging.page, paging.size).list();
        Map<UUID, Long> attempts = Attempts.countsAt(page);
        Map<UUID, Approval> approvals = Approval.ofAll(page.stream()
                .map(it -> it.latestCampaignId)
                .filter(Objects::nonNull)
                .toList());
        return new Page<>(
                page.stream()
                        .map(it -> new QueueEntry(
                                SubmissionView.of(it),
                                attempts.getOrDefault(it.id, 0L),
                                ReviewView.ApprovalView.of(approvals.get(it.latestCampaignId), caller)))
                        .toList(),
                paging.page,
                paging.size,
                Submission.count("state", SubmissionState.IN_REVIEW));
    }
}
