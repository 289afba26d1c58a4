package org.sigcert.catalog.engine;

import java.util.Optional;
import org.sigcert.catalog.notation.Lanes;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Value;

/** What a call is known by on one link, the same in both directions. */
record CallName(String link, Value name, boolean flag) {
    static Optional<CallName> of(Lanes lanes, String link, Message message, boolean inbound) {
        for (Lanes.Key key : lanes.keys()) {
            if (key.link().equals(link)) {
                Optional<Value> name = key.element().isPresent()
                        ? message.first(key.element().get()).flatMap(it -> Matcher.read(key.field(), it))
                        : message.value(key.field());
                boolean flag = key.flag()
                        .flatMap(message::value)
                        .map(it -> it.equals(Value.of(1)) == inbound)
                        .orElse(false);
                return name.map(it -> new CallName(link, it, flag));
            }
        }
        return Optional.empty();
    }
}
