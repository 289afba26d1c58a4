package org.sigcert.portal.reports;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A signed PDF, kept apart so that a list does not load it. */
@Entity
@Immutable
class IssuedFile extends PanacheEntityBase {
    static final String PDF = "application/pdf";

    /** That of its report or attestation. */
    @Id
    public UUID id;

    public byte[] pdf;

    static void store(UUID id, byte[] pdf) {
        IssuedFile file = new IssuedFile();
        file.id = id;
        file.pdf = pdf;
        file.persist();
    }

    static byte[] read(UUID id) {
        return IssuedFile.<IssuedFile>findById(id).pdf;
    }
}
