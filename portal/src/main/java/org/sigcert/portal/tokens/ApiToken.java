package org.sigcert.portal.tokens;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.sigcert.portal.products.Owner;

/** A vendor's credential for scripts. Only changed columns are written, so that a use cannot undo a revocation. */
@Entity
@DynamicUpdate
public class ApiToken extends PanacheEntityBase {
    static final String PREFIX = "sigcert_";

    @Id
    public UUID id = UUID.randomUUID();

    @ManyToOne(fetch = FetchType.LAZY)
    public Owner organisation;

    public String name;

    @Column(name = "secret_sha256")
    public String secretHash;

    public List<String> scopes;
    public String creatorId;
    public String creator;
    public @Nullable String creatorEmail;
    public Instant createdAt = Instant.now();
    public Instant expiresAt;
    public @Nullable Instant lastUsedAt;
    public boolean revoked;

    public static void revokeThoseOf(Owner organisation, String creatorId) {
        update("revoked = true where organisation = ?1 and creatorId = ?2", organisation, creatorId);
    }

    boolean works() {
        return !revoked && expiresAt.isAfter(Instant.now());
    }
}
