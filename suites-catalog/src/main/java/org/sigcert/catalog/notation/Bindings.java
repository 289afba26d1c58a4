package org.sigcert.catalog.notation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;
import org.sigcert.forms.Answer;
import org.sigcert.forms.Answers;

/** What the expressions of one run stand for. Immutable. */
public final class Bindings {
    private final Answers answers;
    private final int runNumber;

    /** A run has few variables and sets one with nearly every check, so copying arrays costs less than a table. */
    private final String[] names;

    private final Value[] values;

    private Bindings(Answers answers, int runNumber, String[] names, Value[] values) {
        this.answers = answers;
        this.runNumber = runNumber;
        this.names = names;
        this.values = values;
    }

    public static Bindings of(Answers answers, int runNumber) {
        return new Bindings(answers, runNumber, new String[0], new Value[0]);
    }

    public Answers answers() {
        return answers;
    }

    public int runNumber() {
        return runNumber;
    }

    public Bindings with(Expr.Variable variable, Value value) {
        int at = indexOf(variable);
        int count = Math.max(at + 1, names.length);
        Bindings more = new Bindings(answers, runNumber, new String[count], new Value[count]);
        System.arraycopy(names, 0, more.names, 0, names.length);
        System.arraycopy(values, 0, more.values, 0, values.length);
        more.names[at] = variable.name();
        more.values[at] = value;
        return more;
    }

    public Bindings with(Map<Expr.Variable, Value> variables) {
        Bindings more = this;
        for (Map.Entry<Expr.Variable, Value> entry : variables.entrySet()) {
            more = more.with(entry.getKey(), entry.getValue());
        }
        return more;
    }

    /** The number of variables if this one is not set. */
    private int indexOf(Expr.Variable variable) {
        String name = variable.name();
        int at = 0;
        while (at < names.length && !names[at].equals(name)) {
            at++;
        }
        return at;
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
            int at = indexOf(variable);
            return at < values.length ? Optional.of(values[at]) : Optional.empty();
        } else if (expr instanceof Expr.IsSet set) {
            return Optional.of(Arithmetic.truth(indexOf(set.variable()) < names.length));
        } else if (expr instanceof Expr.Apply apply) {
            return find(apply);
        }
        return Optional.of(Value.of(runNumber));
    }

    private Optional<Value> find(Expr.Apply apply) {
        List<Expr> operands = apply.operands();
        if (apply.operator() == Expr.Operator.IF) {
            Optional<Value> condition = find(operands.get(0));
            return condition.isEmpty()
                    ? condition
                    : find(operands.get(Arithmetic.number(condition.get()) != 0 ? 1 : 2));
        }
        Optional<List<Value>> found = findAll(operands);
        return found.isEmpty() ? Optional.empty() : Optional.of(Arithmetic.apply(apply.operator(), found.get()));
    }

    /** Empty if any of them is. */
    public Optional<List<Value>> findAll(List<Expr> exprs) {
        List<Value> found = new ArrayList<>(exprs.size());
        for (Expr expr : exprs) {
            Optional<Value> value = find(expr);
            if (value.isPresent()) {
                found.add(value.get());
            }
        }
        return found.size() < exprs.size() ? Optional.empty() : Optional.of(found);
    }

    public Value value(Expr expr) {
        Optional<Value> value = find(expr);
        if (value.isEmpty()) {
            throw new IllegalStateException("there is no value for " + expr);
        }
        return value.get();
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
