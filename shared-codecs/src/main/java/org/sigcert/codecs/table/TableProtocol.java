package org.sigcert.codecs.table;

import java.util.Locale;
import java.util.Optional;
import org.sigcert.codecs.message.Decoded;
import org.sigcert.codecs.message.Dissection;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Protocol;

/** A protocol that decodes and dissects in the same pass, so that the two cannot disagree. */
public abstract class TableProtocol implements Protocol {
    /** Reads one message. Where it returns none, it has recorded a fault. */
    protected abstract Optional<Message> read(Reading in);

    /** What the decoded tree calls the protocol of these octets. */
    protected String name(Octets octets) {
        return id();
    }

    @Override
    public final Decoded decode(Octets octets) {
        Reading in = Reading.of(octets);
        return in.decoded(read(in));
    }

    @Override
    public final Dissection dissect(Octets octets) {
        Reading in = Reading.withTree(octets);
        String title = read(in).map(it -> it.type().title()).orElse("unreadable");
        return new Dissection(name(octets).toUpperCase(Locale.ROOT), title, 0, octets.length(), in.tree());
    }

    @Override
    public final String toString() {
        return id();
    }
}
