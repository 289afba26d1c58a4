package org.sigcert.portal.perimeter;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.sigcert.catalog.dispatch.Wire;
import org.sigcert.portal.api.Problem;
import org.sigcert.portal.startup.Settings;

/** What every request must pass before anyone is asked who sent it. Its address and scheme are as a trusted proxy gave them. */
@ApplicationScoped
class Perimeter {
    /** Ahead of Quarkus's own filters, the highest of which has 300. */
    private static final int PRIORITY = 400;

    private final RateLimit rate;
    private final Optional<String> metricsToken;
    private final long largestBody;

    Perimeter(
            RateLimit rate,
            Settings settings,
            @ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize largestBody) {
        this.rate = rate;
        this.metricsToken = settings.metricsToken();
        this.largestBody = largestBody.asLongValue();
    }

    void install(@Observes Filters filters) {
        filters.register(this::guard, PRIORITY);
    }

    private void guard(RoutingContext context) {
        HttpServerRequest request = context.request();
        String path = context.normalizedPath();
        String client = request.remoteAddress().host();
        if (request.isSSL()) {
            context.response().putHeader("Strict-Transport-Security", "max-age=31536000");
        }
        // A cluster asks each replica for its health and its metrics directly, and not through the proxy.
        if (path.matches("/q/health(/live|/ready|/started)?")) {
            context.next();
        } else if (!rate.admits(client)) {
            context.response().putHeader("Retry-After", String.valueOf(RateLimit.WINDOW.toSeconds()));
            refuse(
                    context,
                    429,
                    "The portal takes " + rate.most() + " requests a minute from one address. Try again in a minute.");
        } else if (path.startsWith("/q/metrics")) {
            guardMetrics(context);
        } else if (!request.isSSL() && !Wire.isLoopback(client)) {
            refuse(context, 403, "TLS is required off loopback. Use https://.");
        } else if (declaredLength(request) > largestBody) {
            refuse(context, 413, "A request's body may be " + (largestBody >> 20) + " MiB at most.");
        } else {
            context.next();
        }
    }

    private void guardMetrics(RoutingContext context) {
        byte[] shown =
                String.valueOf(context.request().getHeader("Authorization")).getBytes(StandardCharsets.UTF_8);
        if (metricsToken
                .filter(it -> MessageDigest.isEqual(shown, ("Bearer " + it).getBytes(StandardCharsets.UTF_8)))
                .isPresent()) {
            context.next();
        } else {
            context.response().putHeader("WWW-Authenticate", "Bearer");
            refuse(context, 401, "Metrics need the value of SIGCERT_METRICS_TOKEN as a bearer token.");
        }
    }

    /** Quarkus counts a body that declares no length. */
    private static long declaredLength(HttpServerRequest request) {
        String length = request.getHeader("Content-Length");
        return length == null ? 0 : Long.parseLong(length);
    }

    private static void refuse(RoutingContext context, int status, String detail) {
        // The body is read and dropped, since a client that is still sending would otherwise never see the answer.
        context.request().resume();
        context.response()
                .setStatusCode(status)
                .putHeader("Content-Type", Problem.MEDIA_TYPE)
                .end(Json.encode(Problem.of(status, detail, List.of())));
    }
}
