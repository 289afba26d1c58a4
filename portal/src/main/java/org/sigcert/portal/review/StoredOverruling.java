package org.sigcert.portal.review;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quarkus.panache.common.Sort;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.certificates.claims.Overruling;

/** A reviewer's opinion against one verdict of a campaign. */
@Entity
@Immutable
@Table(name = "overruling")
public class StoredOverruling extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public UUID campaignId;
    public String caseId;

    @Enumerated(EnumType.STRING)
    public Verdict original;

    @Enumerated(EnumType.STRING)
    public Verdict verdict;

    public String reason;
    public String reviewer;
    public Instant at = Instant.now();

    /** Oldest first. */
    public static List<Overruling> of(UUID campaign) {
        return StoredOverruling.<StoredOverruling>list("campaignId", Sort.by("id"), campaign).stream()
                .map(it -> new Overruling(it.caseId, it.original, it.verdict, it.reason, it.reviewer, it.at))
                .toList();
    }
}
