package org.sigcert.catalog.engine;

import java.util.ArrayList;
import java.util.List;
import org.sigcert.catalog.notation.Bindings;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Steps;

/** Finds the expectations that a behaviour tree can reach next. */
final class Lookahead {
    private final Port port;
    private final Bindings bindings;
    private final List<Step.Expect> found = new ArrayList<>();

    /** Looks for what may be the next thing at one port, passing over what is expected at others. */
    Lookahead(Port port, Bindings bindings) {
        this.port = port;
        this.bindings = bindings;
    }

    List<Step.Expect> found() {
        return found;
    }

    /** Whether the step can end without a stimulus, a silence or a message at the port, so that what follows counts. */
    boolean through(Step step) {
        if (step instanceof Step.Expect expect) {
            if (!expect.port().equals(port)) {
                return true;
            }
            found.add(expect);
            return false;
        } else if (step instanceof Step.Sequence sequence) {
            return Loops.all(sequence.steps(), this::through);
        } else if (step instanceof Step.Together together) {
            return count(together.steps()) == together.steps().size();
        } else if (step instanceof Step.Choice choice) {
            boolean byBranch = count(choice.branches()) > 0;
            return choice.fallback().map(it -> through(it.step())).orElse(false) || byBranch;
        } else if (step instanceof Step.Repeat repeat) {
            if (repeat.most() > 0) {
                through(repeat.step());
            }
            return true;
        } else if (step instanceof Step.When when) {
            // A condition on a variable may change before the step is reached, so both of its ways stay open.
            return mentionsVariable(when.condition())
                    ? count(List.of(when.then(), when.otherwise())) > 0
                    : through(bindings.isTrue(when.condition()) ? when.then() : when.otherwise());
        } else if (step instanceof Step.Judged judged) {
            return through(judged.step());
        } else if (step instanceof Step.Named named) {
            return through(named.step());
        }
        return step instanceof Step.Let || step instanceof Step.Mark;
    }

    private int count(List<Step> steps) {
        int passed = 0;
        for (Step step : steps) {
            passed += through(step) ? 1 : 0;
        }
        return passed;
    }

    private static boolean mentionsVariable(Expr expr) {
        return expr instanceof Expr.Variable
                || expr instanceof Expr.IsSet
                || (expr instanceof Expr.Apply apply && Loops.any(apply.operands(), Lookahead::mentionsVariable));
    }

    /** The expectations, on any port, with which a step can open. */
    static List<Step.Expect> openings(Step step, Bindings bindings) {
        List<Step.Expect> openings = new ArrayList<>();
        collectOpenings(step, bindings, openings);
        return openings;
    }

    /** Gives whether the step can be passed over without any message. */
    private static boolean collectOpenings(Step step, Bindings bindings, List<Step.Expect> into) {
        if (step instanceof Step.Expect expect) {
            into.add(expect);
            return false;
        } else if (step instanceof Step.Sequence sequence) {
            return Loops.all(sequence.steps(), it -> collectOpenings(it, bindings, into));
        } else if (step instanceof Step.Together together) {
            boolean passable = true;
            for (Step part : together.steps()) {
                passable &= collectOpenings(part, bindings, into);
            }
            return passable;
        } else if (step instanceof Step.Choice choice) {
            choice.branches().forEach(it -> collectOpenings(it, bindings, into));
            return choice.fallback()
                    .filter(it -> it.step().equals(Steps.NOTHING))
                    .isPresent();
        } else if (step instanceof Step.Repeat repeat) {
            return collectOpenings(repeat.unrolled(), bindings, into);
        } else if (step instanceof Step.When when) {
            return collectOpenings(bindings.isTrue(when.condition()) ? when.then() : when.otherwise(), bindings, into);
        } else if (step instanceof Step.Judged judged) {
            return collectOpenings(judged.step(), bindings, into);
        } else if (step instanceof Step.Named named) {
            return collectOpenings(named.step(), bindings, into);
        }
        return step instanceof Step.Let || step instanceof Step.Mark;
    }
}
