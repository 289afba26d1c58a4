package org.sigcert.portal.campaigns;

import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.catalog.result.Verdict;

/**
 * @param outcome present once the portal has re-judged the evidence
 * @param onlyCases the cases that a practice run is limited to; empty for all that are selected
 * @param secondsLeft an estimate, while the campaign is booked or running
 * @param prompts those that wait for a reply
 * @param evidence the names of the files that can be downloaded
 */
@Schema(name = "Campaign")
public record CampaignView(
        UUID id,
        UUID submissionId,
        int attempt,
        String productName,
        String versionName,
        boolean practice,
        List<String> onlyCases,
        UUID benchId,
        String benchName,
        boolean simulated,
        Instant slotStart,
        Instant slotEnd,
        CampaignState state,
        @Nullable String note,
        boolean cancelRequested,
        boolean probeOnline,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt,
        @Nullable Outcome outcome,
        List<String> findings,
        int selected,
        VerdictCounts counts,
        @Nullable String currentCase,
        @Nullable Long secondsLeft,
        List<OperatorPrompt> prompts,
        List<String> evidence) {

    public record VerdictCounts(int pass, int fail, int inconc, int error, int notRun, int notSelected) {
        static VerdictCounts of(Campaign campaign, Collection<CaseResult> cases) {
            List<Verdict> verdicts = cases.stream()
                    .filter(it -> campaign.includes(it.id()))
                    .map(CaseResult::verdict)
                    .toList();
            return new VerdictCounts(
                    Collections.frequency(verdicts, Verdict.PASS),
                    Collections.frequency(verdicts, Verdict.FAIL),
                    Collections.frequency(verdicts, Verdict.INCONC),
                    Collections.frequency(verdicts, Verdict.ERROR),
                    Collections.frequency(verdicts, Verdict.NOT_RUN),
                    Collections.frequency(verdicts, Verdict.NOT_SELECTED));
        }
    }

    /** @param check whether it is a yes-or-no question, to which DONE means yes */
    public record OperatorPrompt(
            int id, String action, String text, Map<String, String> parameters, boolean check, Instant askedAt) {}

    static CampaignView of(Campaign it) {
        return of(List.of(it)).get(0);
    }

    static List<CampaignView> of(List<Campaign> campaigns) {
        Map<UUID, List<String>> files = EvidenceStore.files(
                campaigns.stream().filter(it -> it.settled).map(it -> it.id).toList());
        return campaigns.stream()
                .map(it -> of(it, files.getOrDefault(it.id, List.of())))
                .toList();
    }

    private static CampaignView of(Campaign it, List<String> evidence) {
        Optional<Summary> summary = Summary.of(it);
        Map<String, CaseResult> verdicts = summary.isPresent() ? Map.of() : it.verdicts();
        boolean open = it.state == CampaignState.BOOKED || it.state == CampaignState.RUNNING;
        return new CampaignView(
                it.id,
                it.submission.id,
                it.attempt,
                it.submission.version.product.name,
                it.submission.version.name,
                it.practice,
                it.onlyCases,
                it.bench.id,
                it.bench.name,
                it.wiring().simulated(),
                it.slotStart,
                it.slotEnd,
                it.state,
                it.note,
                it.cancelRequested,
                it.runner().online(),
                it.startedAt,
                it.endedAt,
                summary.map(Summary::outcome).orElse(null),
                summary.map(Summary::findings).orElse(List.of()),
                it.selected,
                summary.map(Summary::counts).orElseGet(() -> VerdictCounts.of(it, verdicts.values())),
                it.currentCase,
                open ? TimeLeft.of(it, verdicts.keySet()).toSeconds() : null,
                it.state == CampaignState.RUNNING ? openPrompts(it) : List.of(),
                evidence);
    }

    private static List<OperatorPrompt> openPrompts(Campaign campaign) {
        return StoredPrompt.awaited(campaign.id).stream()
                .filter(it -> it.reply == null)
                .map(it -> new OperatorPrompt(it.number, it.action, it.text, it.parameters, it.question, it.askedAt))
                .toList();
    }
}
