package org.sigcert.portal.reports;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** All that can change about a report. The lab and the vendor each write only their own columns. */
@Entity
@DynamicUpdate
class ReportStanding extends PanacheEntityBase {
    @Id
    public UUID reportId;

    @Enumerated(EnumType.STRING)
    public DocumentStatus status = DocumentStatus.VALID;

    public @Nullable String reason;
    public @Nullable UUID successorId;
    public @Nullable Instant retiredAt;
    public boolean publishProduct;
    public boolean publishOutcome;

    Optional<Report> successor() {
        return Optional.ofNullable(successorId).map(id -> Report.<Report>findById(id));
    }
}
