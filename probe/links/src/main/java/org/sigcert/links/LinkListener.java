package org.sigcert.links;

import org.sigcert.codecs.message.Octets;

/** What a link tells its user. */
public interface LinkListener {
    /** A listening link is bound, to this port. */
    default void listening(int port) {}

    /** A listening link could not be bound, as when the port is taken. It keeps trying until it is closed. */
    default void cannotListen(String cause) {}

    /** The far end has answered, and every endpoint can carry messages. */
    void up();

    /** A link that was up is lost. It tries to come up again. */
    void down(String cause);

    /** A broadcast is reported once, with {@link Link#BROADCAST}. */
    void received(int endpoint, Octets message);

    void indicated(int endpoint, Indication indication);

    /** Every link layer frame, in a form that the named Wireshark dissector reads. */
    default void frame(boolean inbound, String dissector, Octets frame) {}
}
