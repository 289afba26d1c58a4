package org.sigcert.catalog.notation;

import java.util.List;
import org.sigcert.codecs.message.MessageType;

/**
 * The messages that are acceptable at some point. A malformed message matches no pattern.
 *
 * @param broadcast whether the message must come to all terminals, or else to this port alone
 */
public record Pattern(MessageType type, boolean broadcast, List<Check> checks) implements Awaited {
    public Pattern {
        checks = List.copyOf(checks);
    }

    public static Pattern of(MessageType type, Check... checks) {
        return new Pattern(type, false, List.of(checks));
    }

    public Pattern with(Check... more) {
        return new Pattern(type, broadcast, Lists.plus(checks, List.of(more)));
    }

    public Pattern asBroadcast() {
        return new Pattern(type, true, checks);
    }
}
