package org.sigcert.portal.benches;

import jakarta.annotation.security.RolesAllowed;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.calendar.Span;
import org.sigcert.portal.campaigns.Campaign;
import org.sigcert.portal.history.History;
import org.sigcert.portal.products.Owner;

/** Keeps a bench for the vendor whose equipment it holds, so that nobody earns a report with another's equipment. */
@Path("/benches")
@RolesAllowed(Roles.STAFF)
@Transactional
public class ReservationResource {
    private static final Duration FURTHEST = Duration.ofDays(3660);

    private final History history;

    ReservationResource(History history) {
        this.history = history;
    }

    /**
     * @param organisation its alias
     * @param until absent for as long as staff do not end it
     */
    public record ReservationInput(
            @NotBlank @Size(max = 255) String organisation,
            @Nullable Instant until) {}

    @PUT
    @Path("/{id}/reservation")
    public void reserveBench(UUID id, @NotNull @Valid ReservationInput input) {
        Instant now = Instant.now();
        Instant until = input.until() == null ? null : input.until().truncatedTo(ChronoUnit.SECONDS);
        if (until != null && (until.isBefore(now) || until.isAfter(now.plus(FURTHEST)))) {
            throw Refusal.badField("until", "The end must lie within the next ten years.");
        }
        LabBench bench = LabBench.lock(id, LockModeType.PESSIMISTIC_WRITE);
        Owner owner = Owner.<Owner>findByIdOptional(input.organisation())
                .orElseThrow(() -> Refusal.badField("organisation", "There is no such organisation."));
        List<String> inTheWay =
                Campaign.holding(bench, new Span(now, Objects.requireNonNullElse(until, now.plus(FURTHEST)))).stream()
                        .filter(it -> !it.submission.owner().alias().equals(owner.alias))
                        .map(Campaign::title)
                        .toList();
        if (!inTheWay.isEmpty()) {
            throw Refusal.conflict("Others have booked the bench in that time. First move or cancel: "
                    + String.join("; ", inTheWay) + ".");
        }
        bench.reservedFor = owner;
        bench.reservedUntil = until;
        history.byCaller(id, "reserved the bench", "for " + owner.name + (until == null ? "" : " until " + until));
    }

    @DELETE
    @Path("/{id}/reservation")
    public void endReservation(UUID id) {
        LabBench bench = LabBench.lock(id, LockModeType.PESSIMISTIC_WRITE);
        bench.holderAt(Instant.now())
                .ifPresent(it -> history.byCaller(id, "ended the reservation", "for " + it.name()));
        bench.reservedFor = null;
        bench.reservedUntil = null;
    }
}
