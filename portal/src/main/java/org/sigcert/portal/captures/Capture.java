package org.sigcert.portal.captures;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.UUID;
import org.sigcert.portal.submissions.Submission;

/** A capture that a vendor made and uploaded. It has no part in any campaign, outcome or report. */
@Entity
class Capture extends PanacheEntityBase {
    @Id
    public UUID id = UUID.randomUUID();

    @ManyToOne(fetch = FetchType.LAZY)
    public Submission submission;

    public String name;
    public String caseId;
    public String sha256;
    public String uploadedBy;
    public Instant uploadedAt = Instant.now();
    public int pass;
    public int fail;
    public int inconc;
}
