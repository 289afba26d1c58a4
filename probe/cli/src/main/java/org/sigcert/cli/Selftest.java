package org.sigcert.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sigcert.agent.run.Driver;
import org.sigcert.catalog.engine.Action;
import org.sigcert.catalog.engine.Campaign;
import org.sigcert.catalog.engine.Event;
import org.sigcert.catalog.engine.Observation;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.notation.Variant;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.catalog.spoil.Saboteur;
import org.sigcert.catalog.spoil.Spoil;
import org.sigcert.catalog.spoil.Spoils;
import org.sigcert.forms.Answers;
import org.sigcert.links.virtual.VirtualNetwork;
import org.sigcert.simulator.Options;
import org.sigcert.simulator.Simulator;

/** Shows that a case passes the simulator as it is, and none of the ways of spoiling what the simulator does. */
final class Selftest {
    /** @param problems empty if the case is sound */
    record Report(String caseId, int spoiltRuns, List<String> problems) {}

    private final Suite suite;
    private final Simulator simulator;
    private final Map<String, Plan> plansByMode = new LinkedHashMap<>();

    Selftest(Suite suite, Simulator simulator) {
        this.suite = suite;
        this.simulator = simulator;
        simulator.modes().forEach(mode -> plansByMode.put(mode, bench(mode).plan(suite)));
    }

    /**
     * Tries every variant in every mode of the simulator that selects it. A case with repetitions would have the same
     * checks spoilt dozens of times over, so there each expectation is spoilt in the first run that meets it.
     */
    Report of(TestCase testCase) {
        List<String> problems = new ArrayList<>();
        int spoiltRuns = 0;
        boolean repeated = testCase.variants().stream().anyMatch(Variant::repetition);
        Set<Pattern> met = new HashSet<>();
        for (Variant variant : testCase.variants()) {
            int before = spoiltRuns;
            boolean selected = false;
            for (Map.Entry<String, Plan> mode : plansByMode.entrySet()) {
                if (variant.selection().holds(mode.getValue().answers())) {
                    String where = (variant.name() + " in mode " + mode.getKey()).strip() + ": ";
                    selected = true;
                    spoiltRuns += spoil(
                            alone(mode.getValue(), testCase, variant),
                            mode.getKey(),
                            repeated ? met : new HashSet<>(),
                            it -> problems.add(where + it));
                }
            }
            if ((variant.repetition() ? !selected : spoiltRuns == before) && problems.isEmpty()) {
                problems.add((variant.name() + " was never spoilt: no mode of the simulator selects it").strip());
            }
        }
        return new Report(testCase.id(), spoiltRuns, problems);
    }

    /** @param met the expectations that need no more spoiling, to which this run's are added */
    private int spoil(Plan plan, String mode, Set<Pattern> met, Consumer<String> problems) {
        List<Observation> observations = new ArrayList<>();
        Campaign campaign = new Campaign(plan);
        CaseResult honest = run(plan, mode, event -> {
            List<Action> actions = campaign.on(event);
            actions.stream()
                    .filter(Action.Observed.class::isInstance)
                    .forEach(it -> observations.add(((Action.Observed) it).observation()));
            return actions;
        });
        if (honest.verdict() != Verdict.PASS) {
            problems.accept("the unspoilt run gives " + honest.verdict() + ". " + honest.reason());
            return 0;
        }
        boolean newStart =
                isFirstInItsStartState(plan.suite().cases().get(0).variants().get(0), plan.answers());
        List<Spoil> spoils = Spoils.of(observations, met, newStart);
        if (spoils.isEmpty() && !newStart) {
            spoils = Spoils.of(observations, met, true);
        }
        for (Spoil spoil : spoils) {
            Saboteur saboteur = new Saboteur(new Campaign(plan), spoil);
            CaseResult spoilt = run(plan, mode, saboteur);
            if (!saboteur.struck()) {
                problems.accept("the run never got to where " + spoil.description());
            } else if (spoilt.verdict() != Verdict.FAIL && spoilt.verdict() != Verdict.INCONC) {
                problems.accept(spoilt.verdict() + " although " + spoil.description() + ". " + spoilt.reason());
            }
        }
        return spoils.size();
    }

    /** Cases share their start states, so the first that a mode selects has its preamble spoilt for all. */
    @SuppressWarnings("ReferenceEquality") // Shared states are the same object, and comparing trees would be slow.
    private boolean isFirstInItsStartState(Variant variant, Answers answers) {
        return suite.cases().stream()
                .flatMap(it -> it.variants().stream())
                .filter(it -> it.start() == variant.start() && it.selection().holds(answers))
                .findFirst()
                .map(it -> it == variant)
                .orElse(true);
    }

    private CaseResult run(Plan plan, String mode, Function<Event, List<Action>> engine) {
        return bench(mode).run(plan, engine, Driver.FrameLog.NONE).cases().get(0);
    }

    private VirtualBench bench(String mode) {
        return new VirtualBench(simulator, Options.defaults(simulator).withMode(mode), new VirtualNetwork());
    }

    private Plan alone(Plan plan, TestCase testCase, Variant variant) {
        TestCase one =
                new TestCase(testCase.id(), testCase.group(), testCase.labDefined(), List.of(), List.of(variant));
        return new Plan(suite.withCases(List.of(one)), plan.answers(), List.of(), plan.minimumSilence(), true);
    }
}
