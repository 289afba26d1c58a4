package org.sigcert.benchmarks.portal;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.sigcert.benchmarks.Samples;
import org.sigcert.benchmarks.Sheet;
import org.sigcert.benchmarks.Workshop;
import org.sigcert.benchmarks.campaigns.VirtualRun;
import org.sigcert.benchmarks.portal.SeededPortal.Seed;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.forms.AnswersJson;

/** The portal with a thousand campaigns: its lists beside those of a portal with a hundred, and then under load. */
public final class PortalLoad {
    /** What counts as no slower. */
    private static final double NO_SLOWER = 1.1;

    private PortalLoad() {}

    public static void measure(Workshop shop, Sheet sheet)
            throws IOException, InterruptedException, SQLException, GeneralSecurityException {
        int campaigns = shop.size(1000, 500);
        Suite suite = Catalog.require("en300443-3");
        VirtualRun run = VirtualRun.of(suite, List.of(), 1);
        Seed seed = new Seed(
                AnswersJson.toJson(run.plan().answers(), suite.proforma())
                        .put("format", 1)
                        .put("suite", suite.id())
                        .toString(),
                run.record(shop.folder("portal/campaign")).result());
        sheet.figure(
                "campaigns and results",
                campaigns + " and " + campaigns * seed.result().cases().size());
        try (EmbeddedPostgres postgres = durablePostgres();
                LightIssuer issuer = new LightIssuer();
                SeededPortal full = SeededPortal.start(shop, postgres, issuer, seed, campaigns);
                Crowd crowd = new Crowd(issuer)) {
            try (SeededPortal tenth = SeededPortal.start(shop, postgres, issuer, seed, campaigns / 10)) {
                compareLists(shop, sheet, crowd.visitor(full, "staff"), crowd.visitor(tenth, "staff"));
            }
            Traffic traffic = new Traffic();
            crowd.arrive(full, seed, campaigns, traffic);
            int seconds = shop.size(60, 5);
            TimeUnit.SECONDS.sleep(seconds);
            traffic.countFor(seconds);
            report(sheet, traffic, seconds);
        }
    }

    private static EmbeddedPostgres durablePostgres() throws IOException {
        return EmbeddedPostgres.builder()
                .setServerConfig("listen_addresses", Workshop.LOOPBACK)
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .start();
    }

    /** The two take turns, so that they are equally warm and equally disturbed. */
    private static void compareLists(Workshop shop, Sheet sheet, Visitor full, Visitor tenth) {
        for (String list : Crowd.LISTS) {
            Samples ofFull = new Samples();
            Samples ofTenth = new Samples();
            for (int i = 0; i < shop.size(150, 3); i++) {
                ofFull.add(Visitor.await(full.fetch(list)));
                ofTenth.add(Visitor.await(tenth.fetch(list)));
            }
            double ratio = ofFull.median() / ofTenth.median();
            sheet.check(
                    list + " to that with a tenth, at most " + NO_SLOWER,
                    Sheet.of(ofFull.median(), "ms to ") + Sheet.of(ofTenth.median(), "ms, ") + Sheet.of(ratio, "times"),
                    ratio <= NO_SLOWER);
        }
    }

    private static void report(Sheet sheet, Traffic traffic, int seconds) {
        sheet.figure(traffic.requests.count() / seconds + " requests a second", traffic.requests.spread(95, "ms"));
        traffic.routes.forEach(
                (route, millis) -> sheet.figure("  " + route + ", " + millis.count(), millis.spread(95, "ms")));
        sheet.figure(traffic.events.count() + " live events", traffic.events.spread(99, "ms"));
        int lost = Crowd.WATCHERS_OF_A_CAMPAIGN * traffic.verdictsSent() - traffic.events.count();
        sheet.check(
                "no request fails, and no event is lost",
                traffic.failures.size() + " and " + lost
                        + traffic.failures.stream()
                                .findFirst()
                                .map(it -> ": " + it)
                                .orElse(""),
                traffic.failures.isEmpty() && lost == 0);
        double usual = traffic.requests.percentile(95);
        sheet.check("95th percentile of requests, under 100 ms", Sheet.of(usual, "ms"), usual < 100);
        double latest = traffic.events.percentile(100);
        sheet.check("the latest live event, within 250 ms", Sheet.of(latest, "ms"), latest <= 250);
    }
}
