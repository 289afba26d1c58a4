package org.sigcert.catalog.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import org.sigcert.catalog.notation.Step;

/** One line of behaviour: the steps that it still has to take, and the strands that it is waiting for. */
final class Strand {
    record Task(Step step, Scope scope) {}

    private final Deque<Task> tasks = new ArrayDeque<>();
    private final List<Strand> children = new ArrayList<>();
    private Scope latest;

    /** When the top step began to wait. */
    long since;

    /** When the top step's silence window opened, once the links and the upper tester had done their part. */
    OptionalLong windowFrom = OptionalLong.empty();

    /** What the choices just made would also have accepted. */
    final List<Step.Expect> passedOver = new ArrayList<>();

    Strand(List<Task> initial, long now) {
        tasks.addAll(initial);
        latest = initial.get(0).scope();
        since = now;
    }

    boolean isDone() {
        return tasks.isEmpty() && children.isEmpty();
    }

    Task top() {
        return tasks.element();
    }

    Scope scope() {
        return tasks.isEmpty() || !children.isEmpty() ? latest : top().scope();
    }

    /** Puts other steps, or none, in the top step's place. */
    void replaceTop(List<Step> steps, Scope scope, long now) {
        latest = tasks.pop().scope();
        for (int i = steps.size() - 1; i >= 0; i--) {
            tasks.push(new Task(steps.get(i), scope));
        }
        since = now;
        windowFrom = OptionalLong.empty();
    }

    void pop(long now) {
        replaceTop(List.of(), latest, now);
    }

    /** Takes every step that needs no waiting, and gives the strands that then stand at one that does. */
    List<Strand> unfold(Ledger ledger) {
        while (true) {
            if (!children.isEmpty()) {
                List<Strand> waiting = new ArrayList<>();
                children.forEach(child -> waiting.addAll(child.unfold(ledger)));
                if (!waiting.isEmpty()) {
                    return waiting;
                }
                children.clear();
                since = ledger.now();
            }
            if (tasks.isEmpty()) {
                return List.of();
            }
            if (!unfoldTop(ledger)) {
                return List.of(this);
            }
        }
    }

    private boolean unfoldTop(Ledger ledger) {
        Step step = top().step();
        Scope scope = top().scope();
        long now = ledger.now();
        if (step instanceof Step.Sequence sequence) {
            replaceTop(sequence.steps(), scope, now);
        } else if (step instanceof Step.Named named) {
            replaceTop(List.of(named.step()), scope, now);
        } else if (step instanceof Step.Judged judged) {
            replaceTop(List.of(judged.step()), scope.with(judged.rules()), now);
        } else if (step instanceof Step.Repeat repeat) {
            replaceTop(List.of(repeat.unrolled()), scope, now);
        } else if (step instanceof Step.When when) {
            replaceTop(
                    List.of(ledger.bindings().isTrue(when.condition()) ? when.then() : when.otherwise()), scope, now);
        } else if (step instanceof Step.Together together) {
            pop(now);
            together.steps().forEach(it -> children.add(new Strand(List.of(new Task(it, scope)), now)));
        } else if (step instanceof Step.Let let) {
            ledger.bind(ledger.bindings().with(let.variable(), ledger.bindings().value(let.value())));
            pop(now);
        } else if (step instanceof Step.Mark mark) {
            ledger.mark(mark.name());
            pop(now);
        } else {
            return false;
        }
        return true;
    }

    /** Gives whether the lookahead gets past everything that this strand has left. */
    boolean lookThrough(Lookahead lookahead) {
        boolean passed = true;
        for (Strand child : children) {
            passed &= child.lookThrough(lookahead);
        }
        for (Iterator<Task> next = tasks.iterator(); passed && next.hasNext(); ) {
            passed = lookahead.through(next.next().step());
        }
        return passed;
    }
}
