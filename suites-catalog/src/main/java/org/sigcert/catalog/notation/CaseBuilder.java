package org.sigcert.catalog.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sigcert.forms.Condition;

/** Writes a case from its start state to its final state, a line a step. */
public final class CaseBuilder {
    private final String id;
    private final List<Step> body = new ArrayList<>();
    private final List<String> readings = new ArrayList<>();
    private final List<Condition> selection = new ArrayList<>();
    private String variant = "";
    private boolean labDefined;
    private Optional<Rule> rule = Optional.empty();
    private @Nullable State start;

    CaseBuilder(String id) {
        this.id = id;
    }

    public CaseBuilder variant(String name) {
        variant = name;
        return this;
    }

    public CaseBuilder labDefined() {
        labDefined = true;
        return this;
    }

    /** Makes the case lab-defined, and says what it tests. */
    public CaseBuilder testing(Rule tested) {
        rule = Optional.of(tested);
        return labDefined();
    }

    /** Adds to the conditions that must all hold. */
    public CaseBuilder selectedIf(Condition condition) {
        selection.add(condition);
        return this;
    }

    public CaseBuilder reading(String text) {
        readings.add(text);
        return this;
    }

    public CaseBuilder in(State state) {
        start = state;
        return this;
    }

    public CaseBuilder send(Port port, Template template) {
        return then(Steps.send(port, template));
    }

    public CaseBuilder expect(Port port, Awaited awaited) {
        return then(Steps.expect(port, awaited));
    }

    public CaseBuilder silence(Port... ports) {
        return then(Steps.silence(ports));
    }

    public CaseBuilder then(Step... steps) {
        body.addAll(List.of(steps));
        return this;
    }

    public TestCase endsIn(State end) {
        if (start == null || body.isEmpty()) {
            throw new IllegalStateException(id + " needs a start state and a body");
        }
        Condition condition = switch (selection.size()) {
            case 0 -> Condition.ALWAYS;
            case 1 -> selection.get(0);
            default -> Condition.all(selection.toArray(Condition[]::new));
        };
        return new TestCase(
                id,
                "",
                labDefined,
                readings,
                List.of(new Variant(variant, condition, start, new Step.Sequence(body), end)),
                rule);
    }
}
