package org.sigcert.catalog.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Phase;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Sanction;
import org.sigcert.catalog.notation.Signal;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.operator.Reply;
import org.sigcert.catalog.plan.Plan;

/**
 * Walks a behaviour tree until it is done or has an objection.
 *
 * <p>Each port has a queue. The message at its head may wait only while the tree can reach a step that wants it without
 * passing a stimulus or a silence. Any other is background traffic or unexpected at once, so that nothing which came
 * before a stimulus can pass for its effect.
 */
final class Interpreter {
    /** An arrival is judged by the rules that were in force when it came. */
    private record Queued(Arrival arrival, Scope scope) {}

    private final Map<Port, Deque<Queued>> queues = new LinkedHashMap<>();
    private final Strand root;
    private final Ledger ledger;
    private final Errands errands;
    private final Outbox outbox;
    private final Deadlines deadlines;
    private List<Strand> waiting = List.of();
    private Optional<Objection> objection = Optional.empty();

    Interpreter(List<Strand.Task> tasks, Plan plan, Ledger ledger, Outbox outbox) {
        this.root = new Strand(tasks, ledger.now());
        this.ledger = ledger;
        this.outbox = outbox;
        this.errands = new Errands(outbox);
        this.deadlines = new Deadlines(plan, ledger, errands);
    }

    Optional<Objection> objection() {
        return objection;
    }

    Phase phase() {
        return root.scope().phase();
    }

    boolean isDone() {
        return root.isDone() && !errands.isOpen() && ledger.undelivered().isEmpty();
    }

    /** Whether it has nothing to do but let a silence or a timer of the equipment run. */
    boolean isLettingTimePass() {
        return !errands.isOpen() && Loops.any(waiting, deadlines::isInWindow);
    }

    boolean hasOpenPrompt() {
        return errands.isOpen();
    }

    boolean wants(Port port, Arrival arrival) {
        return wants(root, port, arrival);
    }

    void enqueue(Port port, Arrival arrival) {
        Scope scope = Loops.first(waiting, it -> ports(it.top().step()).contains(port))
                .orElse(root)
                .scope();
        if (arrival instanceof Arrival.OfMessage message) {
            ledger.arrived(port, message, scope.phase());
        }
        queues.computeIfAbsent(port, it -> new ArrayDeque<>()).add(new Queued(arrival, scope));
    }

    void replied(int prompt, Reply reply) {
        errands.replied(prompt, reply, ledger.now()).ifPresent(this::object);
    }

    void abandon() {
        errands.withdraw(ledger.now());
    }

    /** Does all that can be done without waiting. */
    void advance() {
        boolean moved = true;
        while (moved && objection.isEmpty()) {
            waiting = root.unfold(ledger);
            moved = Loops.any(waiting, this::accept)
                    || Loops.any(queues.keySet(), this::sift)
                    || Loops.any(waiting, this::stimulate);
        }
        waiting.forEach(deadlines::openWindow);
    }

    OptionalLong deadline() {
        OptionalLong earliest = Deadlines.earlier(
                errands.deadline(), root.isDone() ? deadlines.ofDelivery(root) : OptionalLong.empty());
        for (Strand strand : waiting) {
            earliest = Deadlines.earlier(earliest, deadlines.of(strand));
        }
        return earliest;
    }

    /** Acts on every time limit that has run out. */
    void expire() {
        while (objection.isEmpty() && isDue(deadline())) {
            if (isDue(errands.deadline())) {
                errands.withdraw(ledger.now()).ifPresent(this::object);
            } else {
                waiting.stream()
                        .filter(it -> isDue(deadlines.of(it)))
                        .min(Comparator.comparingLong(it -> deadlines.of(it).orElseThrow()))
                        .ifPresentOrElse(this::expire, this::giveUpOnDelivery);
            }
            advance();
        }
    }

    private boolean isDue(OptionalLong deadline) {
        return deadline.isPresent() && deadline.getAsLong() <= ledger.now();
    }

