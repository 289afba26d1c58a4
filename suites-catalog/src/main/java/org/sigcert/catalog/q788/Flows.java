package org.sigcert.catalog.q788;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Step;

/** Ways of taking a chart's flow apart. */
final class Flows {
    private Flows() {}

    /** Everything of one kind, in whatever case it stands. */
    static <T extends Flow> List<T> all(Class<T> kind, List<Flow> flows) {
        List<T> found = new ArrayList<>();
        for (Flow flow : flows) {
            if (kind.isInstance(flow)) {
                found.add(kind.cast(flow));
            }
            if (flow instanceof Flow.Cases cases) {
                joined(cases.branches(), cases.tolerated()).forEach(it -> found.addAll(all(kind, it)));
            }
        }
        return found;
    }

    /** The events of each track, with the tracks in the order of their first events. */
    static Map<Track, List<Flow>> tracks(List<Flow> flows) {
        Map<Track, List<Flow>> tracks = new LinkedHashMap<>();
        for (Flow flow : flows) {
            if (flow instanceof Flow.Event event) {
                tracks.computeIfAbsent(event.track(), it -> new ArrayList<>()).add(event);
            }
        }
        return tracks;
    }

    static List<List<Flow>> stages(List<Flow> flows) {
        List<Flow> cut = flows.stream()
                .flatMap(it ->
                        it instanceof Flow.Question ? Stream.of(Flow.Joint.THEN, it, Flow.Joint.THEN) : Stream.of(it))
                .toList();
        return split(cut, Flow.Joint.THEN);
    }

    /** The stretches between the marks, but for empty ones. */
    static List<List<Flow>> split(List<Flow> flows, Flow.Joint mark) {
        List<List<Flow>> stretches = new ArrayList<>(List.of(new ArrayList<>()));
        for (Flow flow : flows) {
            if (flow == mark) {
                stretches.add(new ArrayList<>());
            } else {
                last(stretches).add(flow);
            }
        }
        stretches.removeIf(List::isEmpty);
        return stretches;
    }

    /** Changes every arrow that is not optional. */
    static List<Flow> mapped(List<Flow> flows, UnaryOperator<Arrow> change) {
        return flows.stream().map(it -> mapped(it, change)).toList();
    }

    private static Flow mapped(Flow flow, UnaryOperator<Arrow> change) {
        if (flow instanceof Flow.Cases cases) {
            return new Flow.Cases(
                    cases.branches().stream().map(it -> mapped(it, change)).toList(),
                    cases.tolerated().stream().map(it -> mapped(it, change)).toList(),
                    cases.title());
        }
        return flow instanceof Arrow arrow ? change.apply(arrow) : flow;
    }

    static <T> List<T> joined(List<? extends T> first, List<? extends T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return Collections.unmodifiableList(both);
    }

    static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }

    static Step sequence(List<Step> steps) {
        return steps.size() == 1 ? steps.get(0) : new Step.Sequence(steps);
    }
}
