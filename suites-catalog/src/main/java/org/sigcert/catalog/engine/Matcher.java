package org.sigcert.catalog.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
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

    /** Most mismatches are never reported, so each is put into words only on demand. */
    private interface Difference {
        String words();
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
                    && ofPattern(pattern, message).isEmpty();
        }
        return awaited.equals(((Arrival.OfSignal) arrival).signal());
    }

    static boolean isOfType(Pattern pattern, Arrival.OfMessage arrival) {
        Optional<Message> message = arrival.decoded().message();
        return message.isPresent() && pattern.type().covers(message.get().type());
    }

    /** The first way in which a message of the pattern's type departs from it. */
    Optional<String> difference(Pattern pattern, Arrival.OfMessage arrival) {
        return ofPattern(pattern, arrival).map(Difference::words);
    }

    private Optional<Difference> ofPattern(Pattern pattern, Arrival.OfMessage arrival) {
        Optional<Message> message = arrival.decoded().wellFormed();
        if (message.isEmpty()) {
            return Optional.of(() -> "it is malformed");
        }
        if (pattern.broadcast() != arrival.broadcast()) {
            return Optional.of(() -> arrival.broadcast() ? "it was broadcast" : "it was not broadcast");
        }
        return difference(pattern.checks(), message.get());
    }

    private Optional<Difference> difference(List<Check> checks, Composite subject) {
        Bindings before = bindings;
        for (Check check : checks) {
            Optional<Difference> difference = difference(check, subject);
            if (difference.isPresent()) {
                bindings = before;
                return difference;
            }
        }
        return Optional.empty();
    }

    private Optional<Difference> difference(Check check, Composite subject) {
        if (check instanceof Check.Among among) {
            return ofField(among.field(), subject, check, among.allowed(), (value, allowed) -> allowed.contains(value));
        } else if (check instanceof Check.Between between) {
            List<Expr> limits = List.of(between.lowest(), between.highest());
            return ofField(between.field(), subject, check, limits, Matcher::isBetween);
        } else if (check instanceof Check.Capture capture) {
            return capture(capture, subject);
        } else if (check instanceof Check.Absent absent) {
            return read(absent.field(), subject)
                    .map(it -> () -> absent.field().name() + " " + it + " must not be there");
        } else if (check instanceof Check.Has has) {
            return ofSome(has, subject);
        } else if (check instanceof Check.Every every) {
            return ofEvery(every, subject);
        } else if (check instanceof Check.Lacks lacks) {
            return subject.first(lacks.type()).map(it -> () -> it.type().title() + " is present");
        } else if (check instanceof Check.Only only) {
            return ofRepertoire(only, subject);
        } else if (check instanceof Check.AnyOf any) {
            return ofAny(any, subject);
        } else if (check instanceof Check.AllOf all) {
            return difference(all.checks(), subject);
        } else if (check instanceof Check.Conditional conditional) {
            if (resolve(List.of(conditional.condition())).isEmpty()) {
                return unresolved();
            }
            return bindings.isTrue(conditional.condition())
                    ? difference(conditional.check(), subject)
                    : Optional.empty();
        } else if (check instanceof Check.Provided provided) {
            if (resolve(List.of(provided.condition())).isEmpty()) {
                return unresolved();
            }
            return bindings.isTrue(provided.condition())
                    ? Optional.empty()
                    : Optional.of(() -> "it is not so that " + provided.meaning());
        }
        return difference(((Check.Routine) check).checks(), subject);
    }

    private Optional<Difference> capture(Check.Capture capture, Composite subject) {
        Optional<Value> value = read(capture.field(), subject);
        if (value.isEmpty()) {
            return missing(capture.field());
        }
        bindings = bindings.with(capture.variable(), value.get());
        return Optional.empty();
    }

    private Optional<Difference> ofField(
            Field field, Composite subject, Check check, List<Expr> operands, BiPredicate<Value, List<Value>> test) {
        Optional<Value> value = read(field, subject);
        if (value.isEmpty()) {
            return missing(field);
        }
        Optional<List<Value>> values = resolve(operands);
        if (values.isEmpty()) {
            return unresolved();
        }
        Bindings atTheTime = bindings;
        return test.test(value.get(), values.get())
                ? Optional.empty()
                : Optional.of(() -> field.name() + " is " + field.describe(value.get()) + ", not "
                        + Words.given(atTheTime).allowedValues(check));
    }

    private static Optional<Difference> missing(Field field) {
        return Optional.of(() -> field.name() + " is missing");
    }

    private Optional<Difference> ofSome(Check.Has has, Composite subject) {
        Optional<Difference> first = Optional.empty();
        for (Element element : subject.all(has.type())) {
            Optional<Difference> difference = ofElement(has.checks(), element);
            if (difference.isEmpty()) {
                return difference;
            }
            first = first.isPresent() ? first : difference;
        }
        return first.isPresent() ? first : Optional.of(() -> has.type().title() + " is missing");
    }

    private Optional<Difference> ofEvery(Check.Every every, Composite subject) {
        for (Element element : subject.all(every.type())) {
            Optional<Difference> difference = ofElement(every.checks(), element);
            if (difference.isPresent()) {
                return difference;
            }
        }
        return Optional.empty();
    }

    private Optional<Difference> ofElement(List<Check> checks, Element element) {
        Optional<Difference> inner = difference(checks, element);
        return inner.isEmpty()
                ? inner
                : Optional.of(() ->
                        "in " + element.type().title() + ", " + inner.get().words());
    }

    private Optional<Difference> ofAny(Check.AnyOf any, Composite subject) {
        List<Difference> differences = new ArrayList<>();
        for (Check check : any.checks()) {
            Optional<Difference> difference = difference(List.of(check), subject);
            if (difference.isEmpty()) {
                return difference;
            }
            differences.add(difference.get());
        }
        return Optional.of(() -> differences.stream().map(Difference::words).collect(Collectors.joining(", and ")));
    }

    private static Optional<Difference> ofRepertoire(Check.Only only, Composite subject) {
        Set<ElementType> seen = new HashSet<>();
        for (Element element : subject.elements()) {
            ElementType type = element.type();
            if (only.repeatable().contains(type)) {
                continue;
            }
            if (!only.once().contains(type)) {
                return Optional.of(() -> type.title() + " is not allowed there");
            }
            if (!seen.add(type)) {
                return Optional.of(() -> type.title() + " is repeated");
            }
        }
        return Optional.empty();
    }

    private Optional<List<Value>> resolve(List<Expr> exprs) {
        Optional<List<Value>> values = bindings.findAll(exprs);
        if (values.isEmpty() && unset == Unset.IS_A_BUG) {
            // This throws, and names the expression that has no value.
            exprs.forEach(bindings::value);
        }
        return values;
    }

    private Optional<Difference> unresolved() {
        return unset == Unset.MAY_YET_MATCH ? Optional.empty() : Optional.of(() -> "it belongs to no call of this run");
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
