package org.sigcert.catalog.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sigcert.catalog.notation.Bindings;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Template;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Value;

/** What a reflex makes of a message. */
record Reaction(Reflex.Effect effect, List<Message> replies, Bindings remembered) {

    /** Values that a reflex captures serve its replies and its notes alone. */
    static Optional<Reaction> to(Arrival.OfMessage message, Port port, List<Reflex> reflexes, Bindings bindings) {
        for (Reflex reflex : reflexes) {
            Matcher matcher = new Matcher(bindings, Matcher.Unset.MISMATCHES);
            if (reflex.port().equals(port) && matcher.matches(reflex.pattern(), message)) {
                return Optional.of(of(reflex, matcher.bindings(), bindings));
            }
        }
        return Optional.empty();
    }

    private static Reaction of(Reflex reflex, Bindings captured, Bindings before) {
        Bindings remembered = before;
        Bindings inReplies = captured;
        for (Step.Let note : reflex.notes()) {
            Value value = inReplies.value(note.value());
            remembered = remembered.with(note.variable(), value);
            inReplies = inReplies.with(note.variable(), value);
        }
        List<Message> replies = new ArrayList<>();
        for (Template reply : reflex.replies()) {
            replies.add(reply.fill(inReplies));
        }
        return new Reaction(reflex.effect(), replies, remembered);
    }
}
