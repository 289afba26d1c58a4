package org.sigcert.catalog.q788;

import static org.sigcert.forms.Condition.yes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sigcert.forms.Condition;
import org.sigcert.forms.Item;

/** One test of the Recommendation: its chart, and what its description repeats the chart for. */
final class Sheet {
    /**
     * One course that the probe's terminals can take through the chart.
     *
     * @param repeated whether it is run for each bearer, casting and description, or just for the first
     */
    record Course(
            String name,
            Function<Scene, Flow> drawing,
            List<Bearer> bearers,
            Condition needs,
            boolean repeated,
            boolean inComb) {
        List<Flow> chart(Scene scene) {
            return drawing.apply(scene).items();
        }
    }

    private final String id;
    private final String aim;
    private final List<Course> courses = new ArrayList<>();
    private final List<Scene> scenes = new ArrayList<>(List.of(Scene.ISUP92));
    private final List<Condition> needs = new ArrayList<>();
    private final List<String> readings = new ArrayList<>();
    private List<Bearer> bearers = Bearer.ALL;
    private List<Casting> castings = Casting.pair(2);
    private boolean interchanged = true;
    private Predicate<Circuit> telling = it -> true;

    private Sheet(String id, String aim) {
        this.id = id;
        this.aim = aim;
    }

    /**
     * Unless the sheet says otherwise, it has two networks and the description for ISUP'92 alone, and is repeated for the
     * three usual bearers and with A and B interchanged.
     *
     * @param aim as it reads after "to show that"
     */
    static Sheet sheet(String id, String aim) {
        return new Sheet(id, aim);
    }

    Sheet needs(Item... capabilities) {
        Stream.of(capabilities).forEach(it -> needs.add(yes(it)));
        return this;
    }

    Sheet bearers(List<Bearer> others) {
        bearers = others;
        return this;
    }

    Sheet castings(List<Casting> others) {
        castings = others;
        return this;
    }

    Sheet notInterchanged() {
        interchanged = false;
        return this;
    }

    /** Adds the Comb description, in which this network uses ISUP'92 and the others use Q.767. */
    Sheet comb(Network isup92) {
        scenes.add(Scene.comb(isup92));
        return this;
    }

    /** Adds a Comb description that holds whichever of the two networks uses Q.767. */
    Sheet comb() {
        return comb(Network.A).comb(Network.B);
    }

    Sheet reading(String text) {
        readings.add(text);
        return this;
    }

    /** Narrows the circuits that a captured call may stand for, where the others carry ordinary calls. */
    Sheet capturedOn(Predicate<Circuit> circuits) {
        telling = circuits;
        return this;
    }

    Sheet chart(Function<Scene, Flow> drawing) {
        return chart("", drawing);
    }

    Sheet chart(String name, Function<Scene, Flow> drawing) {
        courses.add(new Course(name, drawing, bearers, Condition.ALWAYS, true, true));
        return this;
    }

    /** A course that only the description for ISUP'92 has. */
    Sheet chartForIsup92(Item capability, Function<Scene, Flow> drawing) {
        courses.add(new Course("", drawing, bearers, yes(capability), true, false));
        return this;
    }

    /** A case that the networks can take only if the terminals behave otherwise. */
    Sheet or(String name, Function<Scene, Flow> drawing) {
        courses.add(new Course(name, drawing, bearers, Condition.ALWAYS, false, false));
        return this;
    }

    /** Adds the case with CON to the first chart. */
    Sheet orAnsweredAtOnce() {
        Course first = courses.get(0);
        Function<Scene, Flow> atOnce = scene -> first.drawing().apply(new Scene(scene.onlyIsup92(), true));
        courses.add(new Course("answer without alerting", atOnce, first.bearers(), first.needs(), false, false));
        return this;
    }

    String id() {
        return id;
    }

    String aim() {
        return aim;
    }

    List<Course> courses() {
        return courses;
    }

    List<Scene> scenes() {
        return scenes;
    }

    List<String> readings() {
        return readings;
    }

    int networks() {
        return castings.get(0).sites().size();
    }

    Condition needs() {
        return Condition.all(needs.toArray(Condition[]::new));
    }

    boolean showsIn(Circuit circuit) {
        return telling.test(circuit);
    }

    /** In a Comb description, the bench's network A is the one that uses ISUP'92. */
    List<Casting> castings(Scene scene) {
        return scene.onlyIsup92()
                .map(role -> castings.stream()
                        .filter(it -> it.siteOf(role) == Network.A)
                        .toList())
                .orElse(interchanged ? castings : castings.subList(0, 1));
    }
}
