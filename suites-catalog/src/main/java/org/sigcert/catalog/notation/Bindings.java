package org.sigcert.catalog.notation;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;
import org.sigcert.forms.Answer;
import org.sigcert.forms.Answers;

/** What the expressions of one run stand for. Immutable. */
public record Bindings(Answers answers, int runNumber, Map<Expr.Variable, Value> variables) {
    public Bindings {
        variables = Map.copyOf(variables);
    }

    public static Bindings of(Answers answers, int runNumber) {
        return new Bindings(answers, runNumber, Map.of());
    }

    public Bindings with(Expr.Variable variable, Value value) {
        Map<Expr.Variable, Value> more = new HashMap<>(variables);
        more.put(variable, value);
        return new Bindings(answers, runNumber, more);
    }

    /** Empty if the expression needs a variable that is not set or an item that is not answered. */
    public Optional<Value> find(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return Optional.of(literal.value());
        } else if (expr instanceof Expr.AnswerTo answer) {
            return answers.get(answer.item()).map(Bindings::valueOf);
        } else if (expr instanceof Expr.Holds holds) {
            return Optional.of(Arithmetic.truth(holds.condition().holds(answers)));
        } else if (expr instanceof Expr.Variable variable) {
            return Optional.ofNullable(variables.get(variable));
        } else if (expr instanceof Expr.IsSet set) {
            return Optional.of(Arithmetic.truth(variables.containsKey(set.variable())));
        } else if (expr instanceof Expr.Apply apply) {
            return find(apply);
        }
        return Optional.of(Value.of(runNumber));
    }

    private Optional<Value> find(Expr.Apply apply) {
        List<Expr> operands = apply.operands();
        if (apply.operator() == Expr.Operator.IF) {
            return find(operands.get(0)).flatMap(it -> find(operands.get(Arithmetic.number(it) != 0 ? 1 : 2)));
        }
        List<Value> values =
                operands.stream().map(this::find).flatMap(Optional::stream).toList();
        return values.size() < operands.size()
                ? Optional.empty()
                : Optional.of(Arithmetic.apply(apply.operator(), values));
    }

    public Value value(Expr expr) {
        return find(expr).orElseThrow(() -> new IllegalStateException("there is no value for " + expr));
    }

    public long number(Expr expr) {
        return Arithmetic.number(value(expr));
    }

    public boolean isTrue(Expr expr) {
        return number(expr) != 0;
    }

    public Duration duration(Span span) {
        return Duration.ofMillis(Math.max(0, number(span.millis())));
    }

    private static Value valueOf(Answer answer) {
        if (answer instanceof Answer.YesNo yesNo) {
            return Arithmetic.truth(yesNo.value());
        } else if (answer instanceof Answer.Whole whole) {
            return Value.of(whole.value());
        } else if (answer instanceof Answer.Seconds seconds) {
            return Value.of(seconds.value().toMillis());
        } else if (answer instanceof Answer.Bits bits) {
            return Value.of(Long.parseLong(bits.value(), 2));
        } else if (answer instanceof Answer.Hex hex) {
            return Octets.hex(hex.value());
        }
        return Value.of(((Answer.Text) answer).value());
    }
}
