package org.sigcert.portal.campaigns;

import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.annotation.security.RolesAllowed;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Page;
import org.sigcert.portal.api.Paging;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.benches.LabBench;
import org.sigcert.portal.calendar.Span;
import org.sigcert.portal.history.History;
import org.sigcert.portal.submissions.Submission;
import org.sigcert.portal.submissions.SubmissionState;
import org.sigcert.portal.submissions.Submissions;

/** Books a bench for a submission. */
@Path("/submissions")
@Transactional
public class BookingResource {
    /** Practice needs nobody's consent, so one organisation must not be able to fill the calendar with it. */
    private static final int MOST_PRACTICE_BOOKINGS = 5;

    private final Caller caller;
    private final Submissions submissions;
    private final Campaigns campaigns;
    private final History history;
    private final BookingMail mail;

    BookingResource(Caller caller, Submissions submissions, Campaigns campaigns, History history, BookingMail mail) {
        this.caller = caller;
        this.submissions = submissions;
        this.campaigns = campaigns;
        this.history = history;
        this.mail = mail;
    }

    /**
     * @param start absent for now
     * @param practice true for a run that is neither reviewed nor reported
     * @param cases the ids to run, in a practice run only; absent for all that are selected
     * @param timeZone in which mail gives the times; absent for UTC
     */
    public record BookingInput(
            @NotNull UUID benchId,
            @Nullable Instant start,
            @NotNull @Min(1) @Max(24 * 60) Integer minutes,
            @Nullable Boolean practice,
            @Size(min = 1, max = 5000) @Nullable List<@NotNull String> cases,
            @Size(max = 100) @Nullable String timeZone) {}

    @GET
    @Path("/{id}/campaigns")
    @RolesAllowed({Roles.VENDOR, Roles.STAFF})
    public Page<CampaignView> listCampaigns(UUID id, @BeanParam @Valid Paging paging) {
        PanacheQuery<Campaign> found = Campaign.find(
                "from Campaign c join fetch c.bench left join fetch c.probe where c.submission = ?1 order by c.attempt desc",
                submissions.seen(id));
        return paging.ofAll(found, CampaignView::of);
    }

    @POST
    @Path("/{id}/campaigns")
    @ResponseStatus(201)
    @RolesAllowed(Roles.VENDOR)
    public CampaignView book(UUID id, @NotNull @Valid BookingInput input) {
        Submission submission = submissions.lockOwn(id);
        boolean practice = Boolean.TRUE.equals(input.practice());
        if (practice) {
            checkPractice(submission);
        } else {
            submission.require("booked now", SubmissionState.SUBMITTED, SubmissionState.RETURNED);
        }
        List<String> only = chosenCases(submission, input.cases(), practice);
        ZoneId zone = Span.zone("timeZone", Objects.requireNonNullElse(input.timeZone(), "UTC"));
        LabBench bench = LabBench.lock(input.benchId(), LockModeType.PESSIMISTIC_READ);

        Campaign campaign =
                reserve(submission, bench, Slots.checked(bench, submission, input.start(), input.minutes()));
        campaign.practice = practice;
        campaign.onlyCases = only;
        campaign.selected = only.isEmpty() ? submission.selectedCases().size() : only.size();
        campaign.contact = caller.email().orElse(null);
        campaign.contactZone = zone.getId();
        if (!practice) {
            submission.latestCampaignId = campaign.id;
            submission.outcome = null;
            submissions.move(submission, SubmissionState.BOOKED);
        }
        history.byCaller(
                id,
                (practice ? "booked practice campaign " : "booked campaign ") + campaign.attempt,
                bench.name + ", " + input.minutes() + " minutes from " + campaign.slotStart);
        mail.booked(campaign);
        campaigns.changed(campaign);
        return CampaignView.of(campaign);
    }

    private static void checkPractice(Submission submission) {
        submission.requireRunnable("Mend them before you practise.");
        long open = Campaign.count(
                "practice and state in (BOOKED, RUNNING) and submission.version.product.organisation.alias = ?1",
                submission.owner().alias());
        if (open >= MOST_PRACTICE_BOOKINGS) {
            throw Refusal.conflict("Your organisation holds " + MOST_PRACTICE_BOOKINGS
                    + " practice slots already. Use or cancel one of them first.");
        }
    }

    /** In the suite's order. */
    private static List<String> chosenCases(Submission submission, @Nullable List<String> wanted, boolean practice) {
        if (wanted == null) {
            return List.of();
        }
        if (!practice) {
            throw Refusal.badField("cases", "Only a practice run can leave selected cases out.");
        }
        List<String> selected = submission.selectedCases();
        for (String id : wanted) {
            if (!selected.contains(id)) {
                throw Refusal.badField("cases", "\"" + id + "\" is not among the cases that the answers select.");
            }
        }
        return selected.stream().filter(wanted::contains).toList();
    }

    /** The constraint picks the winner. Without "on conflict", two rivals could wait for each other. */
    private static Campaign reserve(Submission submission, LabBench bench, Span slot) {
        UUID id = UUID.randomUUID();
        int inserted = Panache.getEntityManager()
                .createNativeQuery("""
                        insert into campaign (id, submission_id, attempt, bench_id, slot_start, slot_end, answers_json,
                                              selected, state, cancel_requested, accepted, settled)
                        values (?1, ?2, ?3, ?4, ?5, ?6, ?7, 0, 'BOOKED', false, false, false)
                        on conflict on constraint slot_taken do nothing""")
                .setParameter(1, id)
                .setParameter(2, submission.id)
                .setParameter(3, Campaign.count("submission", submission) + 1)
                .setParameter(4, bench.id)
                .setParameter(5, slot.start())
                .setParameter(6, slot.end())
                .setParameter(7, submission.answersJson)
                .executeUpdate();
        if (inserted == 0) {
            throw Slots.taken(bench);
        }
        return Campaign.findById(id);
    }
}
