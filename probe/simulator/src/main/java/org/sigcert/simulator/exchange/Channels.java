package org.sigcert.simulator.exchange;

import java.util.List;
import java.util.OptionalLong;
import java.util.TreeSet;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;

/** The two B channels of the basic access. */
final class Channels {
    private static final int ANY = 3;

    private final TreeSet<Long> free = new TreeSet<>(List.of(1L, 2L));

    /** The channel that a message names, unless it leaves the choice open. */
    static OptionalLong named(Message message) {
        long selection = Elements.number(message, Dss1Element.CHANNEL_IDENTIFICATION, Dss1Fields.CHANNEL_SELECTION)
                .orElse(ANY);
        return selection == ANY ? OptionalLong.empty() : OptionalLong.of(selection);
    }

    static Element identification(long channel) {
        return Element.of(Dss1Element.CHANNEL_IDENTIFICATION)
                .with(Dss1Fields.EXCLUSIVE, 1)
                .with(Dss1Fields.CHANNEL_SELECTION, channel);
    }

    OptionalLong takeAny() {
        return free.isEmpty() ? OptionalLong.empty() : take(free.first());
    }

    OptionalLong take(long channel) {
        return free.remove(channel) ? OptionalLong.of(channel) : OptionalLong.empty();
    }

    void giveBack(long channel) {
        free.add(channel);
    }
}
