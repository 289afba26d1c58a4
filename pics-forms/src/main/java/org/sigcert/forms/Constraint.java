package org.sigcert.forms;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A rule that answers must keep beyond their types. Breaking one is a finding of the static review. */
public sealed interface Constraint {
    String message();

    /** The finding, if the answers break the rule. */
    Optional<Finding> check(Answers answers);

    /** Where the condition holds, a yes-or-no item must be yes, and any other must have a value. */
    static Constraint require(Condition condition, Item item, String message) {
        return new Require(condition, item, message);
    }

    /** One item (a whole number, bits or octets) must give the number of octets in another. */
    static Constraint lengthOf(Item length, Item octets) {
        return new LengthOf(length, octets, "It must be the number of octets in " + octets.id() + ".");
    }

    /** A whole number or a time in seconds must lie in a narrower range than its type's, ends included. */
    static Constraint within(Item item, double min, double max, String message) {
        if (item.type() instanceof ItemType.Seconds) {
            return new Within(
                    item,
                    new Answer.Seconds(Numbers.duration(min)),
                    new Answer.Seconds(Numbers.duration(max)),
                    message);
        }
        if (item.type() instanceof ItemType.Whole) {
            return new Within(
                    item, new Answer.Whole((long) Math.ceil(min)), new Answer.Whole((long) Math.floor(max)), message);
        }
        throw new IllegalArgumentException(item.id() + " is neither a whole number nor a time");
    }

    /**
     * The range that the standard allows for a protocol timer. Equipment outside it can still be tested, so this rule
     * is left to {@link StaticReview#ofTimers}.
     */
    static Constraint timerRange(Item timer, double min, double max, String message) {
        return new TimerRange(within(timer, min, max, message));
    }

    /** A value that is meant to be refused must not be the one that is accepted. */
    static Constraint differs(Item item, Item other) {
        return new Differs(item, other, "It must differ from " + other.id() + ".");
    }

    /** The whole of an answer must match a regular expression. */
    static Constraint matches(Item item, String regex, String message) {
        return new Matches(item, regex, message);
    }

    static Constraint atLeastOne(List<Item> items) {
        return new OneOf(items, false, "At least one of " + ids(items) + " must be yes.");
    }

    static Constraint atLeastOne(Item... items) {
        return atLeastOne(List.of(items));
    }

    static Constraint exactlyOne(List<Item> items) {
        return new OneOf(items, true, "Exactly one of " + ids(items) + " must be yes.");
    }

    static Constraint exactlyOne(Item... items) {
        return exactlyOne(List.of(items));
    }

    private static String ids(List<Item> items) {
        return items.stream().map(Item::id).collect(Collectors.joining(", "));
    }

    private static Optional<Answer> asked(Item item, Answers answers) {
        return item.isAsked(answers) ? answers.valueOf(item) : Optional.empty();
    }

    record Require(Condition condition, Item item, String message) implements Constraint {
        @Override
        public Optional<Finding> check(Answers answers) {
            boolean met = answers.valueOf(item)
                    .filter(it -> !it.equals(new Answer.YesNo(false)))
                    .isPresent();
            return met || !condition.holds(answers) ? Optional.empty() : Optional.of(new Finding(item.id(), message));
        }
    }

    record LengthOf(Item length, Item octets, String message) implements Constraint {
        @Override
        public Optional<Finding> check(Answers answers) {
            return asked(octets, answers)
                    .map(it -> BigDecimal.valueOf(it.text().length() / 2))
                    .flatMap(actual -> asked(length, answers)
                            .map(Numbers::of)
                            .filter(declared -> declared.compareTo(actual) != 0)
                            .map(declared -> new Finding(
                                    length.id(),
                                    message + " It says " + declared + ", and there are " + actual + ".")));
        }
    }

    record Within(Item item, Answer min, Answer max, String message) implements Constraint {
        @Override
        public Optional<Finding> check(Answers answers) {
            return asked(item, answers)
                    .map(Numbers::of)
                    .filter(it -> it.compareTo(Numbers.of(min)) < 0 || it.compareTo(Numbers.of(max)) > 0)
                    .map(it -> new Finding(item.id(), message));
        }
    }

    record TimerRange(Constraint range) implements Constraint {
        @Override
        public String message() {
            return range.message();
        }

        @Override
        public Optional<Finding> check(Answers answers) {
            return range.check(answers);
        }
    }

    record Matches(Item item, String regex, String message) implements Constraint {
        @Override
        public Optional<Finding> check(Answers answers) {
            return asked(item, answers)
                    .filter(it -> !it.text().matches(regex))
                    .map(it -> new Finding(item.id(), message));
        }
    }

    record Differs(Item item, Item other, String message) implements Constraint {
        @Override
        public Optional<Finding> check(Answers answers) {
            return asked(item, answers)
                    .filter(it -> asked(other, answers).equals(Optional.of(it)))
                    .map(it -> new Finding(item.id(), message));
        }
    }

    /** Of the items that are asked, one must be yes, and with {@code only} no more than one. */
    record OneOf(List<Item> items, boolean only, String message) implements Constraint {
        public OneOf {
            items = List.copyOf(items);
        }

        @Override
        public Optional<Finding> check(Answers answers) {
            List<Item> asked = items.stream().filter(it -> it.isAsked(answers)).toList();
            long chosen = asked.stream()
                    .filter(it -> Condition.yes(it).holds(answers))
                    .count();
            boolean kept = asked.isEmpty() || chosen == 1 || (chosen > 1 && !only);
            return kept
                    ? Optional.empty()
                    : Optional.of(new Finding(asked.get(0).id(), message));
        }
    }
}
