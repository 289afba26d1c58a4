package org.sigcert.links.layer;

import java.util.List;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Step;

/**
 * A link layer as a pure state machine. One instance serves one peer: each new connection, and each new address that
 * writes to a listening UDP link, gets a fresh one. Nothing that it tells its {@link LayerContext} calls back into it.
 */
public interface Layer {
    /** The transport is ready. Over UDP this says nothing about the far end. */
    void start();

    /** One PDU from the far end. It may be anything. */
    void read(Octets pdu);

    /** See {@link Link#send}. */
    void send(int endpoint, Octets message);

    /** See {@link Link#establish}. */
    void establish(int endpoint);

    /** See {@link Link#release}. */
    void release(int endpoint);

    /** At least one step, lowest first. Those after the first that is not ok are ignored. */
    List<Step> steps();

    /**
     * The last call: the peer is gone or the link is closing. The layer may write a farewell, and reports the endpoints
     * that lose acknowledged mode. Its timers are cancelled, and the link reported down, for it.
     */
    default void stop() {}
}