    private void expire(Strand strand) {
        Step step = strand.top().step();
        Scope scope = strand.top().scope();
        if (strand.windowFrom.isPresent() && step instanceof Step.Silence silence) {
            silence.ports().forEach(port -> ledger.wasSilent(port, strand.windowFrom.getAsLong()));
            strand.pop(ledger.now());
        } else if (strand.windowFrom.isPresent() && step instanceof Step.Choice choice) {
            fallBack(strand, choice);
        } else if (ledger.undelivered().isPresent()) {
            giveUpOnDelivery();
        } else {
            object(new Objection(
                    scope.missing(), Objection.Ground.ABSENCE, scope.phase(), deadlines.complaint(strand)));
            strand.pop(ledger.now());
        }
    }

    private void giveUpOnDelivery() {
        Map.Entry<Port, Scope> stuck = ledger.undelivered().orElseThrow();
        Scope scope = stuck.getValue();
        String reason = "the link did not confirm that the message from "
                + stuck.getKey().name() + " was delivered";
        ledger.settle(stuck.getKey());
        object(new Objection(scope.blameless(), Objection.Ground.CIRCUMSTANCE, scope.phase(), reason));
    }

    private boolean accept(Strand strand) {
        Step step = strand.top().step();
        if (step instanceof Step.Expect expect) {
            return accept(strand, expect);
        }
        return step instanceof Step.Choice choice && choose(strand, choice);
    }

    private boolean accept(Strand strand, Step.Expect expect) {
        Matcher matcher = new Matcher(ledger.bindings(), Matcher.Unset.IS_A_BUG);
        Optional<Arrival> head = head(expect.port());
        if (head.isEmpty() || !matcher.matches(expect.awaited(), head.get())) {
            return false;
        }
        Scope scope = strand.top().scope();
        take(expect.port());
        if (head.get() instanceof Arrival.OfMessage message) {
            observe(strand, expect, message);
            ledger.accepted(expect.port(), message, scope.phase());
        }
        deadlines.checkWindow(expect, head.get(), scope).ifPresent(this::object);
        ledger.bind(matcher.bindings());
        errands.equipmentActed();
        strand.passedOver.clear();
        strand.pop(ledger.now());
        return true;
    }

    private void observe(Strand strand, Step.Expect expect, Arrival.OfMessage message) {
        Scope scope = strand.top().scope();
        if (!scope.missing().judges()) {
            return;
        }
        List<Step.Expect> others = new ArrayList<>(strand.passedOver);
        others.addAll(upcoming(root, expect.port()));
        List<Pattern> alternatives = new ArrayList<>();
        for (Step.Expect other : others) {
            if (other.port().equals(expect.port())
                    && other.awaited() instanceof Pattern pattern
                    && !pattern.equals(expect.awaited())) {
                alternatives.add(pattern);
            }
        }
        ledger.observe(new Observation.Accepted(
                message.inbound(),
                message.at(),
                scope.phase(),
                expect.port(),
                message.octets(),
                (Pattern) expect.awaited(),
                alternatives,
                ledger.bindings(),
                !scope.optional()));
    }

    private boolean choose(Strand strand, Step.Choice choice) {
        Scope scope = strand.top().scope();
        for (Step branch : choice.branches()) {
            if (Loops.any(Lookahead.openings(branch, ledger.bindings()), this::isAtHead)) {
                ports(choice).forEach(port -> strand.passedOver.addAll(upcoming(strand, port)));
                strand.replaceTop(
                        List.of(branch), choice.fallback().isPresent() ? scope.asOptional() : scope, ledger.now());
                return true;
            }
        }
        // Messages keep their order within a port, so a later step's message shows that the optional one is not coming.
        Set<Port> ports = ports(choice);
        if (choice.fallback().isPresent() && !ports.isEmpty() && Loops.all(ports, it -> wantsHead(strand, it))) {
            fallBack(strand, choice);
            return true;
        }
        return false;
    }

    private void fallBack(Strand strand, Step.Choice choice) {
        strand.replaceTop(
                List.of(choice.fallback().orElseThrow().step()), strand.top().scope(), ledger.now());
    }

