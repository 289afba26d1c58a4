package org.sigcert.portal.dispatch;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.panache.common.Sort;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.benches.LabBench;
import org.sigcert.portal.benches.Probe;
import org.sigcert.portal.campaigns.Campaign;

/** How a probe and its benches have been doing. */
@Path("/probes")
@RolesAllowed(Roles.STAFF)
@Transactional
public class HealthResource {
    private static final Duration LATELY = Duration.ofDays(7);

    /**
     * @param finished campaigns that were judged in the last seven days
     * @param failed campaigns that were missed, lost or refused in them
     */
    public record ProbeHealth(
            long finished, long failed, @Nullable String lastFailure, List<BenchHealth> benches) {}

    /** @param running the product that is being tested now */
    public record BenchHealth(
            UUID id,
            String name,
            @Nullable String running,
            @Nullable LastLinkCheck linkCheck) {}

    public record LastLinkCheck(Instant at, boolean ok) {}

    @GET
    @Path("/{id}/health")
    public ProbeHealth getProbeHealth(UUID id) {
        Probe probe = Probe.<Probe>findByIdOptional(id).orElseThrow(() -> Refusal.notFound("probe"));
        String lately = "coalesce(probe.id, bench.probe.id) = ?1 and endedAt > ?2 and state in ";
        Instant since = Instant.now().minus(LATELY);
        PanacheQuery<Campaign> failed =
                Campaign.find(lately + "(MISSED, LOST, REFUSED)", Sort.descending("endedAt"), id, since);
        return new ProbeHealth(
                Campaign.count(lately + "(FINISHED)", id, since),
                failed.count(),
                failed.firstResultOptional().map(it -> it.note).orElse(null),
                LabBench.<LabBench>list("probe", Sort.by("name"), probe).stream()
                        .map(HealthResource::of)
                        .toList());
    }

    private static BenchHealth of(LabBench bench) {
        Optional<Campaign> running =
                Campaign.find("bench = ?1 and state = RUNNING", bench).firstResultOptional();
        Optional<LinkCheckRequest> check = LinkCheckRequest.find(
                        "bench = ?1 and reply is not null", Sort.descending("requestedAt"), bench)
                .firstResultOptional();
        return new BenchHealth(
                bench.id,
                bench.name,
                running.map(Campaign::title).orElse(null),
                check.map(it -> new LastLinkCheck(it.requestedAt, it.succeeded()))
                        .orElse(null));
    }
}
