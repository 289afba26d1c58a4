package org.sigcert.catalog.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Steps;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.notation.Variant;

/** A case's purpose in plain words, derived from its behaviour so that the two cannot disagree. */
public final class Purpose {
    private static final Words WORDS = Words.GENERAL;

    private Purpose() {}

    public static String of(TestCase testCase) {
        String repetitions = repetitions(testCase);
        return testCase.rule().map(it -> it.words() + " ").orElse("")
                + testCase.variants().stream()
                        .filter(it -> !it.repetition())
                        .map(it -> (it.name().isEmpty() ? "" : "(" + it.name() + ") ") + of(it))
                        .collect(Collectors.joining(" "))
                + (repetitions.isEmpty() ? "" : " " + repetitions);
    }

    /** What the variants that are not spelt out change, in a sentence; empty if there are none. */
    static String repetitions(TestCase testCase) {
        List<String> changes = new ArrayList<>(nameParts(testCase, true));
        changes.removeAll(nameParts(testCase, false));
        return changes.isEmpty() ? "" : "Repeated with: " + String.join("; ", changes) + ".";
    }

    private static List<String> nameParts(TestCase testCase, boolean ofRepetitions) {
        return testCase.variants().stream()
                .filter(it -> it.repetition() == ofRepetitions)
                .flatMap(it -> Stream.of(it.name().split(", ", -1)))
                .distinct()
                .toList();
    }

    private static String of(Variant variant) {
        String ending = variant.end().check().equals(Steps.NOTHING)
                ? ""
                : " It must then be in " + variant.end().name() + ".";
        return "In " + variant.start().name() + ": " + clause(variant.body()) + "." + ending;
    }

    /** Empty for a step that a reader need not know of. */
    static String clause(Step step) {
        if (step instanceof Step.Send send) {
            return send.port().name() + " sends " + WORDS.template(send.template());
        } else if (step instanceof Step.Expect expect) {
            return expect.port().name() + " receives " + WORDS.awaited(expect.awaited()) + window(expect);
        } else if (step instanceof Step.Silence silence) {
            return "nothing comes to "
                    + silence.ports().stream().map(Port::name).collect(Collectors.joining(" or "))
                    + silence.length().map(it -> " for " + WORDS.span(it)).orElse("");
        } else if (step instanceof Step.Request request) {
            boolean establish = request.request() == Step.LinkRequest.ESTABLISH;
            return request.port().name() + (establish ? " establishes" : " releases") + " its data link";
        } else if (step instanceof Step.Act act) {
            return "the upper tester is told \"" + WORDS.errand(act.errand()) + '"';
        } else if (step instanceof Step.Confirm confirm) {
            return "the upper tester confirms \"" + WORDS.errand(confirm.errand()) + '"';
        } else if (step instanceof Step.Named named) {
            return named.title();
        } else if (step instanceof Step.GiveUp giveUp) {
            return "the run is inconclusive, because " + giveUp.reason();
        }
        return compound(step);
    }

    private static String compound(Step step) {
        if (step instanceof Step.Sequence sequence) {
            return join(sequence.steps(), "; then ");
        } else if (step instanceof Step.Together together) {
            String strands = join(together.steps(), ", and ");
            return together.steps().stream().filter(it -> !clause(it).isEmpty()).count() > 1
                    ? "in any order (" + strands + ")"
                    : strands;
        } else if (step instanceof Step.Choice choice && isBroadcastOrNot(choice)) {
            return clause(choice.branches().get(0));
        } else if (step instanceof Step.Choice choice) {
            String otherwise = choice.fallback().map(it -> clause(it.step())).orElse("");
            boolean optional = choice.fallback().isPresent() && otherwise.isEmpty();
            return (optional ? "optionally (" : "either (") + join(choice.branches(), ") or (") + ")"
                    + (otherwise.isEmpty() ? "" : " or, failing that, (" + otherwise + ")");
        } else if (step instanceof Step.Repeat repeat) {
            return "up to " + repeat.most() + " times (" + clause(repeat.step()) + ")";
        } else if (step instanceof Step.When when) {
            String then = clause(when.then());
            String otherwise = clause(when.otherwise());
            return then.isEmpty() && otherwise.isEmpty()
                    ? ""
                    : "if " + WORDS.expr(when.condition()) + " (" + then + ")"
                            + (otherwise.isEmpty() ? "" : ", else (" + otherwise + ")");
        }
        return step instanceof Step.Judged judged ? clause(judged.step()) : "";
    }

    /** A choice between a message to one terminal and the same message to all reads as that message. */
    static boolean isBroadcastOrNot(Step.Choice choice) {
        return choice.fallback().isEmpty()
                && choice.branches().size() == 2
                && choice.branches().get(0) instanceof Step.Expect one
                && one.awaited() instanceof Pattern pattern
                && choice.branches().get(1).equals(new Step.Expect(one.port(), pattern.asBroadcast(), one.window()));
    }

    static String window(Step.Expect expect) {
        return expect.window()
                .map(it -> " between " + WORDS.span(it.earliest()) + " and " + WORDS.span(it.latest()) + " after "
                        + it.mark())
                .orElse("");
    }

    private static String join(List<Step> steps, String separator) {
        return steps.stream().map(Purpose::clause).filter(it -> !it.isEmpty()).collect(Collectors.joining(separator));
    }
}
