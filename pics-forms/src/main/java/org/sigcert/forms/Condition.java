package org.sigcert.forms;

import java.util.List;

/** A statement about answers. An item with no answer and no default is neither yes nor no. */
public sealed interface Condition {
    Condition ALWAYS = new All(List.of());
    Condition NEVER = new Any(List.of());

    boolean holds(Answers answers);

    /** The condition in words, such as "PC_BASIC is yes". */
    String describe();

    /** The answers that keep the condition from holding, such as "PC_BASIC is no". Empty if it holds. */
    String whyNot(Answers answers);

    static Condition yes(Item item) {
        return is(item, new Answer.YesNo(true));
    }

    static Condition no(Item item) {
        return is(item, new Answer.YesNo(false));
    }

    static Condition is(Item item, Answer answer) {
        return new Is(item, item.answer(answer));
    }

    static Condition all(Condition... parts) {
        return new All(List.of(parts));
    }

    static Condition any(Condition... parts) {
        return new Any(List.of(parts));
    }

    static Condition not(Condition condition) {
        return new Not(condition);
    }

    record Is(Item item, Answer answer) implements Condition {
        @Override
        public boolean holds(Answers answers) {
            return answers.valueOf(item).filter(answer::equals).isPresent();
        }

        @Override
        public String describe() {
            return item.id() + " is " + answer.text();
        }

        @Override
        public String whyNot(Answers answers) {
            return ConditionWords.whyNot(this, answers);
        }
    }

    record All(List<Condition> parts) implements Condition {
        public All {
            parts = List.copyOf(parts);
        }

        @Override
        public boolean holds(Answers answers) {
            return parts.stream().allMatch(it -> it.holds(answers));
        }

        @Override
        public String describe() {
            return parts.isEmpty() ? "always" : ConditionWords.join(parts, " and ");
        }

        @Override
        public String whyNot(Answers answers) {
            return ConditionWords.whyNot(this, answers);
        }
    }

    record Any(List<Condition> parts) implements Condition {
        public Any {
            parts = List.copyOf(parts);
        }

        @Override
        public boolean holds(Answers answers) {
            return parts.stream().anyMatch(it -> it.holds(answers));
        }

        @Override
        public String describe() {
            return parts.isEmpty() ? "never" : ConditionWords.join(parts, " or ");
        }

        @Override
        public String whyNot(Answers answers) {
            return ConditionWords.whyNot(this, answers);
        }
    }

    record Not(Condition condition) implements Condition {
        @Override
        public boolean holds(Answers answers) {
            return !condition.holds(answers);
        }

        @Override
        public String describe() {
            return condition instanceof Is is
                    ? is.item().id() + " is not " + is.answer().text()
                    : "not (" + condition.describe() + ")";
        }

        @Override
        public String whyNot(Answers answers) {
            return ConditionWords.whyNot(this, answers);
        }
    }
}
