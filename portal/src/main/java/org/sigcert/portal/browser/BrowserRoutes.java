package org.sigcert.portal.browser;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Objects;
import java.util.regex.Pattern;

/** The addresses that a browser navigates to: the way back from signing in, and the front end's own routes. */
@ApplicationScoped
class BrowserRoutes {
    private static final Pattern SERVER_PATH = Pattern.compile("/(api|auth|q|assets)(/.*)?|/index\\.html");

    /** A path of this site. Browsers read a second slash, or a backslash, as the start of another host. */
    private static final Pattern LOCAL_PATH = Pattern.compile("/(?![/\\\\]|auth/)[!-~]*");

    void install(@Observes Router router) {
        // Quarkus lets nobody reach /auth before Keycloak has signed them in.
        router.get("/auth/renew").handler(BrowserRoutes::renew);
        router.get("/auth/*").handler(BrowserRoutes::goOn);
        router.route().method(HttpMethod.GET).method(HttpMethod.HEAD).last().handler(BrowserRoutes::showPage);
    }

    /** Drops the portal's session but not Keycloak's, which then issues tokens with the user's new memberships. */
    private static void renew(RoutingContext request) {
        request.request().cookies().stream()
                .map(Cookie::getName)
                .filter(it -> it.startsWith("q_session"))
                .toList()
                .forEach(it -> request.response()
                        .addCookie(Cookie.cookie(it, "").setPath("/").setMaxAge(0)));
        request.redirect(
                "/auth/login?" + Objects.requireNonNullElse(request.request().query(), ""));
    }

    private static void goOn(RoutingContext request) {
        request.redirect(request.queryParam("next").stream()
                .filter(LOCAL_PATH.asMatchPredicate())
                .findFirst()
                .orElse("/"));
    }

    private static void showPage(RoutingContext request) {
        boolean page = String.valueOf(request.request().getHeader("Accept")).contains("text/html");
        if (page && !SERVER_PATH.matcher(request.normalizedPath()).matches()) {
            request.reroute("/index.html");
        } else {
            request.next();
        }
    }
}
