package org.sigcert.portal.organisations;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.UUID;
import org.sigcert.portal.products.Owner;

/** An offer to join an organisation, good for one use by whoever holds its link. */
@Entity
class Invitation extends PanacheEntityBase {
    @Id
    public UUID id = UUID.randomUUID();

    @ManyToOne(fetch = FetchType.LAZY)
    public Owner organisation;

    public String email;

    @Column(name = "secret_sha256")
    public String secretHash;

    public String invitedBy;
    public String inviterId;
    public Instant createdAt = Instant.now();
    public Instant expiresAt;

    /** Accepted or withdrawn. */
    public boolean closed;
}
