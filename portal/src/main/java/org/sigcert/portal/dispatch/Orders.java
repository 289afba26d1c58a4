package org.sigcert.portal.dispatch;

import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.sigcert.catalog.dispatch.EvidenceSeal;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.catalog.dispatch.ProbeKey;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.portal.benches.Probe;
import org.sigcert.portal.campaigns.Campaign;
import org.sigcert.portal.campaigns.CampaignState;
import org.sigcert.portal.campaigns.Campaigns;
import org.sigcert.portal.campaigns.StoredPrompt;
import org.sigcert.portal.catalog.Suites;
import org.sigcert.portal.history.History;

/** What the portal wants of a probe. The answer is always read from the database, so any replica can give it. */
@ApplicationScoped
@Transactional
class Orders {
    static final FromPortal REVOKED = new FromPortal.Dismissed("This probe's credential was revoked.", true);

    private final Campaigns campaigns;
    private final History history;

    Orders(Campaigns campaigns, History history) {
        this.campaigns = campaigns;
        this.history = history;
    }

    FromPortal admit(Line line, FromProbe.Hello hello) {
        if (hello.protocol() != Wire.VERSION) {
            return new FromPortal.Dismissed(
                    "The probe speaks protocol " + hello.protocol() + " and the portal " + Wire.VERSION
                            + ". Install the same release on both.",
                    true);
        }
        Probe probe = Probe.findById(line.probe(), LockModeType.PESSIMISTIC_WRITE);
        if (probe.revoked) {
            return REVOKED;
        }
        if (probe.online() && !line.instance().equals(probe.instance)) {
            return new FromPortal.Dismissed("Another probe is connected with this credential.", false);
        }
        if (probe.publicKey == null && EvidenceSeal.isPublicKey(hello.publicKey())) {
            probe.publicKey = hello.publicKey();
            history.byProbe(
                    probe.id, probe.name, probe.id, "registered its key", ProbeKey.fingerprint(hello.publicKey()));
        }
        if (!hello.publicKey().equals(probe.publicKey)) {
            return new FromPortal.Dismissed(
                    "This is not the key that the portal knows the probe by. Restore probe.key in its data directory, or enrol a new probe.",
                    true);
        }
        probe.instance = line.instance();
        probe.connection = line.connection();
        probe.lastSeenAt = Instant.now();
        Panache.getEntityManager()
                .createQuery(
                        "select id from Campaign where probe = ?1 and not settled order by submission.id", UUID.class)
                .setParameter(1, probe)
                .getResultList()
                .forEach(job -> Campaign.lock(job)
                        .ifPresent(it -> reconcile(it, line, hello.jobs().contains(job))));
        return new FromPortal.Welcome(Instant.now().toEpochMilli());
    }

    /** A job is offered again only to the data directory that was offered it, which would remember having run it. */
    private void reconcile(Campaign campaign, Line line, boolean held) {
        boolean sameInstance = line.instance().equals(campaign.probeInstance);
        if (held && sameInstance) {
            campaign.accepted = true;
            // The probe asks again whatever it is still waiting for.
            StoredPrompt.awaited(campaign.id).forEach(it -> it.withdrawn = true);
        } else if (campaign.state == CampaignState.RUNNING && (campaign.accepted || !sameInstance)) {
            String cause = "The probe came back without this campaign on its disk.";
            campaigns.end(campaign, CampaignState.LOST, cause);
            history.byPortal(campaign.submission.id, "gave up campaign " + campaign.attempt, cause);
        }
    }

    void release(Line line) {
        Probe.update("connection = null where id = ?1 and connection = ?2", line.probe(), line.connection());
    }

    List<FromPortal> standing(Line line) {
        Probe probe = Probe.findById(line.probe());
        if (probe.revoked) {
            return List.of(REVOKED);
        }
        if (!line.connection().equals(probe.connection)) {
            return List.of(new FromPortal.Dismissed("The probe has connected again.", false));
        }
        claimDue(probe, line);
        List<FromPortal> orders = new ArrayList<>();
        Campaign.<Campaign>list("probe = ?1 and probeInstance = ?2 and not settled", probe, line.instance())
                .forEach(it -> orders.addAll(ordersFor(it)));
        orders.addAll(LinkCheckRequest.waitingFor(probe));
        return orders;
    }

    private void claimDue(Probe probe, Line line) {
        List<UUID> due = Panache.getSession()
                .createNativeQuery("""
                        select c.id from campaign c
                          join submission s on s.id = c.submission_id
                          join bench b on b.id = c.bench_id
                        where b.probe_id = ?1 and c.state = 'BOOKED' and c.slot_start <= ?2 and ?2 < c.slot_end
                          and not exists (select from campaign r where r.bench_id = b.id and r.state = 'RUNNING')
                        for no key update of s, c skip locked""", UUID.class)
                .setParameter(1, probe.id)
                .setParameter(2, Instant.now())
                .list();
        for (UUID job : due) {
            Campaign campaign = Campaign.findById(job);
            campaign.probe = probe;
            campaign.probeInstance = line.instance();
            campaign.benchJson = campaign.bench.benchJson;
            campaigns.start(campaign);
            history.byProbe(
                    probe.id,
                    probe.name,
                    campaign.submission.id,
                    "started campaign " + campaign.attempt,
                    campaign.bench.name);
        }
    }

    /** What a probe is to do about a run that is at a standstill. */
    static FromPortal howToGoOn(Campaign campaign) {
        return stopFor(campaign).orElseGet(() -> runFor(campaign));
    }

    private static FromPortal runFor(Campaign campaign) {
        return new FromPortal.Run(
                campaign.id,
                campaign.bench.id,
                Suites.digest(campaign.submission.testSuite()),
                campaign.answersJson,
                Objects.requireNonNull(campaign.benchJson),
                campaign.onlyCases,
                Duration.between(Instant.now(), campaign.slotEnd).toMillis());
    }

    private static Optional<FromPortal> stopFor(Campaign campaign) {
        if (campaign.state != CampaignState.RUNNING) {
            return Optional.of(new FromPortal.Stop(campaign.id, "The portal gave the campaign up."));
        } else if (campaign.cancelRequested) {
            return Optional.of(new FromPortal.Stop(campaign.id, "The campaign was cancelled."));
        }
        return Instant.now().isAfter(campaign.slotEnd)
                ? Optional.of(new FromPortal.Stop(campaign.id, "The slot ended."))
                : Optional.empty();
    }

    private static List<FromPortal> ordersFor(Campaign campaign) {
        if (campaign.state != CampaignState.RUNNING) {
            return stopFor(campaign).stream().toList();
        }
        List<FromPortal> orders = new ArrayList<>();
        if (!campaign.accepted) {
            orders.add(runFor(campaign));
        }
        stopFor(campaign).ifPresent(orders::add);
        for (StoredPrompt prompt : StoredPrompt.awaited(campaign.id)) {
            if (prompt.reply != null) {
                orders.add(new FromPortal.Answered(campaign.id, prompt.number, prompt.reply));
            }
        }
        return orders;
    }
}
