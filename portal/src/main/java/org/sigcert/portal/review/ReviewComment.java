package org.sigcert.portal.review;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.submissions.Submission;

/** One message of the thread between a vendor and the lab. */
@Entity
@Immutable
class ReviewComment extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public UUID submissionId;
    public Instant at = Instant.now();
    public String author;
    public boolean fromLab;
    public String text;

    static ReviewComment add(Submission submission, Caller author, String text) {
        ReviewComment comment = new ReviewComment();
        comment.submissionId = submission.id;
        comment.author = author.name();
        comment.fromLab = !author.belongsTo(submission.owner());
        comment.text = text;
        comment.persist();
        return comment;
    }
}
