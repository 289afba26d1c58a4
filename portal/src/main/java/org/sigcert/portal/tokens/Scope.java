package org.sigcert.portal.tokens;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What an API token may do. A route that no scope names is closed to tokens, and so are tokens and members. */
public enum Scope {
    /** Follow runs and fetch results. */
    READ("GET /(products|submissions|campaigns|benches|reports)(/.*)?", "POST /submissions/[^/]+/estimate"),
    /** Register products, and upload and submit answers. */
    ANSWER(
            "POST /products(/[^/]+/versions)?",
            "POST /submissions(/[^/]+/(submit|captures))?",
            "PUT /submissions/[^/]+/answers[./][^/]+"),
    /** Book, move and cancel slots, and reply to prompts. */
    BOOK(
            "POST /submissions/[^/]+/campaigns",
            "PUT /campaigns/[^/]+/slot",
            "POST /campaigns/[^/]+/(cancel|prompts/[^/]+/reply)");

    private final Pattern routes;

    Scope(String... routes) {
        this.routes = Pattern.compile(String.join("|", routes));
    }

    static Optional<Scope> neededFor(String route) {
        return Stream.of(values())
                .filter(it -> it.routes.matcher(route).matches())
                .findFirst();
    }
}
