package org.sigcert.portal.submissions;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Organisation;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.live.LiveEvent;
import org.sigcert.portal.live.LiveEvent.LiveEventType;
import org.sigcert.portal.live.Notifications;

/** Finds submissions on the caller's behalf, and announces their moves. */
@ApplicationScoped
public class Submissions {
    private final Caller caller;
    private final Notifications notifications;

    Submissions(Caller caller, Notifications notifications) {
        this.caller = caller;
        this.notifications = notifications;
    }

    /** Every live event leads here, so the owner comes in the same query. */
    public Submission seen(UUID id) {
        return ifAllowed(Submission.<Submission>find("""
                from Submission s join fetch s.version v join fetch v.product p join fetch p.organisation
                where s.id = ?1""", id).singleResultOptional(), caller::sees);
    }

    public Submission lockSeen(UUID id) {
        return ifAllowed(Submission.findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE), caller::sees);
    }

    public Submission lockOwn(UUID id) {
        return ifAllowed(Submission.findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE), caller::belongsTo);
    }

    private static Submission ifAllowed(Optional<Submission> found, Predicate<Organisation> allowed) {
        return found.filter(it -> allowed.test(it.owner())).orElseThrow(() -> Refusal.notFound("submission"));
    }

    public void move(Submission submission, SubmissionState state) {
        submission.state = state;
        submission.updatedAt = Instant.now();
        notifications.publish(submission.id, LiveEvent.of(LiveEventType.SUBMISSION));
    }
}
