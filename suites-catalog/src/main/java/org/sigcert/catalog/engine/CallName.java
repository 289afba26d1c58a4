package org.sigcert.catalog.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sigcert.catalog.notation.Lanes;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Value;

/** What a call is known by on one link, the same in both directions. */
record CallName(String link, Value name, boolean flag) {
    // Every lane is asked about every message, and a record's own methods are slow until Java has optimised them.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CallName that && flag == that.flag && name.equals(that.name) && link.equals(that.link);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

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
