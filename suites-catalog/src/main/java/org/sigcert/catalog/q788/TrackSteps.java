package org.sigcert.catalog.q788;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sigcert.catalog.describe.Words;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Steps;

/** Turns the events of one track into steps. Cases become a tree that forks where they first differ. */
final class TrackSteps {
    private final View view;
    private final int played;

    TrackSteps(View view, int played) {
        this.view = view;
        this.played = played;
    }

    List<Step> of(List<Flow> events) {
        return events.stream().flatMap(it -> of(it).stream()).toList();
    }

    /** Optional messages are background traffic, so that the probe need not wait to see whether they come. */
    List<Reflex> options(List<Flow> flows) {
        return expectedOptions(flows).stream()
                .map(it -> new Reflex(
                        view.port(it.track()),
                        view.pattern(it),
                        List.of(),
                        Reflex.Effect.CARRY_ON,
                        it.notes().stream().map(Step.Let.class::cast).toList()))
                .toList();
    }

    private List<Arrow> expectedOptions(List<Flow> flows) {
        return Flows.all(Flow.Option.class, flows).stream()
                .map(Flow.Option::arrow)
                .filter(it -> view.sees(it.track()) && !view.sends(it))
                .distinct()
                .toList();
    }

    private List<Step> of(Flow flow) {
        if (flow instanceof Arrow arrow) {
            return view.sends(arrow) ? sending(arrow) : Flows.joined(List.of(expecting(arrow)), arrow.notes());
        } else if (flow instanceof Flow.Deed deed) {
            return deed.step() instanceof Step.Sequence sequence ? sequence.steps() : List.of(deed.step());
        } else if (flow instanceof Flow.Option option) {
            return of(option);
        }
        Flow.Cases cases = (Flow.Cases) flow;
        List<Step> steps = Flows.joined(
                tree(ways(cases)),
                expectedOptions(List.of(cases)).stream().map(this::mention).toList());
        return cases.title().isEmpty() ? steps : List.of(Steps.named(cases.title(), Flows.sequence(steps)));
    }

    private List<Step> of(Flow.Option option) {
        Arrow arrow = option.arrow();
        if (view.sends(arrow)) {
            return option.announced().isPresent() ? List.of() : sending(arrow);
        }
        return option.announced().isPresent() && view instanceof View.OneNetwork
                ? List.of(Steps.when(option.announced().get(), Flows.sequence(of(arrow))))
                : List.of(mention(arrow));
    }

    private Step mention(Arrow optional) {
        return Steps.named(
                view.port(optional.track()).name() + " may receive " + Words.GENERAL.awaited(view.pattern(optional)),
                Steps.NOTHING);
    }

    private List<Step> sending(Arrow arrow) {
        List<Step> steps = new ArrayList<>(arrow.notes());
        if (arrow.kind() == Arrow.Kind.OPENING) {
            steps.add(Steps.let(arrow.track().identifier(), arrow.track().freshIdentifier()));
        }
        steps.add(Steps.send(view.port(arrow.track()), arrow.template()));
        return steps;
    }

    private Step expecting(Arrow arrow) {
        Step expect = expecting(arrow, view.pattern(arrow));
        // A multipoint access broadcasts its SETUP.
        return arrow.kind() == Arrow.Kind.OPENING && arrow.track() instanceof Terminal
                ? Steps.oneOf(expect, expecting(arrow, view.pattern(arrow).asBroadcast()))
                : expect;
    }

    /** In a network that the probe plays, timers run out at once. */
    private Step expecting(Arrow arrow, Pattern pattern) {
        Port port = view.port(arrow.track());
        return arrow.timer()
                .filter(it -> view.tests(it.network()))
                .map(it -> it.expecting(port, pattern))
                .orElseGet(() -> Steps.expect(port, pattern));
    }

    /** The played case comes first. */
    private List<List<Flow>> ways(Flow.Cases cases) {
        List<List<Flow>> ways = new ArrayList<>(cases.branches());
        if (played < ways.size() && cases.track() instanceof Circuit) {
            ways.add(0, ways.remove(played));
        }
        ways.addAll(view.tolerated(cases));
        return ways.stream()
                .map(way -> way.stream()
                        .filter(it -> !(it instanceof Flow.Option option) || view.sends(option.arrow()))
                        .toList())
                .toList();
    }

