package org.sigcert.portal.calendar;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quarkus.panache.common.Sort;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** A time in which staff have taken a bench out of service. */
@Entity
public class Maintenance extends PanacheEntityBase {
    @Id
    public UUID id = UUID.randomUUID();

    public UUID benchId;
    public Instant startsAt;
    public Instant endsAt;
    public String reason;

    public static List<Maintenance> within(UUID bench, Span span) {
        return list(
                "benchId = ?1 and endsAt > ?2 and startsAt < ?3", Sort.by("startsAt"), bench, span.start(), span.end());
    }

    public Span span() {
        return new Span(startsAt, endsAt);
    }
}
