package org.sigcert.portal.tokens;

import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.sigcert.portal.api.Refusal;

/** Holds an API token to its scopes. */
class ScopeGuard {
    private static final Pattern ALWAYS_OPEN = Pattern.compile("GET /(me|suites(/.*)?)");

    private final CurrentIdentityAssociation identities;

    ScopeGuard(CurrentIdentityAssociation identities) {
        this.identities = identities;
    }

    @ServerRequestFilter
    Uni<Void> guard(RoutingContext request) {
        String route =
                request.request().method() + " " + request.normalizedPath().replaceFirst("^/api/v1", "");
        if (TokenSignIn.secretIn(request.request().getHeader("Authorization")).isEmpty()
                || ALWAYS_OPEN.matcher(route).matches()) {
            return Uni.createFrom().voidItem();
        }
        return identities.getDeferredIdentity().invoke(it -> check(it, route)).replaceWithVoid();
    }

    private static void check(SecurityIdentity identity, String route) {
        Scope needed = Scope.neededFor(route)
                .orElseThrow(() -> Refusal.forbidden("An API token cannot do this. Sign in to the portal."));
        List<String> held = identity.getAttribute(TokenSignIn.SCOPES);
        if (!held.contains(needed.name())) {
            throw Refusal.forbidden("This needs a token with the scope " + needed + ".");
        }
    }
}
