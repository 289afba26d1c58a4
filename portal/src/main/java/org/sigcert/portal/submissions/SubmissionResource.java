package org.sigcert.portal.submissions;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.panache.common.Sort;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Page;
import org.sigcert.portal.api.Paging;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.api.Where;
import org.sigcert.portal.catalog.AnswerValues;
import org.sigcert.portal.catalog.Suites;
import org.sigcert.portal.history.History;
import org.sigcert.portal.products.Owner;
import org.sigcert.portal.products.ProductVersion;

/** Starts, lists and submits submissions. */
@Path("/submissions")
@Transactional
public class SubmissionResource {
    private final Caller caller;
    private final Submissions submissions;
    private final History history;

    SubmissionResource(Caller caller, Submissions submissions, History history) {
        this.caller = caller;
        this.submissions = submissions;
        this.history = history;
    }

    /** @param basedOn the submission whose answers to begin with; absent for the product's last one in this suite */
    public record SubmissionInput(
            @NotNull UUID versionId,
            @NotBlank String suite,
            @Nullable UUID basedOn) {}

    @GET
    @RolesAllowed({Roles.VENDOR, Roles.STAFF})
    public Page<SubmissionView> listSubmissions(
            @QueryParam("state") @Nullable SubmissionState state,
            @QueryParam("productId") @Nullable UUID productId,
            @BeanParam @Valid Paging paging) {
        Where where = caller.seen("version.product.organisation.alias")
                .and("state = ?", state)
                .and("version.product.id = ?", productId);
        PanacheQuery<Submission> found =
                Submission.find(where.text(), Sort.descending("updatedAt", "id"), where.values());
        return paging.of(found, SubmissionView::of);
    }

    @POST
    @ResponseStatus(201)
    @RolesAllowed(Roles.VENDOR)
    public SubmissionView createSubmission(@NotNull @Valid SubmissionInput input) {
        Submission submission = new Submission();
        submission.version = ProductVersion.<ProductVersion>findByIdOptional(input.versionId())
                .filter(it -> caller.belongsTo(it.product.owner()))
                .orElseThrow(() -> Refusal.notFound("product version"));
        Suite suite = Suites.named("suite", input.suite());
        submission.suite = suite.id();
        submission.answersJson = AnswerValues.defaultsJson(suite.proforma());
        predecessor(submission, input.basedOn()).ifPresent(it -> {
            submission.answersJson = it.answersJson;
            submission.startedFrom = it.version.name;
        });
        submission.persist();
        String origin = submission.startedFrom == null ? "" : ", with the answers of version " + submission.startedFrom;
        history.byCaller(submission.id, "started the submission", suite.id() + origin);
        return SubmissionView.of(submission);
    }

    private Optional<Submission> predecessor(Submission fresh, @Nullable UUID named) {
        if (named == null) {
            return Submission.find(
                            "version.product = ?1 and suite = ?2",
                            Sort.descending("version.createdAt", "createdAt"),
                            fresh.version.product,
                            fresh.suite)
                    .firstResultOptional();
        }
        Submission earlier = submissions.seen(named);
        if (!earlier.owner().equals(fresh.owner()) || !earlier.suite.equals(fresh.suite)) {
            throw Refusal.badField("basedOn", "That submission is of another suite or organisation.");
        }
        return Optional.of(earlier);
    }

    @GET
    @Path("/{id}")
    @RolesAllowed({Roles.VENDOR, Roles.STAFF})
    public SubmissionView getSubmission(UUID id) {
        return SubmissionView.of(submissions.seen(id));
    }

    @POST
    @Path("/{id}/submit")
    @RolesAllowed(Roles.VENDOR)
    public SubmissionView submit(UUID id) {
        Submission submission = submissions.lockOwn(id);
        submission.require("submitted again", SubmissionState.DRAFT);
        submission.requireRunnable("Mend them, and submit again.");
        // The report prints the organisation's name, which may have changed since the product was registered.
        caller.organisations().stream()
                .filter(it -> it.alias().equals(submission.owner().alias()))
                .forEach(Owner::remember);
        submissions.move(submission, SubmissionState.SUBMITTED);
        history.byCaller(id, "submitted the answers", "");
        return SubmissionView.of(submission);
    }

    @GET
    @Path("/{id}/history")
    @RolesAllowed({Roles.VENDOR, Roles.STAFF})
    public Page<History.HistoryEntry> listHistory(UUID id, @BeanParam @Valid Paging paging) {
        return history.of(submissions.seen(id).id, paging);
    }
}
