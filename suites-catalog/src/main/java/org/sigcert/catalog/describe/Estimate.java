package org.sigcert.catalog.describe;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Bindings;
import org.sigcert.catalog.notation.Phase;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Steps;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.notation.Variant;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.codecs.message.Value;
import org.sigcert.forms.Answers;

/**
 * How long a campaign takes if the equipment conforms: the waits that its cases demand, and an allowance for each
 * message and each errand.
 */
public final class Estimate {
    private static final Duration MESSAGE = Duration.ofMillis(20);
    private static final Duration ERRAND = Duration.ofMillis(200);

    private final Bindings bindings;
    private final Duration minimumSilence;
    private final Span silence;

    private Estimate(Suite suite, Answers answers, Duration minimumSilence) {
        this.bindings = Bindings.of(answers, 1);
        this.minimumSilence = minimumSilence;
        this.silence = suite.conduct().silence();
    }

    /** A wait that depends on an unanswered item counts as nothing. */
    public static Duration of(Suite suite, Answers answers, Duration minimumSilence) {
        return of(new Plan(suite, answers, List.of(), minimumSilence, false));
    }

    /** Allows for the plan's filter and its lanes. */
    public static Duration of(Plan plan) {
        return byCase(plan).of(id -> true);
    }

    public static Breakdown byCase(Plan plan) {
        List<Breakdown.Run> runs = new ArrayList<>();
        Estimate estimate = estimateFor(plan);
        for (TestCase testCase : plan.suite().cases()) {
            for (Variant variant :
                    plan.includes(testCase.id()) ? testCase.selectedVariants(plan.answers()) : List.<Variant>of()) {
                runs.add(new Breakdown.Run(
                        testCase.id(),
                        plan.runsAlone(variant),
                        of(plan, variant),
                        estimate.of(variant.step(Phase.PREAMBLE))));
            }
        }
        return new Breakdown(plan.minimumSilence(), plan.lanes(), runs);
    }

    public static Duration of(Plan plan, Variant variant) {
        return Variant.PHASES.stream()
                .map(variant::step)
                .map(estimateFor(plan)::of)
                .reduce(Duration.ZERO, Duration::plus);
    }

    private static Estimate estimateFor(Plan plan) {
        return new Estimate(plan.suite(), plan.answers(), plan.minimumSilence());
    }

    private Duration of(Step step) {
        if (step instanceof Step.Expect expect) {
            return expect.window().map(it -> of(it.latest())).orElse(MESSAGE);
        } else if (step instanceof Step.Silence quiet) {
            return window(quiet.length().orElse(silence));
        } else if (step instanceof Step.Act || step instanceof Step.Confirm) {
            return ERRAND;
        } else if (step instanceof Step.Sequence sequence) {
            return sequence.steps().stream().map(this::of).reduce(Duration.ZERO, Duration::plus);
        } else if (step instanceof Step.Together together) {
            return longest(together.steps().stream().map(this::of));
        } else if (step instanceof Step.Choice choice) {
            Duration wait = choice.fallback()
                    .filter(it -> it.step().equals(Steps.NOTHING))
                    .map(it -> wait(it.after()))
                    .orElse(Duration.ZERO);
            return longest(Stream.concat(
                    Stream.of(wait), choice.branches().stream().limit(1).map(this::of)));
        } else if (step instanceof Step.Repeat repeat) {
            return wait(repeat.pause());
        } else if (step instanceof Step.When when) {
            boolean excluded = bindings.find(when.condition()).equals(Optional.of(Value.of(0)));
            return of(excluded ? when.otherwise() : when.then());
        } else if (step instanceof Step.Judged judged) {
            return of(judged.step());
        }
        return step instanceof Step.Named named ? of(named.step()) : Duration.ZERO;
    }

    private Duration of(Span span) {
        return bindings.find(span.millis()).isPresent() ? bindings.duration(span) : Duration.ZERO;
    }

    private Duration wait(Optional<Span> length) {
        return length.map(this::of).orElseGet(() -> window(silence));
    }

    private Duration window(Span span) {
        return longest(Stream.of(of(span), minimumSilence));
    }

    private static Duration longest(Stream<Duration> durations) {
        return durations.max(Comparator.naturalOrder()).orElse(Duration.ZERO);
    }
}
