package org.sigcert.portal.campaigns;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.UUID;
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
}
