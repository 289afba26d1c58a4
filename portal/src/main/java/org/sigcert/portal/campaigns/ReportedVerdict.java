package org.sigcert.portal.campaigns;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Verdict;

/** What the probe said of a case while it ran. It shows progress, and decides nothing. */
@Entity
public class ReportedVerdict extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public UUID campaignId;
    public String caseId;

    @Enumerated(EnumType.STRING)
    public Verdict verdict;

    public String reason;

    /** In the order of their arrival. Every live event has them read again, so they are not loaded as entities. */
    static Stream<CaseResult> of(UUID campaign) {
        return getEntityManager()
                .createQuery(
                        "select caseId, verdict, reason from ReportedVerdict where campaignId = ?1 order by id",
                        Object[].class)
                .setParameter(1, campaign)
                .getResultList()
                .stream()
                .map(row -> new CaseResult((String) row[0], (Verdict) row[1], (String) row[2], List.of()));
    }
}