    /** @param ways the first is the one that the probe takes where it has the choice */
    private List<Step> tree(List<List<Flow>> ways) {
        List<List<Flow>> distinct = spread(ways);
        List<Flow> first = distinct.get(0);
        if (distinct.size() == 1) {
            return of(first);
        }
        if (distinct.size() == 2 && isPreceded(first, distinct.get(1))) {
            Step preceding = Flows.sequence(of(distinct.get(1).get(0)));
            Step.Fallback skipped = new Step.Fallback(Optional.of(Expiry.PATIENCE), Steps.NOTHING);
            return Flows.joined(List.of(new Step.Choice(List.of(preceding), Optional.of(skipped))), of(first));
        }
        if (distinct.stream().allMatch(it -> it.size() > 1 && Flows.last(it).equals(Flows.last(first)))) {
            return Flows.joined(
                    tree(distinct.stream()
                            .map(it -> it.subList(0, it.size() - 1))
                            .toList()),
                    of(Flows.last(first)));
        }
        if (!first.isEmpty() && isStimulus(first.get(0))) {
            return branch(first.get(0), distinct);
        }
        // A message that meets two cases' demands is taken for the one that demands more, and may go on as either.
        List<Flow> heads = distinct.stream()
                .filter(it -> !it.isEmpty() && !isStimulus(it.get(0)))
                .map(it -> it.get(0))
                .distinct()
                .toList();
        List<List<Step>> branches = heads.stream()
                .sorted(Comparator.comparingLong(
                        head -> -heads.stream().filter(it -> implies(head, it)).count()))
                .map(head -> branch(head, distinct))
                .toList();
        if (branches.isEmpty()) {
            return List.of();
        }
        List<Step> choices = branches.stream().map(Flows::sequence).toList();
        if (distinct.stream().anyMatch(List::isEmpty)) {
            Optional<Span> wait = ((Arrow) heads.get(0)).timer().map(Expiry::latest);
            return List.of(new Step.Choice(choices, Optional.of(new Step.Fallback(wait, Steps.NOTHING))));
        }
        return branches.size() == 1 ? branches.get(0) : List.of(new Step.Choice(choices, Optional.empty()));
    }

    /** Whether one case is the other after one more message, which is then simply optional. */
    private boolean isPreceded(List<Flow> way, List<Flow> longer) {
        return !way.isEmpty()
                && longer.size() == way.size() + 1
                && !isStimulus(longer.get(0))
                && !isStimulus(way.get(0))
                && longer.subList(1, longer.size()).equals(way);
    }

    private List<Step> branch(Flow head, List<List<Flow>> ways) {
        List<List<Flow>> tails = ways.stream()
                .filter(it -> !it.isEmpty() && implies(head, it.get(0)))
                .map(it -> it.subList(1, it.size()))
                .toList();
        // Once the message's own case is complete, the cases that it also meets are not waited for.
        boolean complete = isStimulus(head)
                ? tails.get(0).isEmpty()
                : ways.stream()
                        .filter(it -> !it.isEmpty() && it.get(0).equals(head))
                        .allMatch(it -> it.size() == 1);
        return complete ? of(head) : Flows.joined(of(head), tree(tails));
    }

    private boolean implies(Flow met, Flow other) {
        if (met instanceof Arrow one && other instanceof Arrow two && !view.sends(one) && !view.sends(two)) {
            return one.pattern().type().equals(two.pattern().type())
                    && view.pattern(one).checks().containsAll(view.pattern(two).checks());
        }
        return met.equals(other);
    }

    /** Ways that open with cases of their own become one way for each. */
    private List<List<Flow>> spread(List<List<Flow>> ways) {
        List<List<Flow>> spread = new ArrayList<>();
        for (List<Flow> way : ways) {
            List<List<Flow>> plain = !way.isEmpty() && way.get(0) instanceof Flow.Cases cases
                    ? spread(ways(cases).stream()
                            .map(it -> Flows.joined(it, way.subList(1, way.size())))
                            .toList())
                    : List.of(way);
            plain.stream().filter(it -> !spread.contains(it)).forEach(spread::add);
        }
        return spread;
    }

    private boolean isStimulus(Flow flow) {
        return flow instanceof Flow.Option || (flow instanceof Arrow arrow && view.sends(arrow));
    }
}
