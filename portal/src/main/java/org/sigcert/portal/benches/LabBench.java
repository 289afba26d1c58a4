package org.sigcert.portal.benches;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.catalog.plan.BenchJson;
import org.sigcert.portal.api.Refusal;

/** A place in the lab where equipment is wired to a probe. */
@Entity
@Table(name = "bench")
public class LabBench extends PanacheEntityBase {
    @Id
    public UUID id = UUID.randomUUID();

    public String name;

    @ManyToOne(fetch = FetchType.LAZY)
    public Probe probe;

    public List<String> suites;
    public String benchJson;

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
}
