package org.sigcert.portal.dispatch;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.panache.common.Sort;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.dispatch.CheckedLink;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.benches.LabBench;
import org.sigcert.portal.campaigns.Campaign;
import org.sigcert.portal.catalog.AnswerValues;
import org.sigcert.portal.catalog.Suites;
import org.sigcert.portal.history.History;
import org.sigcert.portal.live.Notifications;

/** Has a bench's probe bring the links up, and tells how far they came. */
@Path("/benches")
public class LinkCheckResource {
    private final History history;
    private final Notifications notifications;

    LinkCheckResource(History history, Notifications notifications) {
        this.history = history;
        this.notifications = notifications;
    }

    /** @param suite whose links to check; absent for the bench's first suite */
    public record LinkCheckInput(@Nullable String suite) {}

    /** @param basis whose answers gave the point codes and other link settings */
    public record LinkCheckReport(boolean ok, String basis, List<CheckedLink> links) {}

    private record Asked(UUID check, String basis) {}

    @POST
    @Path("/{id}/link-check")
    @RolesAllowed(Roles.STAFF)
    public LinkCheckReport checkLinks(UUID id, @Nullable LinkCheckInput input) throws InterruptedException {
        Asked asked = QuarkusTransaction.requiringNew()
                .call(() -> ask(LabBench.get(id), input == null ? null : input.suite()));
        FromProbe.LinksChecked reply = await(asked.check());
        if (!reply.failure().isEmpty()) {
            throw Refusal.conflict(reply.failure());
        }
        return new LinkCheckReport(LinkCheckRequest.allUp(reply), asked.basis(), reply.links());
    }

    private Asked ask(LabBench bench, @Nullable String wanted) {
        String suite = wanted == null ? bench.suites.get(0) : wanted;
        if (!bench.suites.contains(suite)) {
            throw Refusal.badField("suite", "The bench does not offer " + suite + ".");
        }
        if (Campaign.count("bench = ?1 and state = RUNNING", bench) > 0) {
            throw Refusal.conflict("A campaign is running on this bench, and a link check would disturb it.");
        }
        if (!bench.probe.online()) {
            throw Refusal.conflict("The bench's probe, " + bench.probe.name + ", is not connected.");
        }
        Optional<Campaign> wired = nearestCampaign(bench, suite);
        LinkCheckRequest request = new LinkCheckRequest();
        request.bench = bench;
        request.suite = suite;
        request.answersJson = wired.map(it -> it.answersJson)
                .orElseGet(() -> AnswerValues.defaultsJson(Suites.get(suite).proforma()));
        request.persist();
        String basis = wired.map(it -> "the answers for " + it.title()).orElse("the proforma's defaults");
        history.byCaller(bench.id, "checked the links", suite + ", with " + basis);
        notifications.wake(bench.probe.id);
        return new Asked(request.id, basis);
    }

    /** The equipment on a bench is most likely that of its next booking, or else of its last campaign. */
    private static Optional<Campaign> nearestCampaign(LabBench bench, String suite) {
        String here = "bench = ?1 and submission.suite = ?2 and ";
        return Campaign.<Campaign>find(here + "state = BOOKED", Sort.by("slotStart"), bench, suite)
                .firstResultOptional()
                .or(() -> Campaign.<Campaign>find(
                                here + "startedAt is not null", Sort.descending("startedAt"), bench, suite)
                        .firstResultOptional());
    }

    private FromProbe.LinksChecked await(UUID check) throws InterruptedException {
        Semaphore woken = new Semaphore(1);
        Runnable unsubscribe = notifications.subscribe(check, event -> woken.release());
        try {
            while (woken.tryAcquire(LinkCheckRequest.PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                Optional<String> reply = QuarkusTransaction.requiringNew()
                        .call(() -> Optional.ofNullable(LinkCheckRequest.<LinkCheckRequest>findById(check).reply));
                if (reply.isPresent()) {
                    return Wire.read(reply.get(), FromProbe.LinksChecked.class);
                }
            }
            throw Refusal.unavailable("The probe did not answer the link check.");
        } finally {
            unsubscribe.run();
        }
    }
}
