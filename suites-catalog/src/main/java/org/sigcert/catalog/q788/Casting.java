package org.sigcert.catalog.q788;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Steps;

/**
 * Which network of the bench plays each network of a chart.
 *
 * @param sites in the order of the chart's networks
 */
record Casting(List<Network> sites) {
    private static final Map<Casting, Step> BINDINGS = new ConcurrentHashMap<>();

    static Casting asDrawn(int networks) {
        return new Casting(Network.first(networks));
    }

    /** The drawn casting, and that with A and B interchanged. */
    static List<Casting> pair(int networks) {
        return List.of(asDrawn(networks), asDrawn(networks).swapping(Network.A, Network.B));
    }

    /** Each network in the role of B, and for each of those, the others moved round through their roles. */
    static List<Casting> allRound(int networks) {
        List<Casting> castings = new ArrayList<>();
        for (Network served : Stream.concat(Stream.of(Network.B), Network.first(networks).stream())
                .distinct()
                .toList()) {
            List<Network> others = new ArrayList<>(Network.first(networks));
            others.remove(served);
            for (int turn = 0; turn < others.size(); turn++) {
                List<Network> sites = new ArrayList<>(others);
                Collections.rotate(sites, turn);
                sites.add(Network.B.place(), served);
                castings.add(new Casting(List.copyOf(sites)));
            }
        }
        return castings;
    }

    Network siteOf(Network role) {
        return sites.get(role.place());
    }

    Casting swapping(Network one, Network other) {
        List<Network> swapped = new ArrayList<>(sites);
        Collections.swap(swapped, one.place(), other.place());
        return new Casting(List.copyOf(swapped));
    }

    /** Empty for the drawn casting. */
    String words() {
        if (equals(asDrawn(sites.size()))) {
            return "";
        }
        return sites.size() == 2
                ? "A and B interchanged"
                : letters(sites) + " in the roles " + letters(Network.first(sites.size()));
    }

    /** Gives each role's variables the answers about the network that plays it. */
    Step binding() {
        return BINDINGS.computeIfAbsent(this, Casting::bind);
    }

    private Step bind() {
        List<Step> steps = new ArrayList<>();
        for (Network role : Network.first(sites.size())) {
            Network site = siteOf(role);
            steps.add(Steps.let(role.letter(), Expr.text(site.name())));
            steps.add(Steps.let(role.pointCode(), Expr.answer(Parameters.pointCode(site))));
            steps.add(Steps.let(role.country(), Expr.answer(Parameters.country(site))));
        }
        return new Step.Sequence(steps);
    }

    private static String letters(List<Network> networks) {
        return networks.stream().map(Network::name).collect(Collectors.joining("/"));
    }
}
