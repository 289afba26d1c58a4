package org.sigcert.catalog.engine;

import java.util.List;
import java.util.Optional;
import org.sigcert.catalog.notation.Bindings;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.codecs.message.Message;

/** What a reflex makes of a message. */
record Reaction(Reflex.Effect effect, List<Message> replies) {

    /** Values that a reflex captures serve its replies alone. */
    static Optional<Reaction> to(Arrival.OfMessage message, Port port, List<Reflex> reflexes, Bindings bindings) {
        for (Reflex reflex : reflexes) {
            Matcher matcher = new Matcher(bindings, Matcher.Unset.MISMATCHES);
            if (reflex.port().equals(port) && matcher.matches(reflex.pattern(), message)) {
                List<Message> replies = reflex.replies().stream()
                        .map(it -> it.fill(matcher.bindings()))
                        .toList();
                return Optional.of(new Reaction(reflex.effect(), replies));
            }
        }
        return Optional.empty();
    }
}
