package org.sigcert.catalog.engine;

import org.sigcert.catalog.notation.Signal;
import org.sigcert.codecs.message.Decoded;
import org.sigcert.codecs.message.Octets;

/** What has come in at a port and waits to be accepted or objected to. */
sealed interface Arrival {
    long at();

    /** @param frame its number in the trace */
    record OfMessage(long at, int frame, int inbound, boolean broadcast, Octets octets, Decoded decoded)
            implements Arrival {}

    record OfSignal(long at, Signal signal) implements Arrival {}
}
