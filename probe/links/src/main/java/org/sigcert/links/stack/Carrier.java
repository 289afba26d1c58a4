package org.sigcert.links.stack;

import org.sigcert.codecs.message.Octets;
import org.sigcert.links.address.HostPort;
import org.sigcert.links.address.LinkAddress;
import org.sigcert.links.layer.LayerType;

/** One attempt to connect or to listen. It never calls its {@link Events} from within a call to it. */
public interface Carrier {
    void close();

    /** A way to one peer. */
    interface Connection {
        HostPort local();

        HostPort remote();

        void write(int stream, Octets pdu);

        /** Ends it. A listening carrier goes on listening. */
        void close();
    }

    /** Called on the scheduler's thread. What comes from a closed carrier or a replaced connection is ignored. */
    interface Events {
        void listening(int port);

        /** It could not connect or bind. */
        void failed(String cause);

        /** There is a new peer, which replaces any earlier one. */
        void connected(Connection connection, String detail);

        void read(Connection connection, Octets pdu);

        void lost(Connection connection, String cause);
    }

    /** Starts attempts on some network. */
    interface Factory {
        Carrier start(LinkAddress address, LayerType layer, Events events);
    }
}
