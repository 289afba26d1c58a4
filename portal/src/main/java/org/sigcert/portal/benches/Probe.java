package org.sigcert.portal.benches;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.dispatch.Wire;

/** A probe process in the lab. Only changed columns are written, so that a heartbeat cannot undo a revocation. */
@Entity
@DynamicUpdate
public class Probe extends PanacheEntityBase {
    private static final Duration CODE_LIFETIME = Duration.ofDays(7);

    @Id
    public UUID id = UUID.randomUUID();

    public String name;

    /** Of its enrolment code, until it has enrolled. */
    @Column(name = "credential_sha256")
    public String credentialHash;

    public @Nullable Instant enrolledAt;
    public boolean revoked;

    /** The key that signs its evidence, as it was when the probe first connected. */
    public @Nullable String publicKey;

    /** The data directory that it last connected with. */
    public @Nullable UUID instance;

    /** Its present connection, to whichever replica. */
    public @Nullable UUID connection;

    public @Nullable Instant lastSeenAt;
    public Instant createdAt = Instant.now();

    /** A credential is 256 random bits, so a fast hash protects it as well as a slow one. */
    static String hash(String credential) {
        return Wire.sha256(credential.getBytes(StandardCharsets.UTF_8));
    }

    public static Optional<Probe> holderOf(String credential) {
        return find("credentialHash = ?1 and enrolledAt is not null and not revoked", hash(credential))
                .firstResultOptional();
    }

    /** Spends a code, after which the probe is known by the credential that it made itself. */
    public static Optional<Probe> enrol(String code, String credential) {
        Instant now = Instant.now();
        boolean spent = count("credentialHash", hash(credential)) == 0
                && update(
                                "credentialHash = ?1, enrolledAt = ?2 where credentialHash = ?3 and enrolledAt is null and not revoked and createdAt > ?4",
                                hash(credential),
                                now,
                                hash(code),
                                now.minus(CODE_LIFETIME))
                        > 0;
        return spent ? holderOf(credential) : Optional.empty();
    }

    public boolean online() {
        return !revoked && connection != null && heardWithin(Wire.PATIENCE);
    }

    public boolean heardWithin(Duration time) {
        return lastSeenAt != null && lastSeenAt.plus(time).isAfter(Instant.now());
    }
}
