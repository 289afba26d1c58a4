package org.sigcert.portal.evidence;

import org.sigcert.catalog.evidence.BadEvidence;
import org.sigcert.catalog.evidence.Rejudge;
import org.sigcert.catalog.evidence.Rejudged;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.ResultJson;
import org.sigcert.codecs.message.Octets;
import org.sigcert.forms.BadInput;
import org.sigcert.portal.campaigns.Campaign;
import org.sigcert.portal.campaigns.EvidenceStore;

/** Recomputes a campaign's verdicts from its stored evidence. The probe's own word counts for nothing. */
public final class Examination {
    private Examination() {}

    /** @throws BadEvidence if the evidence is not of what was ordered, or does not give the probe's result */
    public static Rejudged of(Campaign campaign) {
        Rejudged rejudged = Rejudge.of(
                Octets.copyOf(EvidenceStore.read(campaign.id, "journal.jsonl")),
                Octets.copyOf(EvidenceStore.read(campaign.id, "trace.pcapng")));
        checkPlan(campaign, rejudged.plan());
        checkResult(claimed(campaign), rejudged.result());
        return rejudged;
    }

    private static void checkPlan(Campaign campaign, Plan run) {
        Bench bench = campaign.wiring();
        requireOrdered("another suite", run.suite().id().equals(campaign.submission.suite));
        requireOrdered("other answers", run.answers().equals(campaign.answers()));
        requireOrdered(
                run.only().isEmpty() ? "all cases" : "only some of the cases",
                run.only().equals(campaign.onlyCases));
        requireOrdered("more lanes", run.lanes() <= bench.lanes());
        requireOrdered("another minimum silence", run.minimumSilence().equals(bench.minimumSilence()));
        requireOrdered(run.simulated() ? "a simulator" : "real equipment", run.simulated() == bench.simulated());
    }

    private static void requireOrdered(String difference, boolean same) {
        if (!same) {
            throw new BadEvidence("It is of a run with " + difference + ", which is not what was ordered.");
        }
    }

    private static CampaignResult claimed(Campaign campaign) {
        try {
            return ResultJson.read(EvidenceStore.read(campaign.id, "result.json"));
        } catch (BadInput e) {
            throw new BadEvidence("The probe's result cannot be read: " + e.getMessage());
        }
    }

    private static void checkResult(CampaignResult claimed, CampaignResult recomputed) {
        requireOrdered("another version of the suite", claimed.suiteDigest().equals(recomputed.suiteDigest()));
        for (CaseResult judged : recomputed.cases()) {
            if (!claimed.cases().contains(judged)) {
                throw new BadEvidence("The probe's result for " + judged.id()
                        + " does not follow from the evidence, which gives " + judged.verdict() + ".");
            }
        }
        if (!claimed.equals(recomputed)) {
            throw new BadEvidence(
                    "The probe's result does not follow from the evidence, which gives " + recomputed.outcome() + ".");
        }
    }
}
