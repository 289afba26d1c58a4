package org.sigcert.portal.dispatch;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.catalog.operator.Prompt;
import org.sigcert.portal.benches.Probe;
import org.sigcert.portal.campaigns.Campaign;
import org.sigcert.portal.campaigns.CampaignState;
import org.sigcert.portal.campaigns.Campaigns;
import org.sigcert.portal.campaigns.ReportedVerdict;
import org.sigcert.portal.campaigns.StoredPrompt;
import org.sigcert.portal.history.History;
import org.sigcert.portal.live.LiveEvent.LiveEventType;
import org.sigcert.portal.live.Notifications;

/** Stores what a probe says. A probe is heard only about the jobs that were handed to it. */
@ApplicationScoped
class Inbox {
    private final Campaigns campaigns;
    private final Delivery delivery;
    private final History history;
    private final Notifications notifications;

    Inbox(Campaigns campaigns, Delivery delivery, Notifications notifications, History history) {
        this.history = history;
        this.campaigns = campaigns;
        this.delivery = delivery;
        this.notifications = notifications;
    }

    /** The reply is sent after the commit, so an acknowledged piece is a stored one. */
    @Transactional
    Optional<FromPortal> take(Line line, FromProbe message) {
        int allowed = Probe.update("lastSeenAt = ?1 where id = ?2 and not revoked", Instant.now(), line.probe());
        if (allowed == 0) {
            return Optional.of(Orders.REVOKED);
        }
        if (message instanceof FromProbe.LinksChecked checked) {
            LinkCheckRequest.answer(line.probe(), checked);
            notifications.wake(checked.check());
        } else if (message instanceof FromProbe.AboutJob about) {
            return Campaign.lock(about.job())
                    .filter(it -> line.instance().equals(it.probeInstance)
                            && line.probe().equals(it.runner().id))
                    .filter(it -> !it.settled)
                    .map(it -> take(it, about))
                    .orElseGet(() -> Optional.of(
                            new FromPortal.Settled(about.job(), "The portal expects nothing of this job.")));
        }
        return Optional.empty();
    }

    private Optional<FromPortal> take(Campaign campaign, FromProbe.AboutJob message) {
        if (message instanceof FromProbe.Interrupted interrupted) {
            noteInterruption(campaign, storable(interrupted.cause()));
            return Optional.of(Orders.howToGoOn(campaign));
        }
        campaign.accepted = true;
        if (message instanceof FromProbe.Offer) {
            return Optional.of(delivery.nextPiece(campaign));
        } else if (message instanceof FromProbe.Piece piece) {
            return Optional.of(delivery.store(campaign, piece));
        } else if (message instanceof FromProbe.Complete complete) {
            return Optional.of(delivery.settle(campaign, complete));
        } else if (message instanceof FromProbe.CaseStarted started && campaign.state == CampaignState.RUNNING) {
            campaign.currentCase = storable(started.caseId());
            campaign.note = campaign.cancelRequested ? campaign.note : null;
            campaigns.announce(campaign, LiveEventType.CAMPAIGN, null);
        } else if (message instanceof FromProbe.CaseFinished finished) {
            noteVerdict(campaign, finished);
        } else if (message instanceof FromProbe.Asked asked) {
            StoredPrompt.of(campaign.id, asked.prompt().id())
                    .ifPresentOrElse(it -> it.withdrawn = false, () -> store(campaign, asked.prompt()));
            campaigns.announce(campaign, LiveEventType.PROMPT, null);
        } else if (message instanceof FromProbe.Withdrawn withdrawn) {
            StoredPrompt.of(campaign.id, withdrawn.promptId()).ifPresent(it -> it.withdrawn = true);
            campaigns.announce(campaign, LiveEventType.PROMPT, null);
        }
        return Optional.empty();
    }

    private void noteInterruption(Campaign campaign, String cause) {
        if (campaign.state == CampaignState.RUNNING && !campaign.cancelRequested && !cause.equals(campaign.note)) {
            campaign.note = cause;
            history.byPortal(campaign.submission.id, "noted an interruption of campaign " + campaign.attempt, cause);
            campaigns.announce(campaign, LiveEventType.CAMPAIGN, null);
        }
    }

    private void noteVerdict(Campaign campaign, FromProbe.CaseFinished finished) {
        boolean known =
                campaign.submission.testSuite().testCase(finished.caseId()).isPresent();
        if (known && ReportedVerdict.count("campaignId = ?1 and caseId = ?2", campaign.id, finished.caseId()) == 0) {
            ReportedVerdict reported = new ReportedVerdict();
            reported.campaignId = campaign.id;
            reported.caseId = finished.caseId();
            reported.verdict = finished.verdict();
            reported.reason = storable(finished.reason());
            reported.persist();
            campaigns.announce(campaign, LiveEventType.CASE, finished.caseId());
        }
    }

    private static void store(Campaign campaign, Prompt prompt) {
        StoredPrompt stored = new StoredPrompt();
        stored.campaignId = campaign.id;
        stored.number = prompt.id();
        stored.action = storable(prompt.action());
        stored.text = storable(prompt.text());
        Map<String, String> parameters = new TreeMap<>();
        prompt.parameters().forEach((name, value) -> parameters.put(storable(name), storable(value)));
        stored.parameters = parameters;
        stored.question = prompt.check();
        stored.persist();
    }

    /** A reason may quote what the equipment sent, and PostgreSQL cannot store NUL. */
    static String storable(String text) {
        return text.replace("\0", "\\0");
    }
}
