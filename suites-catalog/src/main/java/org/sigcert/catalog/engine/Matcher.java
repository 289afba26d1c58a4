package org.sigcert.catalog.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.sigcert.catalog.describe.Words;
import org.sigcert.catalog.notation.Awaited;
import org.sigcert.catalog.notation.Bindings;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.codecs.message.Composite;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Value;

/** Holds received messages against patterns. */
public final class Matcher {
    /** What to make of a check that needs a variable which is not set. */
    enum Unset {
        IS_A_BUG,
        MISMATCHES,
        MAY_YET_MATCH
    }

    private final Unset unset;
    private Bindings bindings;

    Matcher(Bindings bindings, Unset unset) {
        this.bindings = bindings;
        this.unset = unset;
    }

    public static boolean accepts(Pattern pattern, Message message, Bindings bindings) {
        return pattern.type().covers(message.type())
                && new Matcher(bindings, Unset.MISMATCHES)
                        .difference(pattern.checks(), message)
                        .isEmpty();
    }

    /** The bindings, with what a successful match captured. */
    Bindings bindings() {
        return bindings;
    }

    boolean matches(Awaited awaited, Arrival arrival) {
        if (arrival instanceof Arrival.OfMessage message) {
            return awaited instanceof Pattern pattern
                    && isOfType(pattern, message)
                    && difference(pattern, message).isEmpty();
        }
        return awaited.equals(((Arrival.OfSignal) arrival).signal());
    }

    static boolean isOfType(Pattern pattern, Arrival.OfMessage arrival) {
        return arrival.decoded()
                .message()
                .filter(it -> pattern.type().covers(it.type()))
                .isPresent();
    }

    /** The first way in which a message of the pattern's type departs from it. */
    Optional<String> difference(Pattern pattern, Arrival.OfMessage arrival) {
        Optional<Message> message = arrival.decoded().wellFormed();
        if (message.isEmpty()) {
            return Optional.of("it is malformed");
        }
        if (pattern.broadcast() != arrival.broadcast()) {
            return Optional.of(arrival.broadcast() ? "it was broadcast" : "it was not broadcast");
        }
        return difference(pattern.checks(), message.get());
    }

    private Optional<String> difference(List<Check> checks, Composite subject) {
        Bindings before = bindings;
        for (Check check : checks) {
            Optional<String> difference = difference(check, subject);
            if (difference.isPresent()) {
                bindings = before;
                return difference;
            }
        }
        return Optional.empty();
    }

    private Optional<String> difference(Check check, Composite subject) {
        if (check instanceof Check.Among among) {
            return ofField(among.field(), subject, check, among.allowed(), (value, allowed) -> allowed.contains(value));
        } else if (check instanceof Check.Between between) {
            List<Expr> limits = List.of(between.lowest(), between.highest());
            return ofField(between.field(), subject, check, limits, Matcher::isBetween);
        } else if (check instanceof Check.Capture capture) {
            read(capture.field(), subject).ifPresent(it -> bindings = bindings.with(capture.variable(), it));
            return ofField(capture.field(), subject, check, List.of(), (value, none) -> true);
        } else if (check instanceof Check.Absent absent) {
            return read(absent.field(), subject).map(it -> absent.field().name() + " " + it + " must not be there");
        } else if (check instanceof Check.Has has) {
            return ofSome(has, subject);
        } else if (check instanceof Check.Every every) {
            return subject.all(every.type()).stream()
                    .flatMap(it -> ofElement(every.checks(), it).stream())
                    .findFirst();
        } else if (check instanceof Check.Lacks lacks) {
            return subject.first(lacks.type()).map(it -> it.type().title() + " is present");
        } else if (check instanceof Check.Only only) {
            return ofRepertoire(only, subject);
        } else if (check instanceof Check.AnyOf any) {
            return ofAny(any, subject);
        } else if (check instanceof Check.AllOf all) {
            return difference(all.checks(), subject);
        } else if (check instanceof Check.Conditional conditional) {
            return resolve(List.of(conditional.condition()))
                    .map(it -> bindings.isTrue(conditional.condition())
                            ? difference(conditional.check(), subject)
                            : Optional.<String>empty())
                    .orElseGet(this::unresolved);
        } else if (check instanceof Check.Provided provided) {
            return resolve(List.of(provided.condition()))
                    .map(it -> unless(bindings.isTrue(provided.condition()), "it is not so that " + provided.meaning()))
                    .orElseGet(this::unresolved);
        }
        return difference(((Check.Routine) check).checks(), subject);
    }

