package org.sigcert.portal.review;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.panache.common.Sort;
import org.sigcert.portal.campaigns.Campaign;
import org.sigcert.portal.submissions.Submission;

/** The campaigns that a reviewer and a report must own up to. */
public final class Attempts {
    private Attempts() {}

    /** Of every submission of this version and suite, or a fresh submission would hide a failure. Oldest first. */
    public static PanacheQuery<Campaign> at(Submission submission) {
        return Campaign.find(
                "submission.version = ?1 and submission.suite = ?2 and startedAt is not null and not practice",
                Sort.by("startedAt"),
                submission.version,
                submission.suite);
    }
}
