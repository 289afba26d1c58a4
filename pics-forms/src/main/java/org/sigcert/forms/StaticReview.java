package org.sigcert.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The static conformance review: whether the answers, on paper, describe conforming equipment. */
public final class StaticReview {
    private StaticReview() {}

    /** The findings on single items in the proforma's order, then the broken constraints but for timer ranges. */
    public static List<Finding> of(Proforma proforma, Answers answers) {
        List<Finding> findings = new ArrayList<>();
        for (Item item : proforma.items()) {
            if (lacksAnswer(item, answers)) {
                findings.add(new Finding(
                        item.id(), "The item needs an answer: " + item.type().describe() + "."));
            } else if (item.isMandatory(answers)
                    && answers.valueOf(item).equals(Optional.of(new Answer.YesNo(false)))) {
                String facts = ConditionWords.because(item.status().mandatoryIf(), answers);
                String why = facts.isEmpty() ? "" : " because " + facts;
                findings.add(new Finding(item.id(), "Support is mandatory" + why + ", but the answer is no."));
            }
        }
        proforma.constraints().stream()
                .filter(it -> !(it instanceof Constraint.TimerRange))
                .forEach(it -> it.check(answers).ifPresent(findings::add));
        return List.copyOf(findings);
    }

    /** The declared timers that are out of range. They belong in a campaign's result, but keep none from running. */
    public static List<Finding> ofTimers(Proforma proforma, Answers answers) {
        return proforma.constraints().stream()
                .filter(Constraint.TimerRange.class::isInstance)
                .flatMap(it -> it.check(answers).stream())
                .toList();
    }

    /** The items that are asked and have neither an answer nor a default. */
    public static List<Item> unanswered(Proforma proforma, Answers answers) {
        return proforma.items().stream().filter(it -> lacksAnswer(it, answers)).toList();
    }

    private static boolean lacksAnswer(Item item, Answers answers) {
        return item.isAsked(answers) && answers.valueOf(item).isEmpty();
    }
}
