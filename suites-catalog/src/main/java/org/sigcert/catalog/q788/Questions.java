package org.sigcert.catalog.q788;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Errand;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Steps;

/** The checks that no signalling link shows. */
final class Questions {
    private Questions() {}

    static Flow about(Network network, Errand errand) {
        Step step = Steps.confirm(errand);
        return new Flow.Question(step, Map.of(network, step));
    }

    /** @param hub the network through which the parties reach each other */
    static Flow communication(Network hub, Network... parties) {
        Step whole = path(List.of(parties));
        Map<Network, Step> alone = new EnumMap<>(Network.class);
        Stream.of(parties).forEach(it -> alone.put(it, path(List.of(it, hub))));
        alone.put(hub, whole);
        return new Flow.Question(whole, alone);
    }

    /** @param hub the network that has cut the path */
    static Flow noCommunication(Network hub, Network one, Network other) {
        return about(
                hub,
                Errand.of(
                                "check-no-path",
                                "Are the parties in the networks {parties} cut off from each other, in both directions?")
                        .with("parties", letters(List.of(one, other))));
    }

    private static Step path(List<Network> parties) {
        return Steps.confirm(
                Errand.of("check-path", "Does {content} pass properly between the parties in the networks {parties}?")
                        .with("parties", letters(parties))
                        .with("content", Bearer.CONTENT));
    }

    private static Expr letters(List<Network> parties) {
        Expr[] pieces = parties.stream()
                .flatMap(it -> Stream.of(Expr.text(","), it.letter()))
                .skip(1)
                .toArray(Expr[]::new);
        return Expr.joined(pieces).called(parties.stream().map(Network::name).collect(Collectors.joining(",")));
    }
}
