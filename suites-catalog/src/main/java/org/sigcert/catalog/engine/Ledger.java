package org.sigcert.catalog.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.sigcert.catalog.notation.Bindings;
import org.sigcert.catalog.notation.Lanes;
import org.sigcert.catalog.notation.Phase;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.Template;
import org.sigcert.catalog.result.Frames;
import org.sigcert.codecs.message.Message;

/** What one run has seen and done so far. */
final class Ledger {
    private final String caseId;
    private final Lanes lanes;
    private final Outbox outbox;
    private final Set<CallName> calls = new HashSet<>();
    private final Map<Integer, Phase> frames = new TreeMap<>();
    private final Map<String, Long> marks = new HashMap<>();
    private final Map<Port, Scope> undelivered = new LinkedHashMap<>();
    private final Map<Port, Long> silentUntil = new LinkedHashMap<>();
    private Bindings bindings;
    private long now;
    private long lastMessageAt;
    private boolean heard;
    private Optional<String> disturbance = Optional.empty();

    Ledger(String caseId, Lanes lanes, Bindings bindings, Outbox outbox, long now) {
        this.caseId = caseId;
        this.lanes = lanes;
        this.bindings = bindings;
        this.outbox = outbox;
        this.now = now;
        this.lastMessageAt = now;
    }

    String caseId() {
        return caseId;
    }

    /** Whether the run has sent or been given a message of this call. */
    boolean owns(CallName call) {
        return calls.contains(call);
    }

    long now() {
        return now;
    }

    void advanceTo(long time) {
        now = time;
    }

    Bindings bindings() {
        return bindings;
    }

    void bind(Bindings newer) {
        bindings = newer;
    }

    long micros(Span span) {
        return TimeUnit.MICROSECONDS.convert(bindings.duration(span));
    }

    void mark(String name) {
        marks.put(name, lastMessageAt);
    }

    long marked(String name) {
        return Optional.ofNullable(marks.get(name))
                .orElseThrow(() -> new IllegalStateException("there is no mark named " + name));
    }

    void send(Port port, Template template, Scope scope) {
        reply(port, template.fill(bindings), scope.phase());
        undelivered.put(port, scope);
        lastMessageAt = now;
    }

    /** Sends a message that the run does not wait on. */
    void reply(Port port, Message message, Phase phase) {
        frames.put(outbox.send(caseId, port, message.encode()), phase);
        CallName.of(lanes, port.link(), message, false).ifPresent(calls::add);
    }

    void arrived(Port port, Arrival.OfMessage message, Phase phase) {
        message.decoded()
                .message()
                .flatMap(it -> CallName.of(lanes, port.link(), it, true))
                .ifPresent(calls::add);
        frames.put(message.frame(), phase);
    }

    void accepted(Port port, Arrival.OfMessage message, Phase phase) {
        frames.put(message.frame(), phase);
        lastMessageAt = message.at();
        if (phase != Phase.RECOVERY) {
            heard = true;
            silentUntil.computeIfPresent(port, (key, until) -> message.at() >= until ? null : until);
        }
    }

    void observe(Observation observation) {
        outbox.add(new Action.Observed(observation));
    }

    void wasSilent(Port port, long from) {
        silentUntil.put(port, now);
        observe(new Observation.Silent(port, from, now));
    }

    boolean awaitsDelivery(Port port) {
        return undelivered.containsKey(port);
    }

    void settle(Port port) {
        undelivered.remove(port);
    }

    void settleAll() {
        undelivered.clear();
    }

    /** A port whose link has yet to acknowledge something, and the scope in which that was sent. */
    Optional<Map.Entry<Port, Scope>> undelivered() {
        return Loops.first(undelivered.entrySet(), it -> true);
    }

    /** Notes something that makes the run's timing unreliable. */
    void disturb(String cause) {
        disturbance = disturbance.or(() -> Optional.of(cause));
    }

    Optional<String> disturbance() {
        return disturbance;
    }

    /** Why the run cannot pass although nothing was wrong: silence proves nothing of dead equipment. */
    Optional<String> doubtOfLife() {
        if (!heard) {
            return Optional.of("The equipment showed no sign of life.");
        }
        return silentUntil.keySet().stream()
                .findFirst()
                .map(port -> "The equipment showed no sign of life at " + port.name() + " after its silence.");
    }

    Frames frames() {
        return new Frames(
                framesOf(Set.of(Phase.PREAMBLE)),
                framesOf(Set.of(Phase.BODY)),
                framesOf(Set.of(Phase.CHECK)),
                framesOf(Set.of(Phase.POSTAMBLE, Phase.RECOVERY)));
    }

    private List<Integer> framesOf(Set<Phase> phases) {
        List<Integer> found = new ArrayList<>();
        frames.forEach((frame, phase) -> {
            if (phases.contains(phase)) {
                found.add(frame);
            }
        });
        return found;
    }
}
