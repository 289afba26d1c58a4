package org.sigcert.portal.access;

import io.quarkus.security.AuthenticationCompletionException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.AuthenticationRedirectException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticator;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.sigcert.portal.api.Refusal;

/** Answers those who are not let in. Only /auth sends a browser to Keycloak; the API says 401. */
class AccessMappers {
    @ServerExceptionMapper(value = ForbiddenException.class, priority = Priorities.AUTHORIZATION)
    Response wrongRole() {
        return Refusal.forbidden("Your role does not allow this.").response();
    }

    @ServerExceptionMapper(
            value = {UnauthorizedException.class, AuthenticationFailedException.class},
            priority = Priorities.AUTHENTICATION)
    Uni<Response> unknown(RoutingContext request) {
        if (!isSigningIn(request)) {
            return Uni.createFrom().item(signedOut());
        }
        HttpAuthenticator authenticator = request.get(HttpAuthenticator.class.getName());
        return authenticator.getChallenge(request).map(challenge -> {
            Response.ResponseBuilder response = Response.status(challenge.status);
            challenge.getHeaders().forEach((name, value) -> response.header(name.toString(), value));
            return response.build();
        });
    }

    @ServerExceptionMapper(priority = Priorities.AUTHENTICATION)
    Response redirected(AuthenticationRedirectException redirect, RoutingContext request) {
        return isSigningIn(request)
                ? Response.status(redirect.getCode())
                        .header("Location", redirect.getRedirectUri())
                        .header("Cache-Control", "no-store")
                        .build()
                : signedOut();
    }

    @ServerExceptionMapper(value = AuthenticationCompletionException.class, priority = Priorities.AUTHENTICATION)
    Response unfinished(RoutingContext request) {
        return isSigningIn(request)
                ? Refusal.signedOut("Signing in could not be completed. Open the portal's first page and try again.")
                        .response()
                : signedOut();
    }

    private static boolean isSigningIn(RoutingContext request) {
        return request.normalizedPath().startsWith("/auth/");
    }

    private static Response signedOut() {
        return Response.fromResponse(Refusal.signedOut("Sign in, or send a valid bearer token.")
                        .response())
                .header("WWW-Authenticate", "Bearer")
                .build();
    }
}
