package org.sigcert.portal.captures;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.panache.common.Sort;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Downloads;
import org.sigcert.portal.api.Page;
import org.sigcert.portal.api.Paging;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.catalog.Suites;
import org.sigcert.portal.history.History;
import org.sigcert.portal.submissions.Submission;
import org.sigcert.portal.submissions.Submissions;

/** Judges the calls in a vendor's own capture. The lab saw none of it happen, so it never moves the submission. */
@Path("/submissions")
@RolesAllowed({Roles.VENDOR, Roles.STAFF})
@Transactional
public class CaptureResource {
    private static final int MOST_CAPTURES = 20;
    private static final String OWN_EVIDENCE = "The vendor's own evidence. It does not count towards conformance.";

    private final Caller caller;
    private final Submissions submissions;
    private final History history;

    CaptureResource(Caller caller, Submissions submissions, History history) {
        this.caller = caller;
        this.submissions = submissions;
        this.history = history;
    }

    /** @param standing a sentence that says whose evidence this is */
    @Schema(name = "Capture")
    public record CaptureView(
            UUID id,
            String name,
            String caseId,
            String standing,
            String sha256,
            String uploadedBy,
            Instant uploadedAt,
            int pass,
            int fail,
            int inconc) {
        static CaptureView of(Capture it) {
            return new CaptureView(
                    it.id,
                    it.name,
                    it.caseId,
                    OWN_EVIDENCE,
                    it.sha256,
                    it.uploadedBy,
                    it.uploadedAt,
                    it.pass,
                    it.fail,
                    it.inconc);
        }
    }

    public record JudgedCapture(CaptureView capture, CaptureJudgement judgement) {}

    @GET
    @Path("/{id}/captures")
    public Page<CaptureView> listCaptures(UUID id, @BeanParam @Valid Paging paging) {
        PanacheQuery<Capture> found =
                Capture.find("submission", Sort.descending("uploadedAt", "id"), submissions.seen(id));
        return paging.of(found, CaptureView::of);
    }

    /** The body is a pcap or pcapng file. */
    @POST
    @Path("/{id}/captures")
    @Consumes(MediaType.WILDCARD)
    @ResponseStatus(201)
    @RolesAllowed(Roles.VENDOR)
    public CaptureView uploadCapture(
            UUID id,
            @QueryParam("case") @DefaultValue("") String caseId,
            @QueryParam("name") @DefaultValue("capture") String name,
            InputStream file)
            throws IOException {
        byte[] octets = file.readAllBytes();
        Submission submission = submissions.lockOwn(id);
        if (!Suites.judgesCaptures(submission.testSuite())) {
            throw Refusal.conflict("The suite " + submission.suite + " cannot be judged from a capture.");
        }
        if (submission.testSuite().testCase(caseId).isEmpty()) {
            throw Refusal.badField("case", "The suite " + submission.suite + " has no case \"" + caseId + "\".");
        }
        if (!name.matches("\\P{Cc}{1,255}")) {
            throw Refusal.badField("name", "The name must be one line of at most 255 characters.");
        }
        if (Capture.count("submission", submission) >= MOST_CAPTURES) {
            throw Refusal.conflict("A submission keeps " + MOST_CAPTURES + " captures. Delete one first.");
        }
        CaptureContents contents = new CaptureContents();
        contents.file = octets;
        contents.judgement = CaptureJudgement.of(octets, caseId);

        Capture capture = new Capture();
        capture.submission = submission;
        capture.name = name;
        capture.caseId = caseId;
        capture.sha256 = Wire.sha256(octets);
        capture.uploadedBy = caller.name();
        capture.pass = contents.judgement.count(Verdict.PASS);
        capture.fail = contents.judgement.count(Verdict.FAIL);
        capture.inconc = contents.judgement.count(Verdict.INCONC);
        capture.persistAndFlush();
        contents.captureId = capture.id;
        contents.persist();
        history.byCaller(id, "uploaded a capture", name + " for " + caseId + ", SHA-256 " + capture.sha256);
        return CaptureView.of(capture);
    }

    @GET
    @Path("/{id}/captures/{capture}")
    public JudgedCapture getCapture(UUID id, UUID capture) {
        return new JudgedCapture(
                CaptureView.of(find(submissions.seen(id), capture)),
                CaptureContents.<CaptureContents>findById(capture).judgement);
    }

    @GET
    @Path("/{id}/captures/{capture}/file")
    @APIResponse(
            responseCode = "200",
            description = "The file, as it was uploaded",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public Response downloadCapture(UUID id, UUID capture) {
        CaptureContents contents = CaptureContents.findById(find(submissions.seen(id), capture).id);
        return Downloads.attachment("capture.pcap", MediaType.APPLICATION_OCTET_STREAM, contents.file);
    }

    /** A capture may hold subscribers' numbers, so its owner can take it back. */
    @DELETE
    @Path("/{id}/captures/{capture}")
    @RolesAllowed(Roles.VENDOR)
    public void deleteCapture(UUID id, UUID capture) {
        Capture found = find(submissions.lockOwn(id), capture);
        found.delete();
        history.byCaller(id, "deleted a capture", found.name);
    }

    private static Capture find(Submission submission, UUID id) {
        return Capture.<Capture>find("submission = ?1 and id = ?2", submission, id)
                .firstResultOptional()
                .orElseThrow(() -> Refusal.notFound("capture"));
    }
}
