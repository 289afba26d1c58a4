package org.sigcert.portal.dispatch;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.websockets.next.HttpUpgradeCheck;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.portal.benches.Probe;
import org.sigcert.portal.history.History;

/** Lets a WebSocket open only for the credential of a probe that is not revoked, or for one that enrols now. */
@ApplicationScoped
class ProbeDoor implements HttpUpgradeCheck {
    private static final int SHORTEST_CREDENTIAL = 32;

    private final History history;

    ProbeDoor(History history) {
        this.history = history;
    }

    @Override
    public Uni<CheckResult> perform(HttpUpgradeContext context) {
        String credential = context.httpRequest().getHeader(Wire.CREDENTIAL_HEADER);
        String code = context.httpRequest().getHeader(Wire.ENROLMENT_HEADER);
        var loop = Vertx.currentContext();
        return Uni.createFrom()
                .item(() ->
                        admits(credential, code) ? CheckResult.permitUpgradeSync() : CheckResult.rejectUpgradeSync(401))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .emitOn(task -> loop.runOnContext(now -> task.run()));
    }

    private boolean admits(@Nullable String credential, @Nullable String code) {
        if (credential == null || credential.length() < SHORTEST_CREDENTIAL || credential.equals(code)) {
            return false;
        }
        if (code != null) {
            QuarkusTransaction.requiringNew()
                    .run(() -> Probe.enrol(code, credential)
                            .ifPresent(
                                    it -> history.byProbe(it.id, it.name, it.id, "used its enrolment code", it.name)));
        }
        return probeOf(credential).isPresent();
    }

    static Optional<UUID> probeOf(@Nullable String credential) {
        return credential == null
                ? Optional.empty()
                : QuarkusTransaction.requiringNew()
                        .call(() -> Probe.holderOf(credential).map(it -> it.id));
    }
}
