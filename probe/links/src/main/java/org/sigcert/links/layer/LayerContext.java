package org.sigcert.links.layer;

import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Indication;
import org.sigcert.links.LinkEnds;
import org.sigcert.links.Scheduler;

/** What surrounds a layer: the clock, the transport below and the link's user above. */
public interface LayerContext {
    Scheduler scheduler();

    LinkEnds ends();

    /** Writes one PDU and records it as a frame. Only SCTP has streams. */
    void write(int stream, Octets pdu);

    default void write(Octets pdu) {
        write(0, pdu);
    }

    /** Gives up on this peer. The link goes down, and starts again a little later with a fresh layer. */
    void restart(String cause);

    /** Does nothing if the link is up already. */
    void up();

    /** Does nothing if the link is down already. The layer goes on, and must try to come up again. */
    void down(String cause);

    void received(int endpoint, Octets message);

    void indicate(int endpoint, Indication indication);
}
