package org.sigcert.links;

import org.sigcert.codecs.message.Octets;

/**
 * An open link that carries layer 3 messages. ISUP is carried from the service information octet on, with its routing
 * label. Endpoints count from 0 on the user side of an access and are TEIs on the network side of a multipoint access.
 * Every other link has only endpoint 0.
 */
public interface Link {
    /** The endpoint of a message to or from all terminals. */
    int BROADCAST = -1;

    /** Sends in acknowledged mode, establishing it first if need be; or unacknowledged to {@link #BROADCAST}. */
    void send(int endpoint, Octets message);

    /** Asks for acknowledged mode, or resets it if it is established. */
    void establish(int endpoint);

    /** Ends acknowledged mode. The link stays up. */
    void release(int endpoint);

    /** How far the link has come, in a sentence that names the likely cause if it is not up. */
    String status();

    void close();
}
