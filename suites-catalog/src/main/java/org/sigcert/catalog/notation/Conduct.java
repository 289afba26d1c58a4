package org.sigcert.catalog.notation;

import java.util.List;
import java.util.Optional;

/**
 * What holds for every run of a suite.
 *
 * @param common the outermost rules, in force in every phase and between runs
 * @param phases where a phase departs from the common rules and from its usual sanctions
 * @param silence the silence window, which the bench may lengthen
 * @param guard how long a run may last before it is stopped as INCONC
 * @param recovery brings the equipment from any state to idle; nothing in it is judged
 * @param idle the reflexes while no case runs
 */
public record Conduct(
        Rules common,
        List<PhaseRules> phases,
        Span silence,
        Optional<Span> guard,
        Step recovery,
        List<Reflex> idle,
        Lanes lanes) {
    public Conduct {
        phases = List.copyOf(phases);
        idle = List.copyOf(idle);
    }

    public static Conduct of(Span patience, Span silence, Step recovery) {
        return new Conduct(
                Rules.INHERITED.within(patience), List.of(), silence, Optional.empty(), recovery, List.of(), Lanes.ONE);
    }

    public Conduct always(List<Reflex> reflexes) {
        return new Conduct(common.with(reflexes), phases, silence, guard, recovery, idle, lanes);
    }

    public Conduct whileIdle(List<Reflex> reflexes) {
        return new Conduct(common, phases, silence, guard, recovery, Lists.plus(idle, reflexes), lanes);
    }

    public Conduct in(Phase phase, Rules rules) {
        return new Conduct(
                common,
                Lists.plus(phases, List.of(new PhaseRules(phase, rules))),
                silence,
                guard,
                recovery,
                idle,
                lanes);
    }

    public Conduct guardedBy(Span limit) {
        return new Conduct(common, phases, silence, Optional.of(limit), recovery, idle, lanes);
    }

    public Conduct inLanes(Lanes allowed) {
        return new Conduct(common, phases, silence, guard, recovery, idle, allowed);
    }

    /** The complete rules of a phase. */
    public Rules rules(Phase phase) {
        Sanction usual = switch (phase) {
            case PREAMBLE -> Sanction.INCONC;
            case BODY, CHECK -> Sanction.FAIL;
            case POSTAMBLE -> Sanction.NOTE;
            case RECOVERY -> Sanction.IGNORE;
        };
        Rules rules = Rules.of(usual, usual).inside(common);
        for (PhaseRules departure : phases) {
            if (departure.phase() == phase) {
                rules = departure.rules().inside(rules);
            }
        }
        return rules;
    }

    public record PhaseRules(Phase phase, Rules rules) {}
}
