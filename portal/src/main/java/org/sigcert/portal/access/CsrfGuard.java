package org.sigcert.portal.access;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.sigcert.portal.api.Refusal;

/**
 * A page of another site can make a browser send the session cookie, but not a header of its choosing, since the portal
 * allows no cross-origin request. So a change that comes with cookies must also come with such a header.
 */
class CsrfGuard {
    @ServerRequestFilter(preMatching = true)
    Optional<Response> guard(ContainerRequestContext request) {
        String authorization = String.valueOf(request.getHeaderString("Authorization"));
        boolean safe = Set.of("GET", "HEAD", "OPTIONS").contains(request.getMethod())
                || request.getHeaderString("Cookie") == null
                || request.getHeaderString("X-Requested-With") != null
                || authorization.toLowerCase(Locale.ROOT).startsWith("bearer ");
        return safe
                ? Optional.empty()
                : Optional.of(
                        Refusal.forbidden("A change made with the session cookie needs the header X-Requested-With.")
                                .response());
    }
}
