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

/** Lets a WebSocket open only for the credential of a probe that is not revoked. */
@ApplicationScoped
class ProbeDoor implements HttpUpgradeCheck {
    @Override
    public Uni<CheckResult> perform(HttpUpgradeContext context) {
        String credential = context.httpRequest().getHeader(Wire.CREDENTIAL_HEADER);
        var loop = Vertx.currentContext();
        return Uni.createFrom()
                .item(() -> probeOf(credential).isPresent()
                        ? CheckResult.permitUpgradeSync()
                        : CheckResult.rejectUpgradeSync(401))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .emitOn(task -> loop.runOnContext(now -> task.run()));
    }

    static Optional<UUID> probeOf(@Nullable String credential) {
        return credential == null
                ? Optional.empty()
                : QuarkusTransaction.requiringNew()
                        .call(() -> Probe.holderOf(credential).map(it -> it.id));
    }
}
