package org.sigcert.portal.reports;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.portal.campaigns.Campaign;
import org.sigcert.portal.submissions.Submission;

/** An issued report. It never changes. */
@Entity
@Immutable
class Report extends PanacheEntityBase {
    @Id
    public UUID id = UUID.randomUUID();

    public String number;

    @ManyToOne(fetch = FetchType.LAZY)
    public Submission submission;

    @ManyToOne(fetch = FetchType.LAZY)
    public Campaign campaign;

    /** After the overrulings. */
    @Enumerated(EnumType.STRING)
    public Outcome outcome;

    @Enumerated(EnumType.STRING)
    public Outcome evidenceOutcome;

    /** How many verdicts stand overruled. */
    public int overruled;

    public boolean simulated;
    public boolean demo;
    public Instant issuedAt;
    public String approvedBy;
    public String signedBy;
    public String sha256;

    ReportStanding standing() {
        return ReportStanding.findById(id);
    }
}
