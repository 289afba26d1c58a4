package org.sigcert.links.virtual;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Link;
import org.sigcert.links.LinkListener;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.Network;
import org.sigcert.links.Scheduler;
import org.sigcert.links.address.HostPort;
import org.sigcert.links.address.LinkAddress;
import org.sigcert.links.address.Transport;
import org.sigcert.links.stack.Carrier;
import org.sigcert.links.stack.Causes;
import org.sigcert.links.stack.DatagramPeers;
import org.sigcert.links.stack.LinkStack;

/** A network in memory, under a virtual clock. Everything takes 1 ms to arrive, and a run is the same every time. */
public final class VirtualNetwork implements Network {
    private static final int FIRST_FREE_PORT = 40000;

    private final VirtualClock clock = new VirtualClock();
    private final Map<Place, Socket> sockets = new HashMap<>();
    private Predicate<Octets> lost = datagram -> false;
    private Duration latency = Duration.ofMillis(1);
    private int nextPort = FIRST_FREE_PORT;

    public VirtualNetwork() {}

    /** A network that loses each datagram with a probability from 0 to 1. */
    public VirtualNetwork(long seed, double loss) {
        Random random = new Random(seed);
        lost = datagram -> random.nextDouble() < loss;
    }

    /** A network on which everything arrives at once, so that time passes only while someone waits. */
    public static VirtualNetwork withoutLatency() {
        VirtualNetwork network = new VirtualNetwork();
        network.latency = Duration.ZERO;
        return network;
    }

    /** From now on, loses just the datagrams that match. */
    public void lose(Predicate<Octets> datagrams) {
        lost = datagrams;
    }

    /** Runs tasks until a condition holds, and says whether it did within the limit. */
    public boolean runUntil(BooleanSupplier done, Duration limit) {
        return clock.runUntil(done, limit);
    }

    public void runFor(Duration time) {
        clock.runUntil(() -> false, time);
    }

    @Override
    public Scheduler scheduler() {
        return clock;
    }

    @Override
    public void execute(Runnable task) {
        clock.handOver(task);
    }

    @Override
    public Link open(String address, LinkProfile profile, LinkListener listener) {
        return LinkStack.open(address, profile, listener, clock, (parsed, layer, events) -> bind(parsed, events));
    }

    private Carrier bind(LinkAddress address, Carrier.Events events) {
        HostPort ours = address.listen()
                ? address.at()
                : address.local().orElse(new HostPort(address.at().host(), 0));
        Place place = new Place(address.transport(), ours);
        while (ours.port() == 0 && (place.at().port() == 0 || sockets.containsKey(place))) {
            place = new Place(address.transport(), new HostPort(ours.host(), nextPort++));
        }
        Socket socket = new Socket(address, place, events);
        if (sockets.putIfAbsent(place, socket) == null) {
            clock.after(Duration.ZERO, socket::start);
        } else {
            clock.after(Duration.ZERO, () -> events.failed(Causes.cannotBind(ours, "Address already in use")));
        }
        return socket;
    }

    private record Place(Transport transport, HostPort at) {}

    private final class Socket implements Carrier {
        private final LinkAddress address;
        private final Place place;
        private final Events events;
        private final DatagramPeers peers;

        Socket(LinkAddress address, Place place, Events events) {
            this.address = address;
            this.place = place;
            this.events = events;
            this.peers = new DatagramPeers(events, this::sendDatagram, peer -> place.at());
        }

        void start() {
            if (address.listen()) {
                events.listening(place.at().port());
            } else if (address.transport() == Transport.UDP) {
                peers.aimAt(address.at());
            } else {
                clock.after(latency, this::connect);
            }
        }

        private void sendDatagram(HostPort to, Octets datagram) {
            if (lost.test(datagram)) {
                return;
            }
            clock.after(latency, () -> {
                Socket far = sockets.get(new Place(Transport.UDP, to));
                if (far != null && far.address.listen()) {
                    far.peers.fromAnyone(place.at(), datagram);
                } else if (far != null) {
                    far.peers.fromKnown(place.at(), datagram);
                }
            });
        }

        private void connect() {
            Socket far = sockets.get(new Place(address.transport(), address.at()));
            if (far == null || !far.address.listen()) {
                events.failed(Causes.refused(address.at()));
            } else if (equals(sockets.get(place))) {
                Pipe near = new Pipe(this, far);
                far.events.connected(near.other, "connected with " + place.at());
                events.connected(near, "connected with " + address.at());
            }
        }

        @Override
        public void close() {
            sockets.remove(place, this);
        }
    }

    /** One end of a connection that keeps order and loses nothing. */
    private final class Pipe implements Carrier.Connection {
        private final Socket socket;
        private final Pipe other;

        Pipe(Socket socket, Socket far) {
            this.socket = socket;
            this.other = new Pipe(far, this);
        }

        private Pipe(Socket socket, Pipe other) {
            this.socket = socket;
            this.other = other;
        }

        @Override
        public HostPort local() {
            return socket.place.at();
        }

        @Override
        public HostPort remote() {
            return other.local();
        }

        @Override
        public void write(int stream, Octets pdu) {
            clock.after(latency, () -> other.socket.events.read(other, pdu));
        }

        @Override
        public void close() {
            clock.after(latency, () -> other.socket.events.lost(other, Causes.CLOSED));
        }
    }
}
