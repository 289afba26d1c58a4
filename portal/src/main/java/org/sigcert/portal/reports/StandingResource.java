package org.sigcert.portal.reports;

import jakarta.annotation.security.RolesAllowed;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.UUID;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.campaigns.BookingMail;
import org.sigcert.portal.history.History;

/** What can be done about a report once it is issued. None of it touches the file. */
@Path("/reports")
@Transactional
public class StandingResource {
    private final Caller caller;
    private final History history;
    private final Issuing issuing;
    private final BookingMail mail;

    StandingResource(Caller caller, History history, Issuing issuing, BookingMail mail) {
        this.caller = caller;
        this.history = history;
        this.issuing = issuing;
        this.mail = mail;
    }

    /**
     * @param product the client, the product and its version
     * @param outcome the standard, the outcome and whether verdicts were overruled
     */
    public record PublicationInput(
            @NotNull Boolean product, @NotNull Boolean outcome) {}

    public record WithdrawalInput(
            @NotBlank @Size(max = 2000) String reason) {}

    /** @param successor the number of the report that takes its place */
    public record SupersessionInput(
            @NotBlank @Size(max = 100) String successor,
            @NotBlank @Size(max = 2000) String reason) {}

    @PUT
    @Path("/{id}/publication")
    @RolesAllowed(Roles.VENDOR)
    public ReportDetail publish(UUID id, @NotNull @Valid PublicationInput input) {
        Report report = Report.<Report>findByIdOptional(id)
                .filter(it -> caller.belongsTo(it.submission.owner()))
                .orElseThrow(() -> Refusal.notFound("report"));
        ReportStanding standing = report.standing();
        standing.publishProduct = input.product();
        standing.publishOutcome = input.outcome();
        history.byCaller(
                report.submission.id,
                "chose what is published",
                "The product: " + (input.product() ? "yes" : "no") + ". The outcome: "
                        + (input.outcome() ? "yes." : "no."));
        return ReportDetail.of(report);
    }

    @POST
    @Path("/{id}/withdraw")
    @RolesAllowed(Roles.STAFF)
    public ReportDetail withdraw(UUID id, @NotNull @Valid WithdrawalInput input) {
        Report report = lockAsOutsider(id);
        if (report.standing().status == DocumentStatus.WITHDRAWN) {
            throw Refusal.conflict("The report is already withdrawn.");
        }
        return retire(report, DocumentStatus.WITHDRAWN, "withdrew report " + report.number, input.reason());
    }

    @POST
    @Path("/{id}/supersede")
    @RolesAllowed(Roles.STAFF)
    public ReportDetail supersede(UUID id, @NotNull @Valid SupersessionInput input) {
        Report report = lockAsOutsider(id);
        if (report.standing().status != DocumentStatus.VALID) {
            throw Refusal.conflict("Only a valid report can be superseded.");
        }
        Report successor = Report.<Report>find("number", DocumentNumbers.asPrinted(input.successor()))
                .firstResultOptional()
                .filter(it -> it.standing().status == DocumentStatus.VALID && it.issuedAt.isAfter(report.issuedAt))
                .filter(it -> it.submission.suite.equals(report.submission.suite))
                .filter(it -> it.submission.version.product.id.equals(report.submission.version.product.id))
                .orElseThrow(() -> Refusal.badField(
                        "successor", "Give the number of a later, valid report of the same product and suite."));
        report.standing().successorId = successor.id;
        return retire(
                report,
                DocumentStatus.SUPERSEDED,
                "superseded report " + report.number + " by " + successor.number,
                input.reason());
    }

    /** Of the version that this report is of. */
    @POST
    @Path("/{id}/system-report")
    @ResponseStatus(201)
    @RolesAllowed(Roles.STAFF)
    public ReportDetail issueSystemReport(UUID id) {
        Report report = lockAsOutsider(id);
        issuing.sumUp(report.submission.version);
        return ReportDetail.of(report);
    }

    private ReportDetail retire(Report report, DocumentStatus status, String deed, String reason) {
        ReportStanding standing = report.standing();
        standing.status = status;
        standing.reason = reason.strip();
        standing.retiredAt = Instant.now();
        history.byCaller(report.submission.id, deed, reason.strip());
        mail.tell(report.campaign, "Report no longer valid", "The lab " + deed + ". " + reason.strip());
        return ReportDetail.of(report);
    }

    private Report lockAsOutsider(UUID id) {
        Report report = Report.<Report>findByIdOptional(id).orElseThrow(() -> Refusal.notFound("report"));
        caller.requireOutsiderTo(report.submission.owner());
        ReportStanding.findById(id, LockModeType.PESSIMISTIC_WRITE);
        return report;
    }
}
