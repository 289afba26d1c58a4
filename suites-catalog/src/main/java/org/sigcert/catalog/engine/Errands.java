package org.sigcert.catalog.engine;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.sigcert.catalog.notation.Errand;
import org.sigcert.catalog.operator.Prompt;
import org.sigcert.catalog.operator.Reply;

/** The one prompt that a run may have open with the upper tester. */
final class Errands {
    /** Long enough for a person to walk to the equipment, and short enough not to lose a slot. */
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private record Open(Prompt prompt, Scope scope, long deadline) {}

    private final Outbox outbox;
    private Optional<Open> open = Optional.empty();
    private boolean overtaken;
    private long closedAt;

    Errands(Outbox outbox) {
        this.outbox = outbox;
    }

    void ask(Errand errand, boolean check, Scope scope, Ledger ledger) {
        Prompt prompt = outbox.ask(ledger.caseId(), errand, ledger.bindings(), check);
        open = Optional.of(new Open(prompt, scope, ledger.now() + TimeUnit.MICROSECONDS.convert(PATIENCE)));
        overtaken = false;
    }

    boolean isOpen() {
        return open.isPresent();
    }

    /** An expected message shows that an action has been taken, so the probe may answer it before the reply is in. */
    void equipmentActed() {
        overtaken = open.filter(it -> !it.prompt().check()).isPresent();
    }

    boolean holdsStimuli() {
        return open.isPresent() && !overtaken;
    }

    long closedAt() {
        return closedAt;
    }

    OptionalLong deadline() {
        return open.isPresent() ? OptionalLong.of(open.get().deadline()) : OptionalLong.empty();
    }

    Optional<Objection> replied(int id, Reply reply, long now) {
        Optional<Open> asked = open.filter(it -> it.prompt().id() == id);
        if (asked.isEmpty()) {
            return Optional.empty();
        }
        open = Optional.empty();
        closedAt = now;
        Prompt prompt = asked.get().prompt();
        Scope scope = asked.get().scope();
        String quoted = '"' + prompt.text() + '"';
        if (reply == Reply.DONE) {
            return Optional.empty();
        } else if (reply == Reply.REFUSED && prompt.check()) {
            String reason = "the upper tester answered no to " + quoted;
            return Optional.of(new Objection(scope.unexpected(), Objection.Ground.SURPRISE, scope.phase(), reason));
        }
        String reason =
                (reply == Reply.REFUSED ? "the upper tester could not carry out " : "nobody answered ") + quoted;
        return Optional.of(new Objection(scope.blameless(), Objection.Ground.CIRCUMSTANCE, scope.phase(), reason));
    }

    /** Takes the open prompt back, and gives what follows from its having gone unanswered. */
    Optional<Objection> withdraw(long now) {
        return open.flatMap(it -> {
            outbox.add(new Action.Withdraw(it.prompt().id()));
            return replied(it.prompt().id(), Reply.UNANSWERED, now);
        });
    }
}
