package org.sigcert.catalog.spoil;

import org.sigcert.catalog.notation.Port;
import org.sigcert.codecs.message.Octets;

/** One way in which the equipment could have gone wrong. Received messages are counted from 1. */
public sealed interface Spoil {
    String description();

    /** Its repetitions are dropped too, or the equipment's own timer would make the fault good. */
    record Drop(String description, int inbound) implements Spoil {}

    record Replace(String description, int inbound, Octets octets) implements Spoil {}

    /** @param instead the message that then stays away, or 0 */
    record Inject(String description, long at, Port port, boolean broadcast, Octets octets, int instead)
            implements Spoil {}
}
