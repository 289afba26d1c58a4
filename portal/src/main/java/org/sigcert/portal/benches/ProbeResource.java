package org.sigcert.portal.benches;

import io.quarkus.panache.common.Sort;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Base64;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.sigcert.portal.access.Roles;
import org.sigcert.portal.api.Page;
import org.sigcert.portal.api.Paging;
import org.sigcert.portal.api.Refusal;
import org.sigcert.portal.history.History;
import org.sigcert.portal.live.Notifications;

/** Enrols and revokes probes. */
@Path("/probes")
@RolesAllowed(Roles.STAFF)
@Transactional
public class ProbeResource {
    private static final int CREDENTIAL_OCTETS = 32;

    private final SecureRandom random = new SecureRandom();
    private final History history;
    private final Notifications notifications;

    ProbeResource(History history, Notifications notifications) {
        this.history = history;
        this.notifications = notifications;
    }

    public record ProbeInput(@NotBlank @Size(max = 100) String name) {}

    @Schema(name = "Probe")
    public record ProbeView(
            UUID id,
            String name,
            boolean online,
            boolean revoked,
            @Nullable Instant lastSeenAt,
            Instant createdAt) {
        static ProbeView of(Probe it) {
            return new ProbeView(it.id, it.name, it.online(), it.revoked, it.lastSeenAt, it.createdAt);
        }
    }

    /** @param credential the enrolment code, which is shown once and works once */
    public record EnrolledProbe(ProbeView probe, String credential) {}

    @GET
    public Page<ProbeView> listProbes(@BeanParam @Valid Paging paging) {
        return paging.of(Probe.<Probe>findAll(Sort.by("revoked", "name", "id")), ProbeView::of);
    }

    @POST
    @ResponseStatus(201)
    public EnrolledProbe createProbe(@NotNull @Valid ProbeInput input) {
        byte[] secret = new byte[CREDENTIAL_OCTETS];
        random.nextBytes(secret);
        String credential = "probe-" + Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
        Probe probe = new Probe();
        probe.name = input.name().strip();
        probe.credentialHash = Probe.hash(credential);
        probe.persistAndFlush();
        history.byCaller(probe.id, "enrolled the probe", probe.name);
        return new EnrolledProbe(ProbeView.of(probe), credential);
    }

    @POST
    @Path("/{id}/revoke")
    public ProbeView revokeProbe(UUID id) {
        Probe probe = find(id);
        if (!probe.revoked) {
            probe.revoked = true;
            history.byCaller(id, "revoked the probe", probe.name);
            notifications.wake(id);
        }
        return ProbeView.of(probe);
    }

    @GET
    @Path("/{id}/history")
    public Page<History.HistoryEntry> listProbeHistory(UUID id, @BeanParam @Valid Paging paging) {
        return history.of(find(id).id, paging);
    }

    private static Probe find(UUID id) {
        return Probe.<Probe>findByIdOptional(id).orElseThrow(() -> Refusal.notFound("probe"));
    }
}
