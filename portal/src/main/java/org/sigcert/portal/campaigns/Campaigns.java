package org.sigcert.portal.campaigns;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.live.LiveEvent;
import org.sigcert.portal.live.LiveEvent.LiveEventType;
import org.sigcert.portal.live.Notifications;
import org.sigcert.portal.submissions.Submission;
import org.sigcert.portal.submissions.SubmissionState;
import org.sigcert.portal.submissions.Submissions;

/** Finds campaigns on the caller's behalf, and moves them and their submissions together. */
@ApplicationScoped
public class Campaigns {
    private final Caller caller;
    private final Submissions submissions;
    private final Notifications notifications;
    private final BookingMail mail;

    Campaigns(Caller caller, Submissions submissions, Notifications notifications, BookingMail mail) {
        this.caller = caller;
        this.submissions = submissions;
        this.notifications = notifications;
        this.mail = mail;
    }

    /** Every live event leads here, so the owner comes in the same query. */
    public Campaign seen(UUID id) {
        return ifSeen(Campaign.<Campaign>find("""
                from Campaign c join fetch c.submission s join fetch s.version v join fetch v.product p
                join fetch p.organisation where c.id = ?1""", id).singleResultOptional());
    }

    Campaign lockSeen(UUID id) {
        return ifSeen(Campaign.lock(id));
    }

    private Campaign ifSeen(Optional<Campaign> campaign) {
        return campaign.filter(it -> caller.sees(it.submission.owner()))
                .orElseThrow(() -> Refusal.notFound("campaign"));
    }

    public void start(Campaign campaign) {
        campaign.state = CampaignState.RUNNING;
        campaign.startedAt = Instant.now();
        if (!campaign.practice) {
            submissions.move(campaign.submission, SubmissionState.RUNNING);
        }
        announce(campaign, LiveEventType.CAMPAIGN, null);
    }

    /** Frees the bench. A campaign with a result goes to review, and after any other the vendor may book again. */
    public void end(Campaign campaign, CampaignState state, @Nullable String note) {
        campaign.state = state;
        campaign.note = note;
        campaign.currentCase = null;
        campaign.endedAt = Instant.now();
        Submission submission = campaign.submission;
        // Evidence can come late, when the vendor has already booked again. A practice run is never the latest.
        if (campaign.id.equals(submission.latestCampaignId)) {
            submission.outcome = campaign.result().map(CampaignResult::outcome).orElse(null);
            submissions.move(
                    submission,
                    state == CampaignState.FINISHED ? SubmissionState.IN_REVIEW : SubmissionState.SUBMITTED);
        }
        mail.ended(campaign);
        changed(campaign);
    }

    /** Tells the browsers and the probe to look again. */
    void changed(Campaign campaign) {
        announce(campaign, LiveEventType.CAMPAIGN, null);
        notifications.wake(campaign.runner().id);
    }

    public void announce(Campaign campaign, LiveEventType type, @Nullable String caseId) {
        notifications.publish(campaign.submission.id, new LiveEvent(type, campaign.id, caseId));
    }
}
