package org.sigcert.catalog.notation;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;

/** The meaning of each operator. */
final class Arithmetic {
    private Arithmetic() {}

    static Value apply(Expr.Operator operator, List<Value> operands) {
        Value left = operands.get(0);
        Value right = operands.get(operands.size() - 1);
        return switch (operator) {
            case PLUS -> Value.of(number(left) + number(right));
            case MINUS -> Value.of(number(left) - number(right));
            case TIMES -> Value.of(number(left) * number(right));
            case DIVIDE -> Value.of(number(left) / number(right));
            case MODULO -> Value.of(Math.floorMod(number(left), number(right)));
            case MAXIMUM -> Value.of(Math.max(number(left), number(right)));
            case EQUALS -> truth(left.equals(right));
            case AT_MOST -> truth(number(left) <= number(right));
            case AND -> truth(operands.stream().allMatch(it -> number(it) != 0));
            case OR -> truth(operands.stream().anyMatch(it -> number(it) != 0));
            case NOT -> truth(number(left) == 0);
            case IF -> number(left) != 0 ? operands.get(1) : right;
            case CONCATENATE -> concatenate(operands);
            case REPLACE ->
                Value.of(left.toString()
                        .replaceAll(operands.get(1).toString(), Matcher.quoteReplacement(right.toString())));
            case NUMBER ->
                Value.of(
                        left instanceof Octets octets
                                ? new BigInteger(1, octets.toByteArray()).longValueExact()
                                : Long.parseLong(left.toString()));
            case OCTETS -> Octets.hex(HexFormat.of().toHexDigits(number(left), 2 * Math.toIntExact(number(right))));
            case CALLED -> right;
            case ZEROS -> Octets.copyOf(new byte[Math.toIntExact(number(left))]);
        };
    }

    static Value truth(boolean truth) {
        return Value.of(truth ? 1 : 0);
    }

    static long number(Value value) {
        if (value instanceof Value.Whole whole) {
            return whole.number();
        }
        throw new IllegalStateException(value + " is not a number");
    }

    private static Value concatenate(List<Value> operands) {
        Octets octets = Octets.EMPTY;
        for (Value operand : operands) {
            if (!(operand instanceof Octets more)) {
                StringBuilder text = new StringBuilder();
                operands.forEach(text::append);
                return Value.of(text.toString());
            }
            octets = octets.concat(more);
        }
        return octets;
    }
}
