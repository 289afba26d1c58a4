package org.sigcert.certificates.report;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.Frames;
import org.sigcert.catalog.result.Outcome;
import org.sigcert.catalog.result.Verdict;

/** How a report words times, counts and verdicts. */
final class Wording {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    static final String DISCLAIMER =
            "The verdicts hold for the version and the configuration that were tested. Testing can show"
                    + " faults, but not their absence, and it does not guarantee interworking with other equipment.";

    private Wording() {}

    static String of(Instant time) {
        return TIME.format(time);
    }

    static String of(Duration duration) {
        return BigDecimal.valueOf(duration.toMillis(), 3).toPlainString() + " s";
    }

    static String of(Verdict verdict) {
        return verdict.name().replace('_', ' ');
    }

    static String of(Outcome outcome) {
        return switch (outcome) {
            case CONFORMS -> "Conforms";
            case DOES_NOT_CONFORM -> "Does not conform";
            case INCOMPLETE -> "Incomplete";
        };
    }

    static String yesNo(boolean yes) {
        return yes ? "yes" : "no";
    }

    static String count(long number, String noun) {
        return (number == 0 ? "no" : Long.toString(number)) + " " + noun + (number == 1 ? "" : "s");
    }

    /** The frames of a run, as a range. */
    static String of(Frames frames) {
        List<Integer> all = Stream.of(frames.preamble(), frames.body(), frames.check(), frames.postamble())
                .flatMap(List::stream)
                .sorted()
                .toList();
        return switch (all.size()) {
            case 0 -> "none";
            case 1 -> all.get(0).toString();
            default -> all.get(0) + " to " + all.get(all.size() - 1);
        };
    }

    /** The verdicts in a sentence. */
    static String dynamicSummary(CampaignResult result) {
        long selected = result.cases().size() - result.count(Verdict.NOT_SELECTED);
        if (selected == 0) {
            return "The answers select no test case.";
        }
        long passed = result.count(Verdict.PASS);
        long failed = result.count(Verdict.FAIL);
        long open = selected - passed - failed;
        return "Of " + count(selected, "selected test case") + ", " + passed + " passed and " + failed + " failed"
                + (open == 0 ? "." : "; " + open + " ended without a pass or a failure.");
    }

    /** For a campaign that broke off, whose result may list only some of the cases. */
    static String recordedVerdicts(CampaignResult result) {
        String counts = Stream.of(Verdict.values())
                .filter(it -> result.count(it) > 0)
                .map(it -> result.count(it) + " " + of(it))
                .collect(Collectors.joining(", "));
        return counts.isEmpty() ? "No verdict was recorded." : "Verdicts: " + counts + ".";
    }

    static String staticSummary(CampaignResult result) {
        boolean excused = !result.findings().isEmpty() && result.outcome() != Outcome.DOES_NOT_CONFORM;
        return "The static review has " + count(result.findings().size(), "finding")
                + (excused ? ", not held against a simulator." : ".");
    }
}
