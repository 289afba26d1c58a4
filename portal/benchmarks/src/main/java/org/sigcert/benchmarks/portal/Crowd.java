package org.sigcert.benchmarks.portal;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClientOptions;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.sigcert.benchmarks.portal.SeededPortal.Seed;

/** Twenty probes and a hundred browsers. Two browsers watch each probe's campaign, and the others go from page to page. */
final class Crowd implements AutoCloseable {
    static final int WATCHERS_OF_A_CAMPAIGN = 2;
    static final List<String> LISTS = List.of("/products", "/submissions", "/campaigns", "/review-queue");

    private static final int PROBES = 20;
    private static final int BROWSERS = 100;
    private static final long PAGE_MILLIS = 2000;
    private static final int CONNECTIONS_OF_A_BROWSER = 6;

    private final Vertx vertx = Vertx.vertx();
    private final Random random = new Random(1);
    private final LightIssuer issuer;

    Crowd(LightIssuer issuer) {
        this.issuer = issuer;
    }

    Visitor visitor(SeededPortal portal, String role, String... organisations) throws GeneralSecurityException {
        return new Visitor(
                vertx.createHttpClient(new HttpClientOptions().setMaxPoolSize(CONNECTIONS_OF_A_BROWSER)),
                portal.port(),
                issuer.token(role, organisations));
    }

    void arrive(SeededPortal portal, Seed seed, int campaigns, Traffic traffic) throws GeneralSecurityException {
        List<StreamingProbe> probes = new ArrayList<>();
        for (int i = 0; i < PROBES; i++) {
            Visitor staff = visitor(portal, "staff");
            Visitor vendor = visitor(portal, "vendor", "vendor-" + i);
            StreamingProbe probe = new StreamingProbe(vertx, staff, vendor, seed, traffic);
            new Watcher(vertx, staff, probe, traffic).open();
            new Watcher(vertx, vendor, probe, traffic).open();
            probes.add(probe);
        }
        probes.forEach(probe -> every(StreamingProbe.CASE_MILLIS, () -> probe.reportNext(traffic)));
        for (int i = 0; i < BROWSERS - WATCHERS_OF_A_CAMPAIGN * PROBES; i++) {
            int vendor = i % SeededPortal.VENDORS;
            boolean staff = i % 3 == 0;
            Visitor visitor = staff ? visitor(portal, "staff") : visitor(portal, "vendor", "vendor-" + vendor);
            every(PAGE_MILLIS, () -> page(staff, vendor, campaigns).forEach(path -> traffic.fetch(visitor, path)));
        }
    }

    /** The requests of one page: a list, or else one of the vendor's finished campaigns. */
    private List<String> page(boolean staff, int vendor, int campaigns) {
        if (random.nextBoolean()) {
            return List.of(LISTS.get(random.nextInt(staff ? LISTS.size() : LISTS.size() - 1)));
        }
        int number = SeededPortal.VENDORS * (1 + random.nextInt(campaigns / SeededPortal.VENDORS - 1)) + vendor;
        String submission = "/submissions/" + SeededPortal.id("submission", number);
        return List.of(
                submission,
                submission + "/campaigns?size=200",
                "/campaigns/" + SeededPortal.id("campaign", number) + "/cases");
    }

    /** By the clock and not by the answers, so that a slow portal is not spared. */
    private void every(long millis, Runnable task) {
        vertx.setPeriodic(1 + random.nextLong(millis), millis, id -> task.run());
    }

    @Override
    public void close() {
        Visitor.await(vertx.close());
    }
}
