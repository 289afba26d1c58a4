package org.sigcert.links.stack;

import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.address.HostPort;

/** Makes connections out of the datagrams at a listening socket: the peer is the address that last wrote. */
public final class DatagramPeers {
    private final Carrier.Events events;
    private final BiConsumer<HostPort, Octets> sender;
    private final UnaryOperator<HostPort> ourEnd;
    private @Nullable Peer current;

    /** @param ourEnd our address as a given peer sees it */
    public DatagramPeers(Carrier.Events events, BiConsumer<HostPort, Octets> sender, UnaryOperator<HostPort> ourEnd) {
        this.ourEnd = ourEnd;
        this.events = events;
        this.sender = sender;
    }

    /** For a socket that does not listen: its one peer. */
    public void aimAt(HostPort far) {
        adopt(far, "sending to " + far);
    }

    /** For a socket that does not listen: a datagram counts only if it comes from the peer. */
    public void fromKnown(HostPort source, Octets datagram) {
        if (current != null && current.address.equals(source)) {
            events.read(current, datagram);
        }
    }

    public void fromAnyone(HostPort source, Octets datagram) {
        if (current == null || !current.address.equals(source)) {
            adopt(source, "answering " + source);
        }
        fromKnown(source, datagram);
    }

    private void adopt(HostPort address, String detail) {
        current = new Peer(address);
        events.connected(current, detail);
    }

    private final class Peer implements Carrier.Connection {
        private final HostPort address;

        Peer(HostPort address) {
            this.address = address;
        }

        @Override
        public HostPort local() {
            return ourEnd.apply(address);
        }

        @Override
        public HostPort remote() {
            return address;
        }

        @Override
        public void write(int stream, Octets pdu) {
            sender.accept(address, pdu);
        }

        @Override
        public void close() {
            if (equals(current)) {
                current = null;
            }
        }
    }
}
