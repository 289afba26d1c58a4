package org.sigcert.portal.review;

import io.quarkus.panache.common.Sort;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Page;
import org.sigcert.portal.api.Paging;
import org.sigcert.portal.campaigns.BookingMail;
import org.sigcert.portal.campaigns.Campaign;
import org.sigcert.portal.history.History;
import org.sigcert.portal.live.LiveEvent;
import org.sigcert.portal.live.Notifications;
import org.sigcert.portal.submissions.Submission;
import org.sigcert.portal.submissions.Submissions;

/** The thread between a vendor and the lab about one submission. */
@Path("/submissions")
@RolesAllowed({Roles.VENDOR, Roles.STAFF})
@Transactional
public class CommentResource {
    private final Caller caller;
    private final Submissions submissions;
    private final History history;
    private final Notifications notifications;
    private final BookingMail mail;

    CommentResource(
            Caller caller, Submissions submissions, History history, Notifications notifications, BookingMail mail) {
        this.caller = caller;
        this.submissions = submissions;
        this.history = history;
        this.notifications = notifications;
        this.mail = mail;
    }

    public record CommentInput(@NotBlank @Size(max = 4000) String text) {}

    public record Comment(long id, Instant at, String author, boolean fromLab, String text) {
        static Comment of(ReviewComment it) {
            return new Comment(it.id, it.at, it.author, it.fromLab, it.text);
        }
    }

    @GET
    @Path("/{id}/comments")
    public Page<Comment> listComments(UUID id, @BeanParam @Valid Paging paging) {
        return paging.of(
                ReviewComment.<ReviewComment>find("submissionId", Sort.by("id"), submissions.seen(id).id), Comment::of);
    }

    @POST
    @Path("/{id}/comments")
    @ResponseStatus(201)
    public Comment addComment(UUID id, @NotNull @Valid CommentInput input) {
        Submission submission = submissions.seen(id);
        ReviewComment comment =
                ReviewComment.add(submission, caller, input.text().strip());
        history.byCaller(id, "commented", comment.text);
        notifications.publish(id, LiveEvent.of(LiveEvent.LiveEventType.SUBMISSION));
        if (comment.fromLab && submission.latestCampaignId != null) {
            mail.tell(Campaign.findById(submission.latestCampaignId), "A comment from the lab", comment.text);
        }
        return Comment.of(comment);
    }
}
