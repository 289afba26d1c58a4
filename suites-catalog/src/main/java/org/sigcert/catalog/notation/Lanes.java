package org.sigcert.catalog.notation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Value;

/**
 * How a suite's cases may run side by side.
 *
 * @param capacity how many calls the vendor's answers allow at once
 * @param keys what ties a message to its call, for each link
 */
public record Lanes(Expr capacity, List<Key> keys) {
    public static final Lanes ONE = new Lanes(Expr.of(1), List.of());

    private static final Expr.Variable ALONE = Expr.variable("why the case runs alone");

    public Lanes {
        keys = List.copyOf(keys);
    }

    public static Lanes upTo(Expr capacity, Key... keys) {
        return new Lanes(capacity, List.of(keys));
    }

    /** From 0, and 0 for a case that runs alone. No two cases have the same at once, so each can take its own circuit. */
    public static Expr.Variable lane() {
        return Expr.variable("the lane");
    }

    /** Wherever it stands in a case, says that the case needs the whole interface. */
    public static Step alone(String need) {
        return Steps.let(ALONE, Expr.of(Value.of(need)));
    }

    /**
     * Whether a variant must run alone: it says so, it works the link itself, or it would prompt a person.
     *
     * @param hook whether a program stands in for the person
     */
    public static boolean runsAlone(Variant variant, Bindings answers, boolean hook) {
        return Variant.PHASES.stream().anyMatch(phase -> needsAll(variant.step(phase), answers, hook));
    }

    private static boolean needsAll(Step step, Bindings answers, boolean hook) {
        if (step instanceof Step.Let let) {
            return let.variable().equals(ALONE);
        } else if (step instanceof Step.Act || step instanceof Step.Confirm) {
            return !hook;
        }
        return step instanceof Step.Request || parts(step, answers).anyMatch(it -> needsAll(it, answers, hook));
    }

    private static Stream<Step> parts(Step step, Bindings answers) {
        if (step instanceof Step.Sequence sequence) {
            return sequence.steps().stream();
        } else if (step instanceof Step.Together together) {
            return together.steps().stream();
        } else if (step instanceof Step.Choice choice) {
            return Stream.concat(choice.branches().stream(), choice.fallback().map(Step.Fallback::step).stream());
        } else if (step instanceof Step.When when) {
            return answers.find(when.condition()).isPresent()
                    ? Stream.of(answers.isTrue(when.condition()) ? when.then() : when.otherwise())
                    : Stream.of(when.then(), when.otherwise());
        } else if (step instanceof Step.Repeat repeat) {
            return Stream.of(repeat.step());
        } else if (step instanceof Step.Judged judged) {
            return Stream.of(judged.step());
        }
        return step instanceof Step.Named named ? Stream.of(named.step()) : Stream.empty();
    }

    /**
     * The field that names a message's call on a link.
     *
     * @param element where the field is; absent for the message's own fields
     * @param flag a bit that says which side chose the name, and so differs between the two directions of one call
     */
    public record Key(String link, Optional<ElementType> element, Field field, Optional<Field> flag) {
        public static Key of(String link, Field field) {
            return new Key(link, Optional.empty(), field, Optional.empty());
        }

        public static Key of(String link, ElementType element, Field field) {
            return new Key(link, Optional.of(element), field, Optional.empty());
        }

        public Key flaggedBy(Field bit) {
            return new Key(link, element, field, Optional.of(bit));
        }
    }
}
