package org.sigcert.portal.captures;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

/** The large parts of a capture, kept apart so that a list of captures does not load them. */
@Entity
@Immutable
class CaptureContents extends PanacheEntityBase {
    @Id
    public UUID captureId;

    public byte[] file;

    @JdbcTypeCode(SqlTypes.JSON)
    public CaptureJudgement judgement;
}
