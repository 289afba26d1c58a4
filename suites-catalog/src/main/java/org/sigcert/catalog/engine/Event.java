package org.sigcert.catalog.engine;

import java.util.Map;
import org.sigcert.catalog.notation.LinkEnd;
import org.sigcert.catalog.notation.Signal;
import org.sigcert.catalog.operator.Reply;
import org.sigcert.codecs.message.Octets;

/** Something that the engine is told. Times are microseconds since the campaign began, and never go back. */
public sealed interface Event {
    long at();

    /** Time has passed. Time limits run out on this event alone, so a message that is already in is always seen first. */
    record Tick(long at) implements Event {}

    record LinkUp(long at, String link, Map<LinkEnd, String> ends) implements Event {
        public LinkUp {
            ends = Map.copyOf(ends);
        }

        public LinkUp(long at, String link) {
            this(at, link, Map.of());
        }
    }

    /** A link was lost; or, if it is not up, this is the latest word on why. */
    record LinkDown(long at, String link, String cause) implements Event {}

    record Received(long at, String link, int endpoint, Octets octets) implements Event {}

    record Signalled(long at, String link, int endpoint, Signal signal) implements Event {}

    record Replied(long at, int prompt, Reply reply, boolean byPerson) implements Event {}

    /** The run under way is tidied up, and the rest is not run. */
    record Cancelled(long at, String reason) implements Event {}

    /** The probe had died, and is back with no link up. What was under way is ERROR, and the rest goes on. */
    record Restarted(long at) implements Event {}

    /** The lab cannot go on, so whatever has not finished is ERROR. */
    record LabFault(long at, String cause) implements Event {}
}
