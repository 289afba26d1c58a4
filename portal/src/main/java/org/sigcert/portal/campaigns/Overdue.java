package org.sigcert.portal.campaigns;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.sigcert.portal.history.History;

/** Ends the campaigns that no probe will end. Every replica does this, and the lock lets only one succeed. */
@ApplicationScoped
class Overdue {
    /** How long a probe may be away before a stopped campaign gives up its bench. Its evidence is still taken later. */
    private static final Duration ABSENCE = Duration.ofMinutes(2);

    /** How long after its slot a connected probe may take to clear its calls and upload. */
    private static final Duration OVERTIME = Duration.ofMinutes(10);

    private final Campaigns campaigns;
    private final History history;

    Overdue(Campaigns campaigns, History history) {
        this.campaigns = campaigns;
        this.history = history;
    }

    @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sweep() {
        List<UUID> overdue = QuarkusTransaction.requiringNew()
                .call(() ->
                        Campaign.<Campaign>list("state in (BOOKED, RUNNING) and slotStart < ?1", Instant.now()).stream()
                                .filter(it -> cause(it).isPresent())
                                .map(it -> it.id)
                                .toList());
        overdue.forEach(id ->
                QuarkusTransaction.requiringNew().run(() -> Campaign.lock(id).ifPresent(this::end)));
    }

    private void end(Campaign campaign) {
        cause(campaign).ifPresent(cause -> {
            boolean booked = campaign.state == CampaignState.BOOKED;
            campaigns.end(campaign, booked ? CampaignState.MISSED : CampaignState.LOST, cause);
            history.byPortal(campaign.submission.id, "gave up campaign " + campaign.attempt, cause);
        });
    }

    private static Optional<String> cause(Campaign campaign) {
        Instant now = Instant.now();
        boolean slotOver = now.isAfter(campaign.slotEnd);
        if (campaign.state == CampaignState.BOOKED && slotOver) {
            return Optional.of("The slot passed, and the bench's probe did not take the campaign.");
        }
        if (campaign.state != CampaignState.RUNNING) {
            return Optional.empty();
        }
        if (campaign.runner().revoked) {
            return Optional.of("The probe was revoked during the campaign.");
        }
        boolean away =
                (slotOver || campaign.cancelRequested) && !campaign.runner().heardWithin(ABSENCE);
        return away || now.isAfter(campaign.slotEnd.plus(OVERTIME))
                ? Optional.of(
                        "The probe has not delivered its evidence. If it still does, the campaign will be judged.")
                : Optional.empty();
    }
}
