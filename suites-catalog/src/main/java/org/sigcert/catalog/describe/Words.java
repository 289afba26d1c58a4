package org.sigcert.catalog.describe;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sigcert.catalog.notation.Awaited;
import org.sigcert.catalog.notation.Bindings;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Errand;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Signal;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.Template;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Value;

/** Puts values, messages and errands into plain words. */
public final class Words {
    /** Names the vendor's answers, where {@link #given} would give their values. */
    public static final Words GENERAL = new Words(Optional.empty());

    private final Optional<Bindings> bindings;

    private Words(Optional<Bindings> bindings) {
        this.bindings = bindings;
    }

    public static Words given(Bindings bindings) {
        return new Words(Optional.of(bindings));
    }

    public static String seconds(long millis) {
        return BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString() + " s";
    }

    public String awaited(Awaited awaited) {
        if (awaited instanceof Pattern pattern) {
            return (pattern.broadcast() ? "a broadcast " : "")
                    + pattern.type().title()
                    + bracketed(checks(pattern.checks()));
        }
        return ((Signal) awaited).words();
    }

    public String template(Template template) {
        String remark = template.remark().isEmpty() ? "" : " " + template.remark();
        return template.type().title() + bracketed(pieces(template.pieces())) + remark;
    }

    public String errand(Errand errand) {
        String text = errand.text();
        for (Errand.Parameter parameter : errand.parameters()) {
            text = text.replace("{" + parameter.name() + "}", expr(parameter.value()));
        }
        return text;
    }

    /** The values that a check on one field allows. */
    public String allowedValues(Check check) {
        if (check instanceof Check.Among among) {
            return among.allowed().stream().map(it -> value(among.field(), it)).collect(Collectors.joining(" or "));
        }
        return check instanceof Check.Between between
                ? "from " + expr(between.lowest()) + " to " + expr(between.highest())
                : "any value";
    }

    String span(Span span) {
        return known(span.millis())
                .map(it -> seconds(((Value.Whole) it).number()))
                .orElseGet(() -> span.millis() instanceof Expr.Apply apply ? sumOfSpans(apply) : expr(span.millis()));
    }

    private String sumOfSpans(Expr.Apply apply) {
        List<Expr> operands = apply.operands();
        if (apply.operator() == Expr.Operator.CALLED) {
            return expr(apply);
        }
        if (apply.operator() == Expr.Operator.DIVIDE && operands.get(0) instanceof Expr.Apply scaled) {
            return expr(scaled.operands().get(1)) + "% of "
                    + span(new Span(scaled.operands().get(0)));
        }
        return infix(
                apply.operator(),
                operands.stream().map(it -> span(new Span(it))).toList());
    }

    public String expr(Expr expr) {
        Optional<Value> known = known(expr);
        if (known.isPresent()) {
            return known.get().toString();
        } else if (expr instanceof Expr.AnswerTo answer) {
            return answer.item();
        } else if (expr instanceof Expr.Holds holds) {
            return holds.condition().describe();
        } else if (expr instanceof Expr.Variable variable) {
            return variable.name();
        } else if (expr instanceof Expr.IsSet set) {
            return set.variable().name() + " is known";
        } else if (expr instanceof Expr.Apply apply) {
            return infix(
                    apply.operator(), apply.operands().stream().map(this::expr).toList());
        }
        return "the run's number";
    }

    private static String infix(Expr.Operator operator, List<String> operands) {
        return switch (operator) {
            case PLUS -> String.join(" + ", operands);
            case MINUS -> String.join(" - ", operands);
            case TIMES -> "(" + String.join(") * (", operands) + ")";
            case DIVIDE -> "(" + String.join(") / (", operands) + ")";
            case MODULO -> "(" + String.join(") mod (", operands) + ")";
            case MAXIMUM -> "the greater of " + String.join(" and ", operands);
            case EQUALS -> String.join(" is ", operands);
            case AT_MOST -> String.join(" is at most ", operands);
            case AND -> String.join(" and ", operands);
            case OR -> String.join(" or ", operands);
            case NOT -> "not (" + operands.get(0) + ")";
            case IF -> operands.get(1) + " if " + operands.get(0) + ", else " + operands.get(2);
            case CONCATENATE -> String.join(" followed by ", operands);
            case REPLACE -> operands.get(0) + " with " + operands.get(2) + " for " + operands.get(1);
            case NUMBER, OCTETS, CALLED -> operands.get(0);
            case ZEROS -> operands.get(0) + " octets of zero";
        };
    }

    private Optional<Value> known(Expr expr) {
        return expr instanceof Expr.Literal literal
                ? Optional.of(literal.value())
                : bindings.flatMap(it -> it.find(expr));
    }

    private String value(Field field, Expr expr) {
        return known(expr).map(field::describe).orElseGet(() -> expr(expr));
    }

    private List<String> checks(List<Check> checks) {
        return checks.stream().map(this::check).flatMap(Optional::stream).toList();
    }

    private Optional<String> check(Check check) {
        if (check instanceof Check.Among among) {
            return Optional.of(among.field().name() + " " + allowedValues(check));
        } else if (check instanceof Check.Between between) {
            return Optional.of(between.field().name() + " " + allowedValues(check));
        } else if (check instanceof Check.Absent absent) {
            return Optional.of("no " + absent.field().name());
        } else if (check instanceof Check.Has has) {
            return Optional.of(element(has.type(), checks(has.checks())));
        } else if (check instanceof Check.Every every) {
            return Optional.of(element(every.type(), checks(every.checks())) + " if present");
        } else if (check instanceof Check.Lacks lacks) {
            return Optional.of("no " + lacks.type().title());
        } else if (check instanceof Check.AnyOf any) {
            return Optional.of(String.join(" or ", checks(any.checks()))).filter(it -> !it.isEmpty());
        } else if (check instanceof Check.AllOf all) {
            return Optional.of(String.join("; ", checks(all.checks()))).filter(it -> !it.isEmpty());
        } else if (check instanceof Check.Conditional conditional) {
            return check(conditional.check()).flatMap(it -> conditional(conditional.condition(), it));
        } else if (check instanceof Check.Provided provided) {
            return Optional.of(provided.meaning());
        }
        return Optional.empty();
    }

    private List<String> pieces(List<Piece> pieces) {
        return pieces.stream().map(this::piece).flatMap(Optional::stream).toList();
    }

    private Optional<String> piece(Piece piece) {
        if (piece instanceof Piece.Setting setting) {
            return Optional.of(setting.field().name() + " " + value(setting.field(), setting.value()));
        } else if (piece instanceof Piece.Nested nested) {
            return Optional.of(element(nested.type(), pieces(nested.pieces())));
        } else if (piece instanceof Piece.Conditional conditional) {
            return piece(conditional.piece()).flatMap(it -> conditional(conditional.condition(), it));
        }
        return Optional.empty();
    }

    private Optional<String> conditional(Expr condition, String text) {
        Optional<Value> truth = known(condition);
        return truth.isEmpty()
                ? Optional.of(text + " if " + expr(condition))
                : truth.filter(it -> !it.equals(Value.of(0))).map(it -> text);
    }

    private static String element(ElementType type, List<String> parts) {
        return parts.size() == 1 ? type.title() + ": " + parts.get(0) : type.title() + bracketed(parts);
    }

    private static String bracketed(List<String> parts) {
        return parts.isEmpty() ? "" : " [" + String.join("; ", parts) + "]";
    }
}
