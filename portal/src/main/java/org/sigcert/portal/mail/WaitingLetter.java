package org.sigcert.portal.mail;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A letter that the mail server has not taken yet. */
@Entity
@Table(name = "outbox")
class WaitingLetter extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public String recipient;
    public String subject;
    public String text;
    public @Nullable String calendar;
    public Instant createdAt = Instant.now();
    public Instant dueAt = Instant.now();
    public int failures;
    public @Nullable String lastError;
}
