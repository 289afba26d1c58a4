package org.sigcert.portal.review;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.panache.common.Sort;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Downloads;
import org.sigcert.portal.api.Page;
import org.sigcert.portal.api.Paging;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.api.Where;

/** The issued reports: all of them for staff and auditors, and its own for a vendor. */
@Path("/reports")
@RolesAllowed({Roles.VENDOR, Roles.STAFF, Roles.AUDITOR})
@Transactional
public class ReportResource {
    private static final String PDF = "application/pdf";
    private static final String SEARCHED = String.join(
            " || ' ' || ",
            "number",
            "submission.suite",
            "submission.version.product.name",
            "submission.version.name",
            "submission.version.product.organisation.name");

    private final Caller caller;

    ReportResource(Caller caller) {
        this.caller = caller;
    }

    @GET
    public Page<ReportView> listReports(@QueryParam("q") @Nullable String text, @BeanParam @Valid Paging paging) {
        Where where =
                caller.has(Roles.AUDITOR) ? new Where() : caller.seen("submission.version.product.organisation.alias");
        where.and("locate(lower(cast(? as String)), lower(" + SEARCHED + ")) > 0", text == null ? null : text.strip());
        PanacheQuery<Report> found = Report.find(where.text(), Sort.descending("issuedAt", "id"), where.values());
        return paging.of(found, ReportView::of);
    }

    @GET
    @Path("/{id}")
    public ReportView getReport(UUID id) {
        return ReportView.of(seen(id));
    }

    @GET
    @Path("/{id}/report.pdf")
    @APIResponse(
            responseCode = "200",
            description = "The signed report",
            content = @Content(mediaType = PDF, schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public Response downloadReport(UUID id) {
        return Downloads.attachment(seen(id).number + ".pdf", PDF, ReportFile.<ReportFile>findById(id).pdf);
    }

    private Report seen(UUID id) {
        return Report.<Report>findByIdOptional(id)
                .filter(it -> caller.has(Roles.AUDITOR) || caller.sees(it.submission.owner()))
                .orElseThrow(() -> Refusal.notFound("report"));
    }
}
