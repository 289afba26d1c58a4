package org.sigcert.catalog.notation;

import java.util.List;
import org.sigcert.codecs.message.Value;
import org.sigcert.forms.Condition;
import org.sigcert.forms.Item;

/**
 * A value that is only known when a case runs: an answer of the vendor's, something captured from a message, or a sum
 * over those. Truth is 1 or 0, bit strings are numbers, and answers in seconds are milliseconds.
 */
public sealed interface Expr {
    /** Counts the runs of a campaign from 1, so that each can use identifiers of its own. */
    static Expr runNumber() {
        return new RunNumber();
    }

    /** Set while a run is being tidied up after a message that it did not expect. */
    static Variable surprised() {
        return new Variable("surprised");
    }

    /** The bench's shortest silence window, for a case that must be over before a timer of the equipment runs out. */
    static Variable minimumSilence() {
        return new Variable("the bench's silence window");
    }

    static Expr of(long number) {
        return new Literal(Value.of(number));
    }

    static Expr of(Value value) {
        return new Literal(value);
    }

    static Expr text(String text) {
        return of(Value.of(text));
    }

    static Expr joined(Expr... parts) {
        return apply(Operator.CONCATENATE, parts);
    }

    static Expr answer(Item item) {
        return new AnswerTo(item.id());
    }

    static Expr holds(Condition condition) {
        return new Holds(condition);
    }

    static Variable variable(String name) {
        return new Variable(name);
    }

    static Expr apply(Operator operator, Expr... operands) {
        return new Apply(operator, List.of(operands));
    }

    default Expr plus(Expr other) {
        return apply(Operator.PLUS, this, other);
    }

    default Expr plus(long number) {
        return plus(of(number));
    }

    default Expr minus(Expr other) {
        return apply(Operator.MINUS, this, other);
    }

    default Expr minus(long number) {
        return minus(of(number));
    }

    default Expr times(Expr other) {
        return apply(Operator.TIMES, this, other);
    }

    default Expr times(long number) {
        return times(of(number));
    }

    default Expr dividedBy(Expr other) {
        return apply(Operator.DIVIDE, this, other);
    }

    default Expr dividedBy(long number) {
        return dividedBy(of(number));
    }

    default Expr modulo(long number) {
        return apply(Operator.MODULO, this, of(number));
    }

    default Expr is(Expr other) {
        return apply(Operator.EQUALS, this, other);
    }

    default Expr atMost(Expr other) {
        return apply(Operator.AT_MOST, this, other);
    }

    default Expr and(Expr other) {
        return apply(Operator.AND, this, other);
    }

    default Expr or(Expr other) {
        return apply(Operator.OR, this, other);
    }

    default Expr negated() {
        return apply(Operator.NOT, this);
    }

    /** One value if this is true, and another if not. */
    default Expr choose(Expr then, Expr otherwise) {
        return apply(Operator.IF, this, then, otherwise);
    }

    /** This as text, with every match of a regular expression replaced. The replacement is taken literally. */
    default Expr replacing(String regex, Expr replacement) {
        return apply(Operator.REPLACE, this, text(regex), replacement);
    }

    /** Octets, highest first, or decimal digits, as a number. */
    default Expr asNumber() {
        return apply(Operator.NUMBER, this);
    }

    /** The same value, which purposes and charts give in these words instead of working it out. */
    default Expr called(String words) {
        return apply(Operator.CALLED, text(words), this);
    }

    record Literal(Value value) implements Expr {}

    record AnswerTo(String item) implements Expr {}

    record Holds(Condition condition) implements Expr {}

    record RunNumber() implements Expr {}

    /** Holds a captured value for the rest of one run. */
    record Variable(String name) implements Expr {
        public Expr isSet() {
            return new IsSet(this);
        }
    }

    record IsSet(Variable variable) implements Expr {}

    record Apply(Operator operator, List<Expr> operands) implements Expr {
        public Apply {
            operands = List.copyOf(operands);
        }
    }

    enum Operator {
        PLUS,
        MINUS,
        TIMES,
        DIVIDE,
        MODULO,
        MAXIMUM,
        EQUALS,
        AT_MOST,
        AND,
        OR,
        NOT,
        IF,
        /** Joins octets if all operands are octets, and text otherwise. */
        CONCATENATE,
        REPLACE,
        NUMBER,
        /** A number in so many octets, highest first. */
        OCTETS,
        CALLED,
        /** So many octets of zero. */
        ZEROS
    }
}
