package org.sigcert.portal.dispatch;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.dispatch.CheckedLink;
import org.sigcert.catalog.dispatch.FromPortal;
import org.sigcert.catalog.dispatch.FromProbe;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.portal.benches.LabBench;
import org.sigcert.portal.benches.Probe;

/** A link check on its way between two replicas: the one that staff asked, and the one that holds the probe. */
@Entity
@Table(name = "link_check")
class LinkCheckRequest extends PanacheEntityBase {
    static final Duration PATIENCE = Duration.ofSeconds(90);

    @Id
    public UUID id = UUID.randomUUID();

    @ManyToOne(fetch = FetchType.LAZY)
    public LabBench bench;

    public String suite;
    public String answersJson;
    public Instant requestedAt = Instant.now();

    /** The probe's message, as it came. */
    public @Nullable String reply;

    static List<FromPortal.CheckLinks> waitingFor(Probe probe) {
        List<LinkCheckRequest> waiting = list(
                "bench.probe = ?1 and reply is null and requestedAt > ?2",
                probe,
                Instant.now().minus(PATIENCE));
        return waiting.stream()
                .map(it -> new FromPortal.CheckLinks(it.id, it.bench.id, it.suite, it.answersJson, it.bench.benchJson))
                .toList();
    }

    static void answer(UUID probe, FromProbe.LinksChecked reply) {
        LinkCheckRequest.<LinkCheckRequest>findByIdOptional(reply.check())
                .filter(it -> it.reply == null && it.bench.probe.id.equals(probe))
                .ifPresent(it -> it.reply = Wire.write(reply));
    }

    boolean succeeded() {
        return reply != null && allUp(Wire.read(reply, FromProbe.LinksChecked.class));
    }

    static boolean allUp(FromProbe.LinksChecked reply) {
        return !reply.links().isEmpty() && reply.links().stream().allMatch(CheckedLink::ok);
    }
}
