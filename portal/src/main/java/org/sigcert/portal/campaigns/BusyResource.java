package org.sigcert.portal.campaigns;

import io.quarkus.panache.common.Sort;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.benches.LabBench;

/** When a bench is taken, but not by whom. */
@Path("/benches")
@Transactional
public class BusyResource {
    private static final Duration USUAL_RANGE = Duration.ofDays(14);
    private static final Duration FURTHEST = Duration.ofDays(3660);

    private final Caller caller;

    BusyResource(Caller caller) {
        this.caller = caller;
    }

    /** @param campaignId only of a campaign that the caller may see */
    public record BusySlot(
            Instant start, Instant end, @Nullable UUID campaignId) {}

    @GET
    @Path("/{id}/busy")
    @RolesAllowed({Roles.VENDOR, Roles.STAFF})
    public List<BusySlot> listBusySlots(
            UUID id, @QueryParam("from") @Nullable Instant from, @QueryParam("to") @Nullable Instant to) {
        Instant first = from == null ? Instant.now() : near("from", from);
        Instant last = to == null ? first.plus(USUAL_RANGE) : near("to", to);
        List<Campaign> holding = Campaign.list(
                "bench = ?1 and state in (BOOKED, RUNNING) and slotEnd > ?2 and slotStart < ?3",
                Sort.by("slotStart"),
                LabBench.get(id),
                first,
                last);
        return holding.stream()
                .map(it -> new BusySlot(it.slotStart, it.slotEnd, caller.sees(it.submission.owner()) ? it.id : null))
                .toList();
    }

    private static Instant near(String field, Instant time) {
        if (Duration.between(time, Instant.now()).abs().compareTo(FURTHEST) > 0) {
            throw Refusal.badField(field, "\"" + field + "\" is more than ten years away.");
        }
        return time;
    }
}
