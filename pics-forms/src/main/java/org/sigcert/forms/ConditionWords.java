package org.sigcert.forms;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts conditions, and the answers that decide them, into words. */
final class ConditionWords {
    private ConditionWords() {}

    static String join(List<Condition> parts, String conjunction) {
        return parts.stream()
                .map(it -> partsOf(it).size() > 1 ? "(" + it.describe() + ")" : it.describe())
                .collect(Collectors.joining(conjunction));
    }

    static String whyNot(Condition condition, Answers answers) {
        if (condition.holds(answers)) {
            return "";
        }
        String facts = because(condition, answers);
        return facts.isEmpty() ? "it never applies" : facts;
    }

    /** The answers that make the condition come out as it does, true or false. */
    static String because(Condition condition, Answers answers) {
        return deciding(condition, answers)
                .map(it ->
                        it.id() + " is " + answers.valueOf(it).map(Answer::text).orElse("not answered"))
                .distinct()
                .collect(Collectors.joining(" and "));
    }

    private static Stream<Item> deciding(Condition condition, Answers answers) {
        if (condition instanceof Condition.Is is) {
            return Stream.of(is.item());
        }
        if (condition instanceof Condition.Not not) {
            return deciding(not.condition(), answers);
        }
        boolean outcome = condition.holds(answers);
        return partsOf(condition).stream()
                .filter(it -> it.holds(answers) == outcome)
                .flatMap(it -> deciding(it, answers));
    }

    private static List<Condition> partsOf(Condition condition) {
        if (condition instanceof Condition.All all) {
            return all.parts();
        }
        return condition instanceof Condition.Any any ? any.parts() : List.of();
    }
}
