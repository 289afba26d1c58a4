package org.sigcert.agent.run;

import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.sigcert.catalog.dispatch.CheckedLink;
import org.sigcert.catalog.notation.LinkNeed;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.forms.Answers;
import org.sigcert.links.check.LinkCheck;
import org.sigcert.links.vertx.VertxNetwork;

/** Brings up the links that a suite needs of a bench, and says how far each came. */
public final class BenchCheck {
    /** It covers the normal proving period of MTP2 and a link test. */
    public static final Duration USUAL_LIMIT = Duration.ofSeconds(15);

    private BenchCheck() {}

    /** All links at once, since equipment may keep one down while another is. */
    public static CompletableFuture<List<CheckedLink>> run(
            Vertx vertx, Suite suite, Answers answers, Bench bench, Duration limit) {
        List<CompletableFuture<CheckedLink>> checks = new ArrayList<>();
        for (LinkNeed need : suite.links(answers)) {
            String address = bench.links().getOrDefault(need.name(), "");
            checks.add(LinkCheck.run(new VertxNetwork(vertx), address, LinkProfiles.of(need, answers), limit)
                    .thenApply(result -> describe(need.name(), address, result)));
        }
        return CompletableFuture.allOf(checks.toArray(CompletableFuture<?>[]::new))
                .thenApply(done -> checks.stream().map(CompletableFuture::join).toList());
    }

    private static CheckedLink describe(String name, String address, LinkCheck.Result result) {
        return new CheckedLink(
                name,
                address,
                result.ok(),
                result.steps().stream()
                        .map(it -> new CheckedLink.CheckedLayer(it.layer(), it.ok(), it.detail()))
                        .toList());
    }
}
