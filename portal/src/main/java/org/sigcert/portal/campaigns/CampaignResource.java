package org.sigcert.portal.campaigns;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.panache.common.Sort;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.describe.Selection;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.operator.Reply;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Page;
import org.sigcert.portal.api.Paging;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.api.Where;
import org.sigcert.portal.history.History;
import org.sigcert.portal.live.LiveEvent.LiveEventType;
import org.sigcert.portal.live.Notifications;

/** Follows and steers a campaign. */
@Path("/campaigns")
@RolesAllowed({Roles.VENDOR, Roles.STAFF})
@Transactional
public class CampaignResource {
    private final Caller caller;
    private final Campaigns campaigns;
    private final History history;
    private final Notifications notifications;

    CampaignResource(Caller caller, Campaigns campaigns, History history, Notifications notifications) {
        this.caller = caller;
        this.campaigns = campaigns;
        this.history = history;
        this.notifications = notifications;
    }

    public enum OperatorReply {
        DONE,
        REFUSED
    }

    public record ReplyInput(@NotNull OperatorReply reply) {}

    /**
     * @param verdict absent while there is none
     * @param rejudged false for what the probe has only reported
     */
    public record CaseVerdict(
            String id, String group, @Nullable Verdict verdict, String reason, boolean rejudged) {}

    /** The latest slot first. */
    @GET
    public Page<CampaignView> searchCampaigns(
            @QueryParam("state") @Nullable CampaignState state,
            @QueryParam("productId") @Nullable UUID productId,
            @QueryParam("suite") @Nullable String suite,
            @BeanParam @Valid Paging paging) {
        Where where = caller.seen("submission.version.product.organisation.alias")
                .and("state = ?", state)
                .and("submission.version.product.id = ?", productId)
                .and("submission.suite = ?", suite);
        PanacheQuery<Campaign> found = Campaign.find(where.text(), Sort.descending("slotStart", "id"), where.values());
        return paging.ofAll(found, CampaignView::of);
    }

    @GET
    @Path("/{id}")
    public CampaignView getCampaign(UUID id) {
        return CampaignView.of(campaigns.seen(id));
    }

    @GET
    @Path("/{id}/cases")
    public List<CaseVerdict> listVerdicts(UUID id) {
        Campaign campaign = campaigns.seen(id);
        Suite suite = campaign.submission.testSuite();
        Map<String, String> groups = new HashMap<>();
        suite.cases().forEach(it -> groups.put(it.id(), it.group()));
        Map<String, CaseResult> verdicts = campaign.verdicts();
        if (campaign.state == CampaignState.FINISHED) {
            return verdicts.values().stream()
                    .filter(it -> campaign.includes(it.id()))
                    .map(it ->
                            new CaseVerdict(it.id(), groups.getOrDefault(it.id(), ""), it.verdict(), it.reason(), true))
                    .toList();
        }
        return Prospect.of(campaign).selection().stream()
                .filter(it -> campaign.includes(it.caseId()))
                .map(it -> provisional(it, groups.getOrDefault(it.caseId(), ""), verdicts.get(it.caseId())))
                .toList();
    }

    private static CaseVerdict provisional(Selection.Choice choice, String group, @Nullable CaseResult reported) {
        if (reported != null) {
            return new CaseVerdict(reported.id(), group, reported.verdict(), reported.reason(), false);
        }
        return choice.selected()
                ? new CaseVerdict(choice.caseId(), group, null, "", false)
                : new CaseVerdict(choice.caseId(), group, Verdict.NOT_SELECTED, choice.reason(), false);
    }

    @POST
    @Path("/{id}/cancel")
    public CampaignView cancelCampaign(UUID id) {
        Campaign campaign = campaigns.lockSeen(id);
        String note = "Cancelled by " + caller.name() + ".";
        switch (campaign.state) {
            case BOOKED -> campaigns.end(campaign, CampaignState.CANCELLED, note);
            case RUNNING -> {
                campaign.cancelRequested = true;
                campaign.note = note;
                campaigns.changed(campaign);
            }
            default -> throw Refusal.conflict("The campaign is over, so it cannot be cancelled.");
        }
        history.byCaller(campaign.submission.id, "cancelled campaign " + campaign.attempt, "");
        return CampaignView.of(campaign);
    }

    @POST
    @Path("/{id}/prompts/{promptId}/reply")
    public CampaignView replyToPrompt(UUID id, int promptId, @NotNull @Valid ReplyInput input) {
        Campaign campaign = campaigns.lockSeen(id);
        StoredPrompt prompt = StoredPrompt.of(id, promptId).orElseThrow(() -> Refusal.notFound("prompt"));
        if (prompt.reply != null) {
            throw Refusal.conflict("Someone has already replied to this prompt.");
        }
        if (prompt.withdrawn || campaign.state != CampaignState.RUNNING) {
            throw Refusal.conflict("The probe is no longer waiting for this reply.");
        }
        prompt.reply = input.reply() == OperatorReply.DONE ? Reply.DONE : Reply.REFUSED;
        history.byCaller(campaign.submission.id, "replied to a prompt", prompt.text + " " + input.reply());
        campaigns.announce(campaign, LiveEventType.PROMPT, null);
        notifications.wake(campaign.runner().id);
        return CampaignView.of(campaign);
    }
}
