package org.sigcert.portal.browser;

import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.regex.Pattern;

/** The addresses that a browser navigates to: the way back from signing in, and the front end's own routes. */
@ApplicationScoped
class BrowserRoutes {
    private static final Pattern SERVER_PATH = Pattern.compile("/(api|auth|q|assets)(/.*)?|/index\\.html");

    /** A path of this site. Browsers read a second slash, or a backslash, as the start of another host. */
    private static final Pattern LOCAL_PATH = Pattern.compile("/(?![/\\\\]|auth/)[!-~]*");

    void install(@Observes Router router) {
        // Quarkus lets nobody reach /auth before Keycloak has signed them in.
        router.get("/auth/*").handler(BrowserRoutes::goOn);
        router.route().method(HttpMethod.GET).method(HttpMethod.HEAD).last().handler(BrowserRoutes::showPage);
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
