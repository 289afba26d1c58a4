package org.sigcert.catalog.q788;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Rules;
import org.sigcert.catalog.notation.Step;

/** Moves a behaviour to the UNIs of other networks. Its messages stay the same, since they name networks by role. */
record Recast(Map<Port, Port> ports) {
    static Step of(Step step, Casting casting) {
        Map<Port, Port> ports = new HashMap<>();
        for (Network role : Network.first(casting.sites().size())) {
            if (casting.siteOf(role) != role) {
                ports.put(Wiring.uni(role, false), Wiring.uni(casting.siteOf(role), false));
                ports.put(Wiring.uni(role, true), Wiring.uni(casting.siteOf(role), true));
            }
        }
        return ports.isEmpty() ? step : new Recast(ports).of(step);
    }

    private Step of(Step step) {
        if (step instanceof Step.Send send) {
            return new Step.Send(of(send.port()), send.template());
        } else if (step instanceof Step.Expect expect && ports.containsKey(expect.port())) {
            return new Step.Expect(of(expect.port()), expect.awaited(), expect.window());
        } else if (step instanceof Step.Sequence sequence) {
            return new Step.Sequence(of(sequence.steps()));
        } else if (step instanceof Step.Together together) {
            return new Step.Together(of(together.steps()));
        } else if (step instanceof Step.Choice choice) {
            return new Step.Choice(of(choice.branches()), choice.fallback());
        } else if (step instanceof Step.Named named) {
            return new Step.Named(named.title(), of(named.step()));
        } else if (step instanceof Step.Judged judged) {
            return new Step.Judged(of(judged.rules()), of(judged.step()));
        }
        return step;
    }

    private List<Step> of(List<Step> steps) {
        return steps.stream().map(this::of).toList();
    }

    private Rules of(Rules rules) {
        List<Reflex> reflexes = rules.reflexes().stream()
                .map(it -> new Reflex(of(it.port()), it.pattern(), it.replies(), it.effect(), it.notes()))
                .toList();
        return new Rules(rules.patience(), rules.missing(), rules.unexpected(), rules.exceptions(), reflexes);
    }

    private Port of(Port port) {
        return ports.getOrDefault(port, port);
    }
}
