package org.sigcert.portal.campaigns;

import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.panache.common.Sort;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.describe.Selection;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Page;
import org.sigcert.portal.api.Paging;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.benches.LabBench;
import org.sigcert.portal.history.History;
import org.sigcert.portal.live.Notifications;
import org.sigcert.portal.submissions.Submission;
import org.sigcert.portal.submissions.SubmissionState;
import org.sigcert.portal.submissions.Submissions;

/** Books a bench for a submission. */
@Path("/submissions")
@Transactional
public class BookingResource {
    /** A start this little in the past is a slow form or a slow clock, and means now. */
    private static final Duration LENIENCE = Duration.ofMinutes(5);

    private static final Duration HORIZON = Duration.ofDays(366);

    private final Submissions submissions;
    private final History history;
    private final Notifications notifications;

    BookingResource(Submissions submissions, History history, Notifications notifications) {
        this.submissions = submissions;
        this.history = history;
        this.notifications = notifications;
    }

    /** @param start absent for now */
    public record BookingInput(
            @NotNull UUID benchId,
            @Nullable Instant start,
            @NotNull @Min(1) @Max(24 * 60) Integer minutes) {}

    @GET
    @Path("/{id}/campaigns")
    @RolesAllowed({Roles.VENDOR, Roles.STAFF})
    public Page<CampaignView> listCampaigns(UUID id, @BeanParam @Valid Paging paging) {
        PanacheQuery<Campaign> campaigns =
                Campaign.find("submission", Sort.descending("attempt"), submissions.seen(id));
        return paging.of(campaigns, CampaignView::of);
    }

    @POST
    @Path("/{id}/campaigns")
    @ResponseStatus(201)
    @RolesAllowed(Roles.VENDOR)
    public CampaignView book(UUID id, @NotNull @Valid BookingInput input) {
        Submission submission = submissions.lockOwn(id);
        submission.require("booked now", SubmissionState.SUBMITTED, SubmissionState.RETURNED);
        LabBench bench = LabBench.get(input.benchId());
        if (!bench.suites.contains(submission.suite)) {
            throw Refusal.badField("benchId", "The bench " + bench.name + " does not offer " + submission.suite + ".");
        }
        if (bench.probe.revoked) {
            throw Refusal.conflict("The bench " + bench.name + " is out of service: it has no probe.");
        }
        Instant start = checkedStart(input.start());
        Campaign campaign = reserve(submission, bench, start, start.plus(Duration.ofMinutes(input.minutes())));
        submission.latestCampaignId = campaign.id;
        submission.outcome = null;
        submissions.move(submission, SubmissionState.BOOKED);
        history.byCaller(
                id,
                "booked campaign " + campaign.attempt,
                bench.name + ", " + input.minutes() + " minutes from " + start);
        notifications.wake(bench.probe.id);
        return CampaignView.of(campaign);
    }

    private static Instant checkedStart(@Nullable Instant wanted) {
        Instant now = Instant.now();
        if (wanted != null && wanted.isBefore(now.minus(LENIENCE))) {
            throw Refusal.badField("start", "The start is in the past.");
        }
        if (wanted != null && wanted.isAfter(now.plus(HORIZON))) {
            throw Refusal.badField("start", "The start is more than a year away.");
        }
        return (wanted == null ? now : wanted).truncatedTo(ChronoUnit.SECONDS);
    }

    /** The constraint picks the winner. Without "on conflict", two rivals could wait for each other. */
    private static Campaign reserve(Submission submission, LabBench bench, Instant start, Instant end) {
        UUID id = UUID.randomUUID();
        long selected = Selection.of(submission.testSuite(), submission.answers()).stream()
                .filter(Selection.Choice::selected)
                .count();
        int inserted = Panache.getEntityManager()
                .createNativeQuery("""
                        insert into campaign (id, submission_id, attempt, bench_id, slot_start, slot_end, selected,
                                              state, cancel_requested, accepted, settled)
                        values (?1, ?2, ?3, ?4, ?5, ?6, ?7, 'BOOKED', false, false, false)
                        on conflict on constraint slot_taken do nothing""")
                .setParameter(1, id)
                .setParameter(2, submission.id)
                .setParameter(3, Campaign.count("submission", submission) + 1)
                .setParameter(4, bench.id)
                .setParameter(5, start)
                .setParameter(6, end)
                .setParameter(7, selected)
                .executeUpdate();
        if (inserted == 0) {
            throw Refusal.conflict("The bench " + bench.name + " is already booked for some of that time.");
        }
        return Campaign.findById(id);
    }
}
