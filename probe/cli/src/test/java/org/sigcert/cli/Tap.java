package org.sigcert.cli;

import java.time.Duration;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Indication;
import org.sigcert.links.Link;
import org.sigcert.links.LinkListener;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.Network;
import org.sigcert.links.Scheduler;
import org.sigcert.simulator.Equipment;
import org.sigcert.simulator.Options;
import org.sigcert.simulator.Simulator;

/** Sits on a simulator's link for one protocol, to add to the traffic, to take from it, or to pull the cable. */
final class Tap {
    private final String protocol;

    /** Runs when the link comes up. */
    Runnable onUp = () -> {};

    /** Runs after the simulator has sent a message. */
    Consumer<Octets> onSent = message -> {};

    /** Says which messages the simulator is not to see. */
    Predicate<Octets> takes = message -> false;

    private Network network;
    private String address;
    private LinkProfile profile;
    private LinkListener simulator;
    private Link link;

    Tap(String protocol) {
        this.protocol = protocol;
    }

    Simulator on(Simulator tapped) {
        return new Simulator() {
            @Override
            public String suite() {
                return tapped.suite();
            }

            @Override
            public SortedMap<String, String> faults() {
                return tapped.faults();
            }

            @Override
            public List<String> modes() {
                return tapped.modes();
            }

            @Override
            public Equipment start(Network real, Options options) {
                network = real;
                return tapped.start(new Tapped(), options);
            }
        };
    }

    void send(Octets message) {
        link.send(0, message);
    }

    /** Closes the simulator's socket, and listens on the same port again later. */
    void cut(Duration outage) {
        link.close();
        simulator.down("the cable was pulled");
        network.scheduler().after(outage, this::listen);
    }

    private void listen() {
        link = network.open(address, profile, new Inbound());
    }

    private final class Tapped implements Network {
        @Override
        public Scheduler scheduler() {
            return network.scheduler();
        }

        @Override
        public void execute(Runnable task) {
            network.execute(task);
        }

        @Override
        public Link open(String where, LinkProfile what, LinkListener listener) {
            if (!what.payload().equals(protocol)) {
                return network.open(where, what, listener);
            }
            address = where;
            profile = what;
            simulator = listener;
            listen();
            return new Outbound();
        }
    }

    private final class Inbound implements LinkListener {
        @Override
        public void listening(int port) {
            address = address.replace(":0?", ":" + port + "?");
            simulator.listening(port);
        }

        @Override
        public void up() {
            simulator.up();
            onUp.run();
        }

        @Override
        public void down(String cause) {
            simulator.down(cause);
        }

        @Override
        public void received(int endpoint, Octets message) {
            if (!takes.test(message)) {
                simulator.received(endpoint, message);
            }
        }

        @Override
        public void indicated(int endpoint, Indication indication) {
            simulator.indicated(endpoint, indication);
        }
    }

    private final class Outbound implements Link {
        @Override
        public void send(int endpoint, Octets message) {
            link.send(endpoint, message);
            onSent.accept(message);
        }

        @Override
        public void establish(int endpoint) {
            link.establish(endpoint);
        }

        @Override
        public void release(int endpoint) {
            link.release(endpoint);
        }

        @Override
        public String status() {
            return link.status();
        }

        @Override
        public void close() {
            link.close();
        }
    }
}
