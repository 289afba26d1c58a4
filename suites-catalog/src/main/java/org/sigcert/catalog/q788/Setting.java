package org.sigcert.catalog.q788;

import java.util.List;
import java.util.stream.Collectors;
import org.sigcert.catalog.notation.Errand;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Steps;

/**
 * One way in which a network departs from the general pre-test conditions.
 *
 * @param words for an operator, where {@code {name}} stands for the value
 */
record Setting(String name, Expr value, String words) {
    static final Setting Q767 = of("isup", "q767", "it uses the ISUP of Q.767");
    static final Setting CLIR = yes("clir", "the UNI has permanent CLIR");
    static final Setting COLP = yes("colp", "the UNI has COLP");
    static final Setting COLR = yes("colr", "the UNI has permanent COLR");
    static final Setting NO_SCREENING = of("screening", "no", "the numbers that the UNI provides are not screened");
    static final Setting CONGESTED =
            of("congestion", "ordinary", "all circuits towards its subscribers are busy, and none can be preempted");

    private static final String LACKS = "lacks";

    static Setting of(String name, String value, String words) {
        return new Setting(name, Expr.text(value), words);
    }

    static Setting yes(String name, String words) {
        return of(name, "yes", words);
    }

    static Setting lacking(String service) {
        return of(LACKS, service, "it does not support {lacks}");
    }

    static Setting channels(int usable) {
        return of("channels", String.valueOf(usable), "the number of free B channels at the UNI is {channels}");
    }

    static Setting expiring(String timer) {
        return of(
                "expiring",
                timer,
                "the timer {expiring} runs for its declared time, and no other timer ends a call first");
    }

    boolean withdrawsAService() {
        return name.equals(LACKS);
    }

    Flow in(Network network) {
        return new Flow.Arranged(network, this);
    }

    /** The request names every departure, so that nothing is left over from an earlier run. */
    static Step arrange(Network network, List<Setting> settings) {
        String departures = settings.stream().map(Setting::words).collect(Collectors.joining("; "));
        Errand errand = Errand.of(
                        "arrange",
                        "Put network {network} in the general pre-test conditions"
                                + (settings.isEmpty() ? "." : ", except that " + departures + "."))
                .with("network", network.letter());
        for (Setting setting : settings) {
            errand = errand.with(setting.name, setting.value);
        }
        return Steps.act(errand);
    }
}
