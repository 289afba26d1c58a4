package org.sigcert.portal.campaigns;

import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import org.sigcert.catalog.describe.Breakdown;

/** How much longer a running campaign will take. */
final class TimeLeft {
    /** The pace says little until this share of the estimated time has been run. */
    private static final double TELLING_SHARE = 0.1;

    private TimeLeft() {}

    /** The estimate for the cases that have no verdict yet, at the pace of those that have. */
    static Duration of(Campaign campaign, Set<String> judged) {
        Breakdown estimate = Prospect.of(campaign).estimate();
        Duration whole = estimate.of(campaign::includes);
        Duration rest = estimate.of(id -> campaign.includes(id) && !judged.contains(id));
        long done = whole.minus(rest).toMillis();
        if (campaign.startedAt == null || done <= whole.toMillis() * TELLING_SHARE) {
            return rest;
        }
        return rest.multipliedBy(
                        Duration.between(campaign.startedAt, Instant.now()).toMillis())
                .dividedBy(done);
    }
}
