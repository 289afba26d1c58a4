package org.sigcert.portal.evidence;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Downloads;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.campaigns.Campaign;
import org.sigcert.portal.campaigns.CampaignState;
import org.sigcert.portal.campaigns.Campaigns;
import org.sigcert.portal.campaigns.EvidenceStore;

/** What a campaign's verdicts rest on. */
@Path("/campaigns")
@RolesAllowed({Roles.VENDOR, Roles.STAFF})
@Transactional
public class EvidenceResource {
    private final Campaigns campaigns;

    EvidenceResource(Campaigns campaigns) {
        this.campaigns = campaigns;
    }

    /** @param setAside whether it ran beside other cases without a sure pass, and so was run again alone */
    public record CaseRun(
            String variant, Verdict verdict, String reason, boolean setAside, List<CaseMessage> messages) {}

    public record CaseEvidence(String id, Verdict verdict, String reason, List<CaseRun> runs) {}

    @GET
    @Path("/{id}/cases/{case}")
    public CaseEvidence getCaseEvidence(UUID id, @PathParam("case") String caseId) {
        Campaign campaign = campaigns.seen(id);
        if (campaign.state != CampaignState.FINISHED) {
            throw Refusal.conflict("The messages can be shown only when the portal has judged the campaign.");
        }
        CaseResult result = campaign.verdicts().get(caseId);
        if (result == null) {
            throw Refusal.notFound("test case");
        }
        List<CaseRun> runs = result.runs().stream()
                .map(it -> new CaseRun(
                        it.variant(),
                        it.verdict(),
                        it.reason(),
                        it.setAside(),
                        JudgedMessages.of(campaign, it.frames())))
                .toList();
        return new CaseEvidence(result.id(), result.verdict(), result.reason(), runs);
    }

    @GET
    @Path("/{id}/evidence/{file}")
    @APIResponse(
            responseCode = "200",
            description = "The file",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public Response downloadEvidence(UUID id, String file) {
        if (!campaigns.seen(id).settled || !EvidenceStore.files(id).contains(file)) {
            throw Refusal.notFound("evidence file");
        }
        return Downloads.attachment(file, MediaType.APPLICATION_OCTET_STREAM, EvidenceStore.read(id, file));
    }
}
