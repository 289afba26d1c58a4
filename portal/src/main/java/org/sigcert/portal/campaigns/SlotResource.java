package org.sigcert.portal.campaigns;

import jakarta.annotation.security.RolesAllowed;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Downloads;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.benches.LabBench;
import org.sigcert.portal.calendar.Span;
import org.sigcert.portal.history.History;

/** A campaign's slot: moving it, and putting it in one's own calendar. */
@Path("/campaigns")
@RolesAllowed({Roles.VENDOR, Roles.STAFF})
@Transactional
public class SlotResource {
    private static final String CALENDAR = "text/calendar";

    private final Caller caller;
    private final Campaigns campaigns;
    private final History history;
    private final BookingMail mail;

    SlotResource(Caller caller, Campaigns campaigns, History history, BookingMail mail) {
        this.caller = caller;
        this.campaigns = campaigns;
        this.history = history;
        this.mail = mail;
    }

    /** @param start absent for now */
    public record SlotInput(
            @NotNull UUID benchId,
            @Nullable Instant start,
            @NotNull @Min(1) @Max(24 * 60) Integer minutes) {}

    /** If the new slot cannot be had, the old one stays. */
    @PUT
    @Path("/{id}/slot")
    public CampaignView moveCampaign(UUID id, @NotNull @Valid SlotInput input) {
        Campaign campaign = campaigns.lockSeen(id);
        if (campaign.state != CampaignState.BOOKED) {
            throw Refusal.conflict("Only a campaign that has not begun can be moved.");
        }
        // An update has no "on conflict", so it keeps rivals out of the bench while it looks.
        LabBench bench = LabBench.lock(input.benchId(), LockModeType.PESSIMISTIC_WRITE);
        Span slot = Slots.checked(bench, campaign.submission, input.start(), input.minutes());
        if (Campaign.holding(bench, slot).stream().anyMatch(it -> !it.id.equals(id))) {
            throw Slots.taken(bench);
        }
        campaign.bench = bench;
        campaign.slotStart = slot.start();
        campaign.slotEnd = slot.end();
        campaign.revision++;
        history.byCaller(
                campaign.submission.id,
                "moved campaign " + campaign.attempt,
                bench.name + ", " + input.minutes() + " minutes from " + slot.start());
        mail.moved(campaign, caller.name());
        campaigns.changed(campaign);
        return CampaignView.of(campaign);
    }

    @GET
    @Path("/{id}/booking.ics")
    @APIResponse(
            responseCode = "200",
            description = "The slot, as an iCalendar file",
            content = @Content(mediaType = CALENDAR, schema = @Schema(type = SchemaType.STRING)))
    public Response downloadBooking(UUID id) {
        byte[] file = mail.calendarOf(campaigns.seen(id)).getBytes(StandardCharsets.UTF_8);
        return Downloads.attachment("booking.ics", CALENDAR + "; charset=UTF-8", file);
    }
}
