package org.sigcert.benchmarks.campaigns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sigcert.benchmarks.Sheet;
import org.sigcert.benchmarks.Workshop;
import org.sigcert.benchmarks.campaigns.TimedCampaigns.Kind;
import org.sigcert.benchmarks.campaigns.TimedCampaigns.Timed;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.result.Verdict;

/** How long whole campaigns take: against their waits, and in lanes. */
public final class CampaignLength {
    private static final int LANES = 30;

    private record LaneTarget(String suite, int timesShorter, String fault) {
        List<Kind> kinds() {
            return Stream.of(Optional.<String>empty(), Optional.of(fault))
                    .flatMap(it -> Stream.of(new Kind(suite, 1, it), new Kind(suite, LANES, it)))
                    .toList();
        }
    }

    private static final List<LaneTarget> LANE_TARGETS =
            List.of(new LaneTarget("en300443-3", 3, "no-retransmission"), new LaneTarget("ts186002-4", 8, "no-reason"));

    private CampaignLength() {}

    public static void inOneLane(Workshop shop, Sheet sheet)
            throws IOException, InterruptedException, ExecutionException {
        IdentityHashMap<Suite, Future<Timed>> runs = new IdentityHashMap<>();
        shop.suites().forEach(it -> runs.put(it, shop.campaigns().start(new Kind(it.id(), 1, Optional.empty()))));
        // Virtual time keeps a core busy, so it comes afterwards.
        for (Future<Timed> run : runs.values()) {
            run.get();
        }
        for (Suite suite : shop.suites()) {
            Timed real = Objects.requireNonNull(runs.get(suite)).get();
            Recorded waits = VirtualRun.of(suite, shop.campaigns().only(suite.id()), 1)
                    .record(shop.folder("campaigns/" + suite.id() + "-virtual"));
            sheet.figure(
                    suite.id() + ", " + waits.casesRun() + " cases: waits, campaign, whole command",
                    Stream.of(waits.seconds(), real.recorded().seconds(), real.commandSeconds())
                            .map(it -> String.format(Locale.ROOT, "%.1f s", it))
                            .collect(Collectors.joining(", ")));
            double ratio = real.recorded().seconds() / waits.seconds();
            sheet.check("  campaign to waits, at most 1.03", Sheet.of(ratio, "times"), ratio <= 1.03);
            sameVerdicts(sheet, "  the verdicts of virtual time", waits, real.recorded());
        }
    }

    public static void inThirtyLanes(Workshop shop, Sheet sheet) throws InterruptedException, ExecutionException {
        Map<LaneTarget, List<Future<Timed>>> runs = new LinkedHashMap<>();
        LANE_TARGETS.stream()
                .filter(it ->
                        shop.suites().stream().anyMatch(suite -> suite.id().equals(it.suite())))
                .forEach(it -> runs.put(
                        it, it.kinds().stream().map(shop.campaigns()::start).toList()));
        for (Map.Entry<LaneTarget, List<Future<Timed>>> entry : runs.entrySet()) {
            LaneTarget target = entry.getKey();
            List<Recorded> done = new ArrayList<>();
            for (Future<Timed> run : entry.getValue()) {
                done.add(run.get().recorded());
            }
            double ratio = compare(sheet, target.suite(), done.get(0), done.get(1));
            sheet.check(
                    "  shorter by at least " + target.timesShorter(),
                    Sheet.of(ratio, "times"),
                    ratio >= target.timesShorter());
            String faulty = target.suite() + " with " + target.fault() + ", "
                    + done.get(2).result().count(Verdict.FAIL) + " FAIL";
            sheet.figure("  shorter by", Sheet.of(compare(sheet, faulty, done.get(2), done.get(3)), "times"));
        }
    }

    private static double compare(Sheet sheet, String name, Recorded one, Recorded many) {
        sheet.figure(
                name + ": 1 lane, " + LANES + " lanes", Sheet.of(one.seconds(), "s, ") + Sheet.of(many.seconds(), "s"));
        sameVerdicts(sheet, "  the same verdicts", one, many);
        return one.seconds() / many.seconds();
    }

    private static void sameVerdicts(Sheet sheet, String target, Recorded one, Recorded other) {
        List<String> differences = one.differences(other);
        sheet.check(
                target, differences.isEmpty() ? "all " + one.casesRun() : "not " + differences, differences.isEmpty());
    }
}
