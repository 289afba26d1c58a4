package org.sigcert.catalog.spoil;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sigcert.catalog.engine.Matcher;
import org.sigcert.catalog.notation.Bindings;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.codecs.message.Composite;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;

/**
 * Changes a message so that it breaks one check of its pattern. Wrong values are worked out from the checks and not by
 * asking the matcher, so that a matcher which accepts too much is caught.
 */
final class Mutations {
    /**
     * @param candidates to be tried in order until one can be encoded and is really wrong
     * @param mayStayLawful whether the pattern has another way of being met, which only the matcher can tell
     */
    record Target(String description, List<Message> candidates, boolean mayStayLawful) {}

    /** A place in the message, and the means of putting something else there. */
    private record Site(Composite subject, Function<Composite, Message> rebuild, boolean mayStayLawful) {}

    private final Bindings bindings;
    private final List<Target> targets = new ArrayList<>();

    Mutations(Bindings bindings) {
        this.bindings = bindings;
    }

    List<Target> of(Pattern pattern, Message message) {
        walk(pattern.checks(), new Site(message, Message.class::cast, false));
        return targets;
    }

    private void walk(List<Check> checks, Site site) {
        checks.forEach(check -> walk(check, site));
    }

    private void walk(Check check, Site site) {
        Composite subject = site.subject();
        if (check instanceof Check.Among among
                && among.field().equals(Element.CONTENTS)
                && subject instanceof Message) {
            add(site, "other contents", subject.elements().stream().map(it -> plus(subject, it)));
        } else if (check instanceof Check.Among among) {
            List<Value> allowed = among.allowed().stream()
                    .map(bindings::find)
                    .flatMap(Optional::stream)
                    .toList();
            Matcher.read(among.field(), subject)
                    .ifPresent(value ->
                            change(site, among.field(), neighbours(value).filter(it -> !allowed.contains(it))));
        } else if (check instanceof Check.Between between) {
            long[] outside = {bindings.number(between.lowest()) - 1, bindings.number(between.highest()) + 1};
            LongStream.of(outside)
                    .filter(it -> it >= 0)
                    .forEach(it -> change(site, between.field(), Stream.of(Value.of(it))));
        } else if (check instanceof Check.Absent absent) {
            Stream<Value> ofEachKind = Stream.of(Value.of(0), Octets.of(0), Value.of("0"));
            add(
                    site,
                    "a forbidden " + absent.field().name(),
                    ofEachKind.map(it -> withValue(subject, absent.field(), it)));
        } else if (check instanceof Check.Has has) {
            List<Element> others = subject.elements().stream()
                    .filter(it -> !it.type().equals(has.type()))
                    .toList();
            add(site, "no " + has.type().title(), Stream.of(withElements(subject, others)));
            descend(has.type(), has.checks(), site, subject.all(has.type()).size() > 1);
        } else if (check instanceof Check.Every every) {
            descend(every.type(), every.checks(), site, false);
        } else if (check instanceof Check.Lacks lacks) {
            add(site, "a forbidden " + lacks.type().title(), Stream.of(plus(subject, Element.of(lacks.type()))));
        } else if (check instanceof Check.Only only) {
            add(
                    site,
                    "a repeated element",
                    subject.elements().stream()
                            .filter(it -> only.once().contains(it.type()))
                            .map(it -> plus(subject, it)));
        } else if (check instanceof Check.AnyOf any) {
            walk(any.checks(), new Site(subject, site.rebuild(), true));
        } else if (check instanceof Check.AllOf all) {
            walk(all.checks(), site);
        } else if (check instanceof Check.Routine routine) {
            walk(routine.checks(), site);
        } else if (check instanceof Check.Conditional conditional
                && bindings.find(conditional.condition())
                        .filter(it -> !it.equals(Value.of(0)))
                        .isPresent()) {
            walk(conditional.check(), site);
        }
    }

    private void descend(ElementType type, List<Check> checks, Site site, boolean othersMayServe) {
        List<Element> elements = site.subject().elements();
        for (int i = 0; i < elements.size(); i++) {
            int index = i;
            Function<Composite, Message> rebuild = changed -> {
                List<Element> replaced = new ArrayList<>(elements);
                replaced.set(index, (Element) changed);
                return site.rebuild().apply(withElements(site.subject(), replaced));
            };
            if (elements.get(i).type().equals(type)) {
                walk(checks, new Site(elements.get(i), rebuild, site.mayStayLawful() || othersMayServe));
            }
        }
    }

    private void change(Site site, Field field, Stream<Value> values) {
        add(site, "another " + field.name(), values.map(value -> withValue(site.subject(), field, value)));
    }

    private void add(Site site, String description, Stream<Composite> changed) {
        targets.add(new Target(description, changed.map(site.rebuild()).toList(), site.mayStayLawful()));
    }

    private static Stream<Value> neighbours(Value value) {
        if (value instanceof Value.Whole whole) {
            return LongStream.of(1, 2, 3, 4, 8, 16, 32).mapToObj(bits -> Value.of(whole.number() ^ bits));
        } else if (value instanceof Octets octets && octets.length() > 0) {
            int last = octets.length() - 1;
            return Stream.of(octets.slice(0, last).concat(Octets.of(octets.at(last) ^ 1)));
        }
        return Stream.of(value instanceof Value.Text text ? Value.of(text.text() + "1") : Octets.of(0));
    }

    private static Composite withValue(Composite subject, Field field, Value value) {
        if (subject instanceof Element element) {
            return (field.equals(Element.CONTENTS) ? Element.of(element.type()) : element).with(field, value);
        }
        return ((Message) subject).with(field, value);
    }

    private static Composite plus(Composite subject, Element element) {
        return subject instanceof Element parent ? parent.plus(element) : ((Message) subject).plus(element);
    }

    private static Composite withElements(Composite subject, List<Element> elements) {
        return subject instanceof Element element
                ? new Element(element.type(), element.values(), elements)
                : new Message(((Message) subject).type(), subject.values(), elements);
    }
}
