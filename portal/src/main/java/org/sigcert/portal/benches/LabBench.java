package org.sigcert.portal.benches;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.describe.Estimate;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.catalog.plan.BenchJson;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.forms.Answers;
import org.sigcert.portal.access.Organisation;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.calendar.OpeningHours;
import org.sigcert.portal.products.Owner;

/** A place in the lab where equipment is wired to a probe. */
@Entity
@DynamicUpdate
@Table(name = "bench")
public class LabBench extends PanacheEntityBase {
    @Id
    public UUID id = UUID.randomUUID();

    public String name;

    @ManyToOne(fetch = FetchType.LAZY)
    public Probe probe;

    public List<String> suites;
    public String benchJson;

    @JdbcTypeCode(SqlTypes.JSON)
    public @Nullable OpeningHours openingHours;

    @ManyToOne(fetch = FetchType.LAZY)
    public @Nullable Owner reservedFor;

    public @Nullable Instant reservedUntil;

    /** Bookings share this lock. Whoever must see all of a bench's bookings takes it alone. */
    public static LabBench lock(UUID id, LockModeType mode) {
        return LabBench.<LabBench>findByIdOptional(id, mode).orElseThrow(() -> Refusal.notFound("bench"));
    }

    public static LabBench get(UUID id) {
        return LabBench.<LabBench>findByIdOptional(id).orElseThrow(() -> Refusal.notFound("bench"));
    }

    public static Duration longestSilenceFor(String suite) {
        return LabBench.<LabBench>listAll().stream()
                .filter(it -> it.suites.contains(suite))
                .map(it -> it.wiring().minimumSilence())
                .max(Comparator.naturalOrder())
                .orElse(Duration.ZERO);
    }

    public Bench wiring() {
        return BenchJson.read(benchJson.getBytes(StandardCharsets.UTF_8));
    }

    /** The organisation that alone may begin a slot at that time, if the bench is reserved then. */
    public Optional<Organisation> holderAt(Instant time) {
        return Optional.ofNullable(reservedFor)
                .filter(it -> reservedUntil == null || time.isBefore(reservedUntil))
                .map(it -> new Organisation(it.alias, it.name));
    }

    public OpeningHours hours() {
        return Objects.requireNonNullElse(openingHours, OpeningHours.ALWAYS);
    }

    public static Duration estimate(Suite suite, Answers answers, Bench wiring, Predicate<String> cases) {
        Suite part = suite.withCases(
                suite.cases().stream().filter(it -> cases.test(it.id())).toList());
        return Estimate.of(Plan.on(wiring, part, answers, List.of()));
    }
}
