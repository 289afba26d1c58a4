package org.sigcert.portal.calendar;

import jakarta.annotation.security.RolesAllowed;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.benches.LabBench;
import org.sigcert.portal.campaigns.Campaign;
import org.sigcert.portal.history.History;

/** When a bench cannot be had: bookings, but not whose, and the opening hours and maintenance that staff set. */
@Path("/benches")
@Transactional
public class CalendarResource {
    private static final Duration USUAL_RANGE = Duration.ofDays(14);
    private static final Duration FURTHEST = Duration.ofDays(3660);

    private final Caller caller;
    private final History history;

    CalendarResource(Caller caller, History history) {
        this.caller = caller;
        this.history = history;
    }

    public enum BusyKind {
        BOOKED,
        MAINTENANCE,
        CLOSED
    }

    /**
     * @param id the maintenance block's, or the campaign's if the caller may see it
     * @param title the reason for maintenance, or the product if the caller may see it
     */
    public record BusySlot(
            BusyKind kind,
            Instant start,
            Instant end,
            @Nullable UUID id,
            @Nullable UUID submissionId,
            String title) {
        static BusySlot of(Maintenance it) {
            return new BusySlot(BusyKind.MAINTENANCE, it.startsAt, it.endsAt, it.id, null, it.reason);
        }
    }

    /** @param reason vendors can read it */
    public record MaintenanceInput(
            @NotNull Instant start,
            @NotNull Instant end,
            @NotBlank @Size(max = 200) String reason) {}

    @GET
    @Path("/{id}/busy")
    @RolesAllowed({Roles.VENDOR, Roles.STAFF})
    public List<BusySlot> listBusySlots(
            UUID id, @QueryParam("from") @Nullable Instant from, @QueryParam("to") @Nullable Instant to) {
        Instant first = from == null ? Instant.now() : near("from", from);
        Span range = new Span(first, to == null ? first.plus(USUAL_RANGE) : near("to", to));
        LabBench bench = LabBench.get(id);
        List<BusySlot> busy = new ArrayList<>();
        Campaign.holding(bench, range).forEach(it -> busy.add(booked(it)));
        Maintenance.within(id, range).forEach(it -> busy.add(BusySlot.of(it)));
        bench.hours()
                .closedWithin(range)
                .forEach(it -> busy.add(new BusySlot(BusyKind.CLOSED, it.start(), it.end(), null, null, "")));
        busy.sort(Comparator.comparing(BusySlot::start));
        return busy;
    }

    private BusySlot booked(Campaign it) {
        return caller.sees(it.submission.owner())
                ? new BusySlot(BusyKind.BOOKED, it.slotStart, it.slotEnd, it.id, it.submission.id, it.title())
                : new BusySlot(BusyKind.BOOKED, it.slotStart, it.slotEnd, null, null, "");
    }

    /** Slots that are already booked stay. */
    @PUT
    @Path("/{id}/opening-hours")
    @RolesAllowed(Roles.STAFF)
    public OpeningHours setOpeningHours(UUID id, @NotNull @Valid OpeningHours hours) {
        var unused = Span.zone("timeZone", hours.timeZone());
        LabBench.lock(id, LockModeType.PESSIMISTIC_WRITE).openingHours = hours;
        String periods = hours.periods().stream()
                .map(it -> it.day() + " " + it.opens() + " to " + it.closes())
                .collect(Collectors.joining(", "));
        history.byCaller(
                id, "set the opening hours", periods.isEmpty() ? "always open" : periods + " in " + hours.timeZone());
        return hours;
    }

    @POST
    @Path("/{id}/maintenance")
    @ResponseStatus(201)
    @RolesAllowed(Roles.STAFF)
    public BusySlot addMaintenance(UUID id, @NotNull @Valid MaintenanceInput input) {
        Span span = new Span(near("start", input.start()), near("end", input.end()));
        if (!span.start().isBefore(span.end())) {
            throw Refusal.badField("end", "The end must be after the start.");
        }
        List<Campaign> inTheWay = Campaign.holding(LabBench.lock(id, LockModeType.PESSIMISTIC_WRITE), span);
        if (!inTheWay.isEmpty()) {
            throw Refusal.conflict("The bench is booked in that time. First move or cancel: "
                    + inTheWay.stream().map(Campaign::title).collect(Collectors.joining("; ")) + ".");
        }
        Maintenance block = new Maintenance();
        block.benchId = id;
        block.startsAt = span.start();
        block.endsAt = span.end();
        block.reason = input.reason().strip();
        block.persist();
        history.byCaller(id, "planned maintenance", span.inWords(ZoneId.of("UTC")) + ": " + block.reason);
        return BusySlot.of(block);
    }

    @DELETE
    @Path("/{id}/maintenance/{block}")
    @RolesAllowed(Roles.STAFF)
    public void removeMaintenance(UUID id, UUID block) {
        Maintenance found = Maintenance.<Maintenance>findByIdOptional(block)
                .filter(it -> it.benchId.equals(id))
                .orElseThrow(() -> Refusal.notFound("maintenance block"));
        found.delete();
        history.byCaller(id, "called maintenance off", found.reason);
    }

    private static Instant near(String field, Instant time) {
        if (Duration.between(time, Instant.now()).abs().compareTo(FURTHEST) > 0) {
            throw Refusal.badField(field, "\"" + field + "\" is more than ten years away.");
        }
        return time.truncatedTo(ChronoUnit.SECONDS);
    }
}
