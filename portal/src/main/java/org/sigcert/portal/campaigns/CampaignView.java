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
import org.sigcert.catalog.result.CampaignResult;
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
        static VerdictCounts of(Collection<CaseResult> cases) {
            List<Verdict> verdicts = cases.stream().map(CaseResult::verdict).toList();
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
        Optional<CampaignResult> result = it.result();
        Map<String, CaseResult> verdicts = it.verdicts();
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
                result.map(CampaignResult::outcome).orElse(null),
                result.map(CampaignResult::findings).orElse(List.of()),
                it.selected,
                VerdictCounts.of(verdicts.values().stream()
                        .filter(one -> it.includes(one.id()))
                        .toList()),
                it.currentCase,
                open ? TimeLeft.of(it, verdicts.keySet()).toSeconds() : null,
                it.state == CampaignState.RUNNING ? openPrompts(it) : List.of(),
                it.settled ? EvidenceStore.files(it.id) : List.of());
    }

    private static List<OperatorPrompt> openPrompts(Campaign campaign) {
        return StoredPrompt.awaited(campaign.id).stream()
                .filter(it -> it.reply == null)
                .map(it -> new OperatorPrompt(it.number, it.action, it.text, it.parameters, it.question, it.askedAt))
                .toList();
    }
}
