package org.sigcert.simulator.exchange;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Indication;
import org.sigcert.links.LinkListener;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.Network;
import org.sigcert.links.Scheduler;
import org.sigcert.simulator.Connector;
import org.sigcert.simulator.Equipment;
import org.sigcert.simulator.Options;

/** A running exchange: it joins the trunk and the access to their links and to each other. */
final class Exchange implements Equipment {
    static final String TRUNK = "trunk";
    static final String ACCESS = "access";

    private static final LinkProfile TRUNK_PROFILE = new LinkProfile(
            "isup",
            LinkProfile.Side.PEER,
            1,
            Map.of(
                    "opc", Integer.toString(Settings.OWN_POINT_CODE),
                    "dpc", Integer.toString(Settings.ADJACENT_POINT_CODE),
                    "ni", Integer.toString(Settings.NATIONAL_NETWORK)));
    private static final LinkProfile ACCESS_PROFILE =
            new LinkProfile("dss1", LinkProfile.Side.NETWORK, 1, Map.of("access", "basic"));

    private final Network network;
    private final Settings settings;
    private final Connector trunkLink;
    private final Connector accessLink;
    private final Trunk trunk;
    private final Access access;
    private boolean closed;

    Exchange(Network network, Options options, Settings settings) {
        this.network = network;
        this.settings = settings;
        this.trunkLink = new Connector(TRUNK, "m3ua+tcp", options);
        this.accessLink = new Connector(ACCESS, "lapd+udp", options);
        Scheduler scheduler = new UntilClosed();
        this.access = new Access(scheduler, settings, new AccessPort(), this::originate);
        this.trunk = new Trunk(
                scheduler, settings, it -> send(trunkLink, 0, it), it -> new IncomingCall(it, access, settings));
    }

    void open() {
        trunkLink.open(network, TRUNK_PROFILE, new TrunkPort());
        accessLink.open(network, ACCESS_PROFILE, new AccessPort());
    }

    @Override
    public CompletableFuture<Map<String, String>> links() {
        return Connector.addresses(trunkLink, accessLink);
    }

    @Override
    public String answersJson() {
        return Declaration.json(ExchangeSimulator.SUITE, settings);
    }

    /** An exchange does all that it does in answer to signalling, so an operator has nothing to do. */
    @Override
    public boolean perform(String action, Map<String, String> parameters) {
        return false;
    }

    @Override
    public void close() {
        network.execute(() -> {
            closed = true;
            trunkLink.close();
            accessLink.close();
        });
    }

    private void originate(CallReference reference, long channel, Message setup) {
        new OutgoingCall(trunk, access, reference, channel, setup).start();
    }

    private void send(Connector connector, int endpoint, Octets message) {
        if (!settings.has(Fault.MUTE)) {
            connector.link().send(endpoint, message);
        }
    }

    private final class TrunkPort implements LinkListener {
        @Override
        public void up() {
            trunk.up();
        }

        @Override
        public void down(String cause) {
            trunk.down();
        }

        @Override
        public void received(int endpoint, Octets message) {
            trunk.received(message);
        }

        @Override
        public void indicated(int endpoint, Indication indication) {}
    }

    private final class AccessPort implements LinkListener, DataLinks {
        @Override
        public void up() {}

        @Override
        public void down(String cause) {
            access.down();
        }

        @Override
        public void received(int tei, Octets message) {
            access.received(tei, message);
        }

        @Override
        public void indicated(int tei, Indication indication) {
            access.indicated(tei, indication);
        }

        @Override
        public void send(CallReference reference, Message message) {
            Exchange.this.send(
                    accessLink, reference.tei(), reference.stamp(message).encode());
        }

        @Override
        public void establish(int tei) {
            accessLink.link().establish(tei);
        }
    }

    private final class UntilClosed implements Scheduler {
        @Override
        public long nanos() {
            return network.scheduler().nanos();
        }

        @Override
        public Timer after(Duration delay, Runnable task) {
            return network.scheduler().after(delay, () -> {
                if (!closed) {
                    task.run();
                }
            });
        }
    }
}