    private Optional<String> ofField(
            Field field, Composite subject, Check check, List<Expr> operands, BiPredicate<Value, List<Value>> test) {
        Optional<Value> value = read(field, subject);
        if (value.isEmpty()) {
            return Optional.of(field.name() + " is missing");
        }
        Optional<List<Value>> values = resolve(operands);
        if (values.isEmpty()) {
            return unresolved();
        }
        return test.test(value.get(), values.get())
                ? Optional.empty()
                : Optional.of(field.name() + " is " + field.describe(value.get()) + ", not "
                        + Words.given(bindings).allowedValues(check));
    }

    private Optional<String> ofSome(Check.Has has, Composite subject) {
        List<String> differences = new ArrayList<>();
        for (Element element : subject.all(has.type())) {
            Optional<String> difference = ofElement(has.checks(), element);
            if (difference.isEmpty()) {
                return difference;
            }
            differences.add(difference.get());
        }
        return Optional.of(differences.isEmpty() ? has.type().title() + " is missing" : differences.get(0));
    }

    private Optional<String> ofElement(List<Check> checks, Element element) {
        return difference(checks, element).map(it -> "in " + element.type().title() + ", " + it);
    }

    private Optional<String> ofAny(Check.AnyOf any, Composite subject) {
        List<String> differences = new ArrayList<>();
        for (Check check : any.checks()) {
            Optional<String> difference = difference(List.of(check), subject);
            if (difference.isEmpty()) {
                return difference;
            }
            differences.add(difference.get());
        }
        return Optional.of(String.join(", and ", differences));
    }

    private static Optional<String> ofRepertoire(Check.Only only, Composite subject) {
        Set<ElementType> seen = new HashSet<>();
        for (Element element : subject.elements()) {
            ElementType type = element.type();
            if (only.repeatable().contains(type)) {
                continue;
            }
            if (!only.once().contains(type)) {
                return Optional.of(type.title() + " is not allowed there");
            }
            if (!seen.add(type)) {
                return Optional.of(type.title() + " is repeated");
            }
        }
        return Optional.empty();
    }

    private Optional<List<Value>> resolve(List<Expr> exprs) {
        if (unset == Unset.IS_A_BUG) {
            return Optional.of(exprs.stream().map(bindings::value).toList());
        }
        List<Value> values =
                exprs.stream().map(bindings::find).flatMap(Optional::stream).toList();
        return values.size() == exprs.size() ? Optional.of(values) : Optional.empty();
    }

    private Optional<String> unresolved() {
        return unless(unset == Unset.MAY_YET_MATCH, "it belongs to no call of this run");
    }

    private static Optional<String> unless(boolean met, String difference) {
        return met ? Optional.empty() : Optional.of(difference);
    }

    private static boolean isBetween(Value value, List<Value> limits) {
        return value instanceof Value.Whole whole
                && whole.number() >= ((Value.Whole) limits.get(0)).number()
                && whole.number() <= ((Value.Whole) limits.get(1)).number();
    }

    /** The value that a check on this field looks at. */
    public static Optional<Value> read(Field field, Composite subject) {
        if (field.equals(Element.CONTENTS) && subject instanceof Element element) {
            return Optional.of(element.type().contents(element));
        }
        if (field.equals(Element.CONTENTS) && subject instanceof Message message) {
            return Optional.of(message.encode());
        }
        return subject.value(field);
    }
}
