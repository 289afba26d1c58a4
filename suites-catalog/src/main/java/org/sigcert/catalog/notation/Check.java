package org.sigcert.catalog.notation;

import java.util.List;
import java.util.stream.LongStream;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;

/**
 * A demand on a received message, or on one of its elements. {@link Element#CONTENTS} stands for all the octets of any
 * element, or of the whole message.
 */
public sealed interface Check {
    static Check is(Field field, long... allowed) {
        return new Among(field, LongStream.of(allowed).mapToObj(Expr::of).toList());
    }

    static Check is(Field field, Expr... allowed) {
        return new Among(field, List.of(allowed));
    }

    static Check between(Field field, Expr lowest, Expr highest) {
        return new Between(field, lowest, highest);
    }

    /** The field must be there, and its value is kept. */
    static Check capture(Field field, Expr.Variable variable) {
        return new Capture(field, variable);
    }

    /** An optional field is not there. */
    static Check absent(Field field) {
        return new Absent(field);
    }

    /** Some element of this type meets the checks. */
    static Check has(ElementType type, Check... checks) {
        return new Has(type, List.of(checks));
    }

    /** Every element of this type meets the checks, if there is any. */
    static Check ifPresent(ElementType type, Check... checks) {
        return new Every(type, List.of(checks));
    }

    static Check lacks(ElementType type) {
        return new Lacks(type);
    }

    /** No other elements are there, and only the repeatable ones more than once. */
    static Check only(List<? extends ElementType> once, List<? extends ElementType> repeatable) {
        return new Only(List.copyOf(once), List.copyOf(repeatable));
    }

    static Check anyOf(Check... checks) {
        return new AnyOf(List.of(checks));
    }

    /** Several checks where one is wanted. */
    static Check allOf(Check... checks) {
        return new AllOf(List.of(checks));
    }

    static Check onlyIf(Expr condition, Check check) {
        return new Conditional(condition, check);
    }

    /** A condition on the answers and on what has been captured, by this pattern's earlier checks too. */
    static Check provided(Expr condition, String meaning) {
        return new Provided(condition, meaning);
    }

    /** Checks that are made but left out of purposes and charts, such as those of a routing label. */
    static Check routine(Check... checks) {
        return new Routine(List.of(checks));
    }

    record Among(Field field, List<Expr> allowed) implements Check {
        public Among {
            allowed = List.copyOf(allowed);
        }
    }

    record Between(Field field, Expr lowest, Expr highest) implements Check {}

    record Capture(Field field, Expr.Variable variable) implements Check {}

    record Absent(Field field) implements Check {}

    record Has(ElementType type, List<Check> checks) implements Check {
        public Has {
            checks = List.copyOf(checks);
        }
    }

    record Every(ElementType type, List<Check> checks) implements Check {
        public Every {
            checks = List.copyOf(checks);
        }
    }

    record Lacks(ElementType type) implements Check {}

    record Only(List<ElementType> once, List<ElementType> repeatable) implements Check {
        public Only {
            once = List.copyOf(once);
            repeatable = List.copyOf(repeatable);
        }
    }

    record AnyOf(List<Check> checks) implements Check {
        public AnyOf {
            checks = List.copyOf(checks);
        }
    }

    record AllOf(List<Check> checks) implements Check {
        public AllOf {
            checks = List.copyOf(checks);
        }
    }

    record Conditional(Expr condition, Check check) implements Check {}

    record Provided(Expr condition, String meaning) implements Check {}

    record Routine(List<Check> checks) implements Check {
        public Routine {
            checks = List.copyOf(checks);
        }
    }
}
