package org.sigcert.portal.review;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A report's signed PDF, kept apart so that a list of reports does not load it. */
@Entity
@Immutable
@Table(name = "issued_file")
class ReportFile extends PanacheEntityBase {
    @Id
    public UUID id;

    public byte[] pdf;
}
