package org.sigcert.portal.campaigns;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import org.sigcert.catalog.describe.Breakdown;
import org.sigcert.catalog.describe.Estimate;
import org.sigcert.catalog.describe.Selection;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.forms.Answers;

/** What a campaign will run, and for how long. Every live event asks again, so the latest are remembered. */
record Prospect(List<Selection.Choice> selection, Breakdown estimate) {
    private record Grounds(String suite, String answersJson, Bench wiring) {}

    private static final Cache<Grounds, Prospect> LATEST =
            Caffeine.newBuilder().maximumSize(200).build();

    static Prospect of(Campaign campaign) {
        return LATEST.get(new Grounds(campaign.submission.suite, campaign.answersJson, campaign.wiring()), grounds -> {
            Suite suite = campaign.submission.testSuite();
            Answers answers = campaign.answers();
            return new Prospect(
                    Selection.of(suite, answers),
                    Estimate.byCase(Plan.on(grounds.wiring(), suite, answers, List.of())));
        });
    }
}
