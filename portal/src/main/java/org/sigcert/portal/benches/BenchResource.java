package org.sigcert.portal.benches;

import io.quarkus.panache.common.Sort;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.portal.access.Caller;
import org.sigcert.portal.access.Organisation;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Page;
import org.sigcert.portal.api.Paging;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.api.Seconds;
import org.sigcert.portal.api.Where;
import org.sigcert.portal.calendar.OpeningHours;
import org.sigcert.portal.history.History;

/** The lab's benches. Only staff set, or even see, where the probe is aimed. */
@Path("/benches")
@Transactional
public class BenchResource {
    private final Caller caller;
    private final History history;

    BenchResource(Caller caller, History history) {
        this.caller = caller;
        this.history = history;
    }

    public record Wiring(
            UUID probeId,
            Map<String, String> links,
            @Nullable String upperTester,
            int lanes) {}

    /** @param organisation absent if it is another vendor than the caller */
    public record Reservation(
            @Nullable Organisation organisation, @Nullable Instant until) {}

    /** @param automated whether a hook stands in for the operator */
    @Schema(name = "Bench")
    public record BenchView(
            UUID id,
            String name,
            List<String> suites,
            boolean simulated,
            boolean online,
            BigDecimal minimumSilence,
            boolean automated,
            OpeningHours openingHours,
            @Nullable Reservation reservation,
            @Nullable Wiring wiring) {}

    @GET
    @RolesAllowed({Roles.VENDOR, Roles.STAFF})
    public Page<BenchView> listBenches(@QueryParam("suite") @Nullable String suite, @BeanParam @Valid Paging paging) {
        Where where = new Where().and("array_position(suites, cast(? as String)) > 0", suite);
        return paging.of(LabBench.<LabBench>find(where.text(), Sort.by("name"), where.values()), this::view);
    }

    @GET
    @Path("/{id}")
    @RolesAllowed({Roles.VENDOR, Roles.STAFF})
    public BenchView getBench(UUID id) {
        return view(LabBench.get(id));
    }

    @POST
    @ResponseStatus(201)
    @RolesAllowed(Roles.STAFF)
    public BenchView createBench(@NotNull @Valid BenchInput input) {
        return save(new LabBench(), input, "set up the bench");
    }

    @PUT
    @Path("/{id}")
    @RolesAllowed(Roles.STAFF)
    public BenchView updateBench(UUID id, @NotNull @Valid BenchInput input) {
        return save(LabBench.get(id), input, "changed the bench");
    }

    @GET
    @Path("/{id}/history")
    @RolesAllowed(Roles.STAFF)
    public Page<History.HistoryEntry> listBenchHistory(UUID id, @BeanParam @Valid Paging paging) {
        return history.of(LabBench.get(id).id, paging);
    }

    private BenchView save(LabBench bench, BenchInput input, String action) {
        bench.probe = Probe.<Probe>findByIdOptional(input.probeId())
                .filter(it -> !it.revoked)
                .orElseThrow(() -> Refusal.badField("probeId", "There is no such probe, or it was revoked."));
        bench.benchJson = input.checkedJson();
        bench.name = input.name().strip();
        bench.suites = new ArrayList<>(new LinkedHashSet<>(input.suites()));
        bench.persistAndFlush();
        history.byCaller(bench.id, action, bench.name + " on probe " + bench.probe.name + ": " + bench.benchJson);
        return view(bench);
    }

    private BenchView view(LabBench bench) {
        Bench wired = bench.wiring();
        Wiring wiring = caller.has(Roles.STAFF)
                ? new Wiring(bench.probe.id, wired.links(), wired.upperTester().orElse(null), wired.lanes())
                : null;
        return new BenchView(
                bench.id,
                bench.name,
                bench.suites,
                wired.simulated(),
                bench.probe.online(),
                Seconds.of(wired.minimumSilence()),
                wired.upperTester().isPresent(),
                bench.hours(),
                bench.holderAt(Instant.now())
                        .map(it -> new Reservation(caller.sees(it) ? it : null, bench.reservedUntil))
                        .orElse(null),
                wiring);
    }
}