    private boolean isAtHead(Step.Expect expect) {
        Optional<Arrival> head = head(expect.port());
        return head.isPresent()
                && new Matcher(ledger.bindings(), Matcher.Unset.IS_A_BUG).matches(expect.awaited(), head.get());
    }

    private boolean wantsHead(Strand strand, Port port) {
        Optional<Arrival> head = head(port);
        return head.isPresent() && wants(strand, port, head.get());
    }

    private boolean wants(Strand strand, Port port, Arrival arrival) {
        for (Step.Expect expect : upcoming(strand, port)) {
            if (new Matcher(ledger.bindings(), Matcher.Unset.MAY_YET_MATCH).matches(expect.awaited(), arrival)) {
                return true;
            }
        }
        return false;
    }

    private List<Step.Expect> upcoming(Strand strand, Port port) {
        Lookahead lookahead = new Lookahead(port, ledger.bindings());
        strand.lookThrough(lookahead);
        return lookahead.found();
    }

    /** Deals with the head of a queue if no step will want it. */
    private boolean sift(Port port) {
        if (head(port).isEmpty() || wantsHead(root, port)) {
            return false;
        }
        Queued queued = take(port);
        Scope scope = queued.scope();
        if (queued.arrival() instanceof Arrival.OfMessage message) {
            Optional<Reaction> reaction =
                    Reaction.to(message, port, scope.rules().reflexes(), ledger.bindings());
            reaction.ifPresent(it -> it.replies().forEach(reply -> ledger.reply(port, reply, scope.phase())));
            if (reaction.filter(it -> it.effect() == Reflex.Effect.CARRY_ON).isEmpty()) {
                String reason = new Complaints(ledger.bindings()).unexpected(port, message, upcoming(root, port));
                object(new Objection(scope.unexpectedOn(port), Objection.Ground.SURPRISE, scope.phase(), reason));
            }
            reaction.ifPresent(it -> ledger.bind(it.remembered()));
        } else if (queued.arrival() instanceof Arrival.OfSignal lost
                && (lost.signal() == Signal.ESTABLISHED || lost.signal() == Signal.RELEASED)) {
            String reason = port.name() + " saw " + lost.signal().words();
            ledger.disturb(reason);
            object(new Objection(scope.blameless(), Objection.Ground.CIRCUMSTANCE, scope.phase(), reason));
        }
        return true;
    }

    private boolean stimulate(Strand strand) {
        Step step = strand.top().step();
        Scope scope = strand.top().scope();
        if (step instanceof Step.GiveUp giveUp) {
            object(new Objection(scope.blameless(), Objection.Ground.CIRCUMSTANCE, scope.phase(), giveUp.reason()));
        } else if (step instanceof Step.Send send && !errands.holdsStimuli()) {
            ledger.send(send.port(), send.template(), scope);
        } else if (step instanceof Step.Request request && !errands.holdsStimuli()) {
            outbox.add(new Action.Request(request.port().link(), request.port().endpoint(), request.request()));
        } else if (step instanceof Step.Act act && !errands.isOpen()) {
            errands.ask(act.errand(), false, scope, ledger);
        } else if (step instanceof Step.Confirm confirm && !errands.isOpen()) {
            errands.ask(confirm.errand(), true, scope, ledger);
        } else {
            return false;
        }
        strand.passedOver.clear();
        strand.pop(ledger.now());
        return true;
    }

    private Set<Port> ports(Step step) {
        if (step instanceof Step.Silence silence) {
            return new LinkedHashSet<>(silence.ports());
        }
        Set<Port> ports = new LinkedHashSet<>();
        for (Step.Expect expect : Lookahead.openings(step, ledger.bindings())) {
            ports.add(expect.port());
        }
        return ports;
    }

    private Optional<Arrival> head(Port port) {
        Deque<Queued> queue = queues.get(port);
        return queue == null || queue.isEmpty()
                ? Optional.empty()
                : Optional.of(queue.element().arrival());
    }

    private Queued take(Port port) {
        return Objects.requireNonNull(queues.get(port)).remove();
    }

    private void object(Objection raised) {
        if (raised.sanction() != Sanction.IGNORE && objection.isEmpty()) {
            objection = Optional.of(raised);
        }
    }
}
