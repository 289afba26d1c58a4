package org.sigcert.portal.review;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.sigcert.portal.campaigns.Campaign;
import org.sigcert.portal.submissions.Submission;

/** The campaigns that a reviewer and a report must own up to. */
public final class Attempts {
    private static final String COUNTS = "c.startedAt is not null and not c.practice";

    private Attempts() {}

    /** Of every submission of this version and suite, or a fresh submission would hide a failure. Oldest first. */
    public static PanacheQuery<Campaign> at(Submission submission) {
        return Campaign.find(
                "from Campaign c where c.submission.version = ?1 and c.submission.suite = ?2 and " + COUNTS
                        + " order by c.startedAt",
                submission.version,
                submission.suite);
    }

    /** How many {@link #at} has for each submission, by its id, in one query. */
    static Map<UUID, Long> countsAt(List<Submission> submissions) {
        return Campaign.getEntityManager()
                .createQuery(
                        "select s.id, count(*) from Submission s, Campaign c where s in ?1"
                                + " and c.submission.version = s.version and c.submission.suite = s.suite and " + COUNTS
                                + " group by s.id",
                        Object[].class)
                .setParameter(1, submissions)
                .getResultList()
                .stream()
                .collect(Collectors.toMap(row -> (UUID) row[0], row -> (Long) row[1]));
    }
}
