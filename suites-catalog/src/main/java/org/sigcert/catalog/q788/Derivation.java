package org.sigcert.catalog.q788;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Rules;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Steps;

/** Derives the steps of one live way of running a chart. */
final class Derivation {
    private final View view;
    private final int played;
    private final TrackSteps trackSteps;
    private int causes;

    /** @param played which case the probe's networks take where the choice is theirs, from 0 */
    Derivation(View view, int played) {
        this.view = view;
        this.played = played;
        this.trackSteps = new TrackSteps(view, played);
    }

    /** The cases in which the probe's networks send something that they send in no earlier case. */
    static List<Integer> casesToPlay(View view, List<Flow> chart) {
        int most = Flows.all(Flow.Cases.class, chart).stream()
                .filter(it -> it.track() instanceof Circuit)
                .mapToInt(it -> it.branches().size())
                .max()
                .orElse(1);
        Map<List<Arrow>, Integer> plays = new LinkedHashMap<>();
        for (int played = 0; played < most; played++) {
            List<Arrow> sent = new Derivation(view, played)
                    .sent(chart)
                    .filter(it -> it.track() instanceof Circuit)
                    .toList();
            plays.putIfAbsent(sent, played);
        }
        return List.copyOf(plays.values());
    }

    Step body(List<Flow> chart) {
        return Flows.sequence(from(Flows.stages(chart)));
    }

    /** Every call reference that the chart used is free again. */
    Step allReleased(List<Flow> chart) {
        List<Step> enquiries = new ArrayList<>();
        for (Track track : Flows.tracks(chart).keySet()) {
            if (track instanceof Terminal terminal && view.sees(terminal)) {
                enquiries.addAll(trackSteps.of(terminal.isReleased().items()));
            }
        }
        return enquiries.isEmpty()
                ? Steps.NOTHING
                : Steps.named("at each UNI, STATUS ENQUIRY shows that no call is left", Flows.sequence(enquiries));
    }

    /** What a stage sets aside stays so for the stages after it. */
    private List<Step> from(List<List<Flow>> stages) {
        if (stages.isEmpty()) {
            return List.of();
        }
        List<Step> steps = new ArrayList<>(stage(stages.get(0)));
        if (stages.size() > 1 && endsUnanswered(stages.get(0)) && isAsked(stages.get(1))) {
            steps.add(Steps.named("the network is given a moment to act on it", Steps.silence()));
        }
        steps.addAll(from(stages.subList(1, stages.size())));
        List<Reflex> asides = Flows.joined(asides(stages.get(0)), trackSteps.options(stages.get(0)));
        return asides.isEmpty() ? steps : List.of(Steps.judged(Rules.INHERITED.with(asides), Flows.sequence(steps)));
    }

    /** A question could then overtake the probe's last message. */
    private boolean endsUnanswered(List<Flow> stage) {
        return stage.stream()
                .filter(it -> it instanceof Flow.Event event && view.sees(event.track()))
                .reduce((earlier, later) -> later)
                .filter(last -> sent(List.of(last)).anyMatch(it -> it.track() instanceof Circuit && isBound(it)))
                .isPresent();
    }

    private boolean isAsked(List<Flow> stage) {
        return stage.get(0) instanceof Flow.Question question
                && view.ask(question).isPresent();
    }

    private List<Reflex> asides(List<Flow> stage) {
        return Flows.all(Flow.Aside.class, stage).stream()
                .filter(it -> view.sees(it.terminal()))
                .map(it -> new Reflex(view.port(it.terminal()), it.pattern(), List.of(), it.effect(), it.notes()))
                .toList();
    }

    private List<Step> stage(List<Flow> stage) {
        if (stage.get(0) instanceof Flow.Question question) {
            return view.ask(question).stream().toList();
        }
        List<List<Step>> tracks = new ArrayList<>();
        Flows.tracks(guarded(stage)).forEach((track, events) -> {
            if (view.sees(track)) {
                tracks.add(new ArrayList<>(trackSteps.of(events)));
            }
        });
        List<Expiry> timers = Flows.all(Arrow.class, stage).stream()
                .flatMap(it -> it.timer().stream())
                .filter(it -> view.tests(it.network()))
                .distinct()
                .toList();
        List<Step> steps = takeOpeningStimulus(tracks);
        timers.forEach(it -> steps.add(it.start()));
        tracks.removeIf(List::isEmpty);
        if (tracks.size() == 1) {
            steps.addAll(tracks.get(0));
        } else if (!tracks.isEmpty()) {
            steps.add(new Step.Together(tracks.stream().map(Flows::sequence).toList()));
        }
        return timers.stream()
                .map(Expiry::latest)
                .reduce(Span::atLeast)
                .map(patience -> List.of(Steps.within(patience, Flows.sequence(steps))))
                .orElse(steps);
    }

    /** The stimulus goes before all tracks, so that nothing which came earlier can pass for its effect. */
    private static List<Step> takeOpeningStimulus(List<List<Step>> tracks) {
        for (List<Step> track : tracks) {
            int first =
                    (int) track.stream().takeWhile(Step.Let.class::isInstance).count();
            if (first < track.size() && track.get(first) instanceof Step.Stimulus) {
                List<Step> opening = new ArrayList<>(track.subList(0, first + 1));
                track.subList(0, first + 1).clear();
                return opening;
            }
        }
        return new ArrayList<>();
    }

    /** Tracks run side by side, so an effect is tied to a cause in mid-stage by a variable that the cause sets. */
    private List<Flow> guarded(List<Flow> stage) {
        List<Flow> guarded = new ArrayList<>();
        Optional<Check> guard = Optional.empty();
        boolean opened = false;
        for (List<Flow> stretch : Flows.split(stage, Flow.Joint.SO)) {
            Optional<Check> before = guard;
            List<Flow> flows = Flows.mapped(
                    stretch,
                    it -> before.isPresent() && isBound(it) && !view.sends(it) ? it.demanding(before.get()) : it);
            Optional<Arrow> cause = sent(stretch).filter(Derivation::isBound).findFirst();
            if (cause.isPresent() && (opened || !opensItsTrack(cause.get(), stage))) {
                Expr.Variable done = Expr.variable("cause " + ++causes);
                flows = Flows.mapped(flows, it -> isBound(it) && view.sends(it) ? it.noting(done, 1) : it);
                String meaning = "it follows the probe's "
                        + cause.get().template().type().title();
                guard = Optional.of(Check.routine(Check.provided(done.isSet(), meaning)));
            }
            opened |= cause.isPresent();
            guarded.addAll(flows);
        }
        return guarded;
    }

    private static boolean opensItsTrack(Arrow arrow, List<Flow> stage) {
        return Flows.tracks(stage).getOrDefault(arrow.track(), List.of()).indexOf(arrow) == 0;
    }

    private static boolean isBound(Arrow arrow) {
        return arrow.kind() != Arrow.Kind.LOOSE;
    }

    private Stream<Arrow> sent(List<Flow> flows) {
        return flows.stream().flatMap(flow -> {
            if (flow instanceof Flow.Cases cases) {
                return sent(cases.branches().get(played < cases.branches().size() ? played : 0));
            }
            Flow plain = flow instanceof Flow.Option option ? option.arrow().loose() : flow;
            return plain instanceof Arrow arrow && view.sees(arrow.track()) && view.sends(arrow)
                    ? Stream.of(arrow)
                    : Stream.empty();
        });
    }
}
