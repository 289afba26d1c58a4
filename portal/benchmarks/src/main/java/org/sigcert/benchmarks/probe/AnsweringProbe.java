package org.sigcert.benchmarks.probe;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sigcert.benchmarks.campaigns.VirtualRun;
import org.sigcert.catalog.Catalog;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Steps;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.plan.Bench;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.ts186002_4.system.Dialog;
import org.sigcert.catalog.ts186002_4.system.Identifiers;
import org.sigcert.catalog.ts186002_4.system.ToSip;
import org.sigcert.forms.Answers;

/**
 * Answers SIP calls in 30 lanes, each call a case made of the SIP suite's own steps. The arguments are the number of
 * calls, the link's address and the folder.
 */
public final class AnsweringProbe {
    private static final Duration SILENCE = Duration.ofMillis(50);

    private AnsweringProbe() {}

    public static void main(String[] arguments) {
        Suite real = Catalog.require("ts186002-4");
        State idle = State.named("idle");
        TestCase call = TestCase.test("CALL")
                .in(idle)
                .then(Steps.within(
                        Span.of(Duration.ofSeconds(30)),
                        ToSip.invitation(),
                        ToSip.testerAnswers(Steps.NOTHING),
                        Steps.silence(Span.of(SILENCE), Dialog.SIP),
                        Dialog.unitHangsUp()))
                .endsIn(idle);
        Suite suite = new Suite(
                real.id(),
                real.title(),
                real.standard(),
                real.proforma(),
                List.of(Identifiers.SIP_LINK),
                List.of(Dialog.SIP),
                real.conduct(),
                List.of(),
                ProbeProcess.copies(call, Integer.parseInt(arguments[0])));
        Answers answers = VirtualRun.of(real, List.of(), 1).plan().answers();
        Bench bench = new Bench(
                Map.of(Identifiers.SIP_LINK.name(), arguments[1]),
                Optional.empty(),
                SILENCE,
                SipCaller.CALLS_AT_ONCE,
                true);
        ProbeProcess.run(Plan.on(bench, suite, answers, List.of()), bench, Path.of(arguments[2]));
        System.exit(0);
    }
}
