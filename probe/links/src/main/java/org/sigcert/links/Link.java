package org.sigcert.links;

import java.util.List;
import java.util.Optional;
import org.sigcert.codecs.message.Octets;

/**
 * An open link that carries layer 3 messages. ISUP is carried from the service information octet on, with its routing
 * label. Endpoints count from 0 on the user side of an access and are TEIs on the network side of a multipoint access.
 * Every other link has only endpoint 0.
 */
public interface Link {
    /** The endpoint of a message to or from all terminals. */
    int BROADCAST = -1;

    /**
     * Sends in acknowledged mode, establishing it first if need be, as {@link #establish} would; or unacknowledged to
     * {@link #BROADCAST}. A message that cannot be sent is answered with {@link Indication#RELEASED}.
     */
    void send(int endpoint, Octets message);

    /** Asks for acknowledged mode, or resets it if it is established. */
    void establish(int endpoint);

    /** Ends acknowledged mode. The link stays up. */
    void release(int endpoint);

    /** How far the link has come, in a sentence that names the likely cause if it is not up. */
    String status();

    /** The same as {@link #status}, from the transport upwards, ending with the first layer that is not up. */
    default List<Step> steps() {
        return List.of();
    }

    /** Empty while there is no peer. */
    default Optional<LinkEnds> ends() {
        return Optional.empty();
    }

    /** The listener hears nothing after this. */
    void close();
}
