package org.sigcert.portal.reports;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.certificates.report.EvidenceFiles;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Downloads;
import org.sigcert.portal.api.Page;
import org.sigcert.portal.api.Paging;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.api.Where;
import org.sigcert.portal.history.History;

/** Reads the issued reports: all of them for staff and auditors, and its own for a vendor. */
@Path("/reports")
@RolesAllowed({Roles.VENDOR, Roles.STAFF, Roles.AUDITOR})
@Transactional
public class ReportResource {
    private static final String SEARCHED = String.join(
            " || ' ' || ",
            "r.number",
            "r.submission.suite",
            "r.submission.version.product.name",
            "r.submission.version.name",
            "r.submission.version.product.organisation.name");

    private final Caller caller;
    private final History history;

    ReportResource(Caller caller, History history) {
        this.caller = caller;
        this.history = history;
    }

    @GET
    public Page<ReportView> listReports(
            @QueryParam("q") @Nullable String text,
            @QueryParam("status") @Nullable DocumentStatus status,
            @QueryParam("outcome") @Nullable Outcome outcome,
            @BeanParam @Valid Paging paging) {
        Where where = caller.has(Roles.AUDITOR)
                ? new Where()
                : caller.seen("r.submission.version.product.organisation.alias");
        where.and(
                        "locate(lower(cast(? as String)), lower(" + SEARCHED + ")) > 0"
                                + " or r.id in (select o.id from IssuedAttestation a join a.reports o where a.number = upper(cast(? as String)))",
                        text == null ? null : text.strip())
                .and("r.id in (select s.reportId from ReportStanding s where s.status = ?)", status)
                .and("r.outcome = ?", outcome);
        PanacheQuery<Report> found =
                Report.find("from Report r where " + where.text() + " order by r.issuedAt desc, r.id", where.values());
        return paging.of(found, ReportView::of);
    }

    @GET
    @Path("/{id}")
    public ReportDetail getReport(UUID id) {
        return ReportDetail.of(seen(id));
    }

    @GET
    @Path("/{id}/history")
    public Page<History.HistoryEntry> listReportHistory(UUID id, @BeanParam @Valid Paging paging) {
        return history.of(seen(id).submission.id, paging);
    }

    @GET
    @Path("/{id}/report.pdf")
    @APIResponse(
            responseCode = "200",
            description = "The signed report",
            content =
                    @Content(mediaType = IssuedFile.PDF, schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public Response downloadReport(UUID id) {
        return Downloads.attachment(seen(id).number + ".pdf", IssuedFile.PDF, IssuedFile.read(id));
    }

    @GET
    @Path("/{id}/attestations/{attestationId}")
    @APIResponse(
            responseCode = "200",
            description = "The signed certificate or system report",
            content =
                    @Content(mediaType = IssuedFile.PDF, schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public Response downloadAttestation(UUID id, UUID attestationId) {
        return IssuedAttestation.restingOn(seen(id)).stream()
                .filter(it -> it.id.equals(attestationId))
                .findFirst()
                .map(it -> Downloads.attachment(it.number + ".pdf", IssuedFile.PDF, IssuedFile.read(it.id)))
                .orElseThrow(() -> Refusal.notFound("certificate or system report"));
    }

    @GET
    @Path("/{id}/evidence/{file}")
    @APIResponse(
            responseCode = "200",
            description = "One of the report's attachments",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public Response downloadReportEvidence(UUID id, String file) {
        return EvidenceFiles.in(IssuedFile.read(seen(id).id)).attachments().stream()
                .filter(it -> it.name().equals(file))
                .findFirst()
                .map(it -> Downloads.attachment(
                        it.name(),
                        MediaType.APPLICATION_OCTET_STREAM,
                        it.contents().toByteArray()))
                .orElseThrow(() -> Refusal.notFound("evidence file"));
    }

    private Report seen(UUID id) {
        return Report.<Report>findByIdOptional(id)
                .filter(it -> caller.has(Roles.AUDITOR) || caller.sees(it.submission.owner()))
                .orElseThrow(() -> Refusal.notFound("report"));
    }
}
