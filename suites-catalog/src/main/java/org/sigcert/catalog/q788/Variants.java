package org.sigcert.catalog.q788;

import static org.sigcert.catalog.q788.Capabilities.PC_ISUP92;
import static org.sigcert.catalog.q788.Capabilities.PC_Q767;
import static org.sigcert.catalog.q788.Capabilities.PC_WITHDRAWAL;
import static org.sigcert.forms.Condition.yes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.notation.Variant;
import org.sigcert.forms.Condition;

/** Makes a test case of a sheet: a variant for each arrangement, description, course, casting and bearer. */
final class Variants {
    private final Sheet sheet;
    private final List<Variant> uniToUni = new ArrayList<>();
    private final List<Variant> oneNetwork = new ArrayList<>();

    /** A chart as one view runs it. */
    private record Derived(Step arrangement, Step body, Step check, Condition needs) {
        Derived recast(Casting casting) {
            return new Derived(arrangement, Recast.of(body, casting), Recast.of(check, casting), needs);
        }
    }

    private Variants(Sheet sheet) {
        this.sheet = sheet;
    }

    static TestCase of(Sheet sheet, String group) {
        Variants variants = new Variants(sheet);
        sheet.courses().forEach(variants::add);
        return new TestCase(
                sheet.id(), group, false, sheet.readings(), Flows.joined(variants.uniToUni, variants.oneNetwork));
    }

    private void add(Sheet.Course course) {
        List<Flow> isup92 = course.chart(Scene.ISUP92);
        for (Scene scene : course.inComb() ? sheet.scenes() : List.of(Scene.ISUP92)) {
            List<Flow> chart = scene.isComb() ? course.chart(scene) : isup92;
            addUniToUni(course, scene, chart);
            for (Network role : Network.first(sheet.networks())) {
                // Facing Q.767 is worth a run only where the probe then behaves or judges otherwise.
                if (!scene.isComb() || !scene.hasIsup92(role) || differs(role, chart, isup92)) {
                    addOneNetwork(course, scene, chart, role);
                }
            }
        }
    }

    private static boolean differs(Network role, List<Flow> chart, List<Flow> other) {
        View view = new View.OneNetwork(role);
        Predicate<Flow> seen = it -> it instanceof Flow.Event event && view.sees(event.track());
        return !chart.stream()
                .filter(seen)
                .toList()
                .equals(other.stream().filter(seen).toList());
    }

    private void addUniToUni(Sheet.Course course, Scene scene, List<Flow> chart) {
        Derived drawn = derive(new View.UniToUni(), 0, scene, chart);
        Condition selection =
                selection(Parameters.UNI_TO_UNI, yes(scene.isComb() ? PC_Q767 : PC_ISUP92), course, drawn);
        for (Casting casting : firstUnless(course.repeated(), sheet.castings(scene))) {
            Derived derived = drawn.recast(casting);
            for (Bearer bearer : firstUnless(course.repeated(), course.bearers())) {
                String name = name(
                        "UNI to UNI",
                        scene.isComb() ? "Comb" : "ISUP'92",
                        bearer.name(),
                        course.name(),
                        casting.words());
                uniToUni.add(variant(name, selection, casting, bearer, derived));
            }
        }
    }

    private void addOneNetwork(Sheet.Course course, Scene scene, List<Flow> chart, Network role) {
        View view = new View.OneNetwork(role);
        Casting casting = Casting.asDrawn(sheet.networks()).swapping(Network.A, role);
        String description =
                !scene.isComb() ? "ISUP'92" : scene.hasIsup92(role) ? "Comb facing Q.767" : "Comb using Q.767";
        for (int played : scene.isComb() ? List.of(0) : Derivation.casesToPlay(view, chart)) {
            Derived derived = derive(view, played, scene, chart);
            Condition selection = selection(
                    Parameters.ONE_NETWORK, yes(scene.hasIsup92(role) ? PC_ISUP92 : PC_Q767), course, derived);
            String taken = played == 0 ? "" : "the probe takes case " + (char) ('a' + played);
            for (Bearer bearer : firstUnless(course.repeated() && played == 0, course.bearers())) {
                String name = name("one network as " + role, description, bearer.name(), course.name(), taken);
                oneNetwork.add(variant(name, selection, casting, bearer, derived));
            }
        }
    }

    private Derived derive(View view, int played, Scene scene, List<Flow> chart) {
        List<Step> arrangement = new ArrayList<>();
        boolean withdrawal = false;
        for (Network network : Network.first(sheet.networks())) {
            if (view.tests(network)) {
                List<Setting> settings = settings(network, scene, chart);
                withdrawal |= settings.stream().anyMatch(Setting::withdrawsAService);
                arrangement.add(Setting.arrange(network, settings));
            }
        }
        Derivation derivation = new Derivation(view, played);
        return new Derived(
                Flows.sequence(arrangement),
                derivation.body(chart),
                derivation.allReleased(chart),
                withdrawal ? yes(PC_WITHDRAWAL) : Condition.ALWAYS);
    }

    private static List<Setting> settings(Network network, Scene scene, List<Flow> chart) {
        Stream<Setting> drawn = Flows.all(Flow.Arranged.class, chart).stream()
                .filter(it -> it.network() == network)
                .map(Flow.Arranged::setting);
        return Stream.concat(scene.hasIsup92(network) ? Stream.empty() : Stream.of(Setting.Q767), drawn)
                .distinct()
                .toList();
    }

    private Condition selection(Condition arrangement, Condition version, Sheet.Course course, Derived derived) {
        return Condition.all(Stream.of(
                        arrangement,
                        sheet.needs(),
                        Parameters.hasNetworks(sheet.networks()),
                        version,
                        course.needs(),
                        derived.needs())
                .filter(it -> !it.equals(Condition.ALWAYS))
                .toArray(Condition[]::new));
    }

    private Variant variant(String name, Condition selection, Casting casting, Bearer bearer, Derived derived) {
        State start = State.named("idle networks, to show that " + sheet.aim())
                .reachedBy(casting.binding(), bearer.binding(), derived.arrangement());
        State end = State.named("a state with all resources released").checkedBy(derived.check());
        return new Variant(name, selection, start, derived.body(), end, !uniToUni.isEmpty());
    }

    private static <T> List<T> firstUnless(boolean all, List<T> list) {
        return all ? list : list.subList(0, 1);
    }

    private static String name(String... parts) {
        return Stream.of(parts).filter(it -> !it.isEmpty()).collect(Collectors.joining(", "));
    }
}
