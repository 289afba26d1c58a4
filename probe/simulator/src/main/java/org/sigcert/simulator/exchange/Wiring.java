package org.sigcert.simulator.exchange;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Indication;
import org.sigcert.links.LinkListener;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.Network;
import org.sigcert.links.Scheduler;
import org.sigcert.simulator.Connector;
import org.sigcert.simulator.Options;

/** The links and the clock of one piece of equipment, which may hold several exchanges. */
final class Wiring implements Scheduler {
    private final Network network;
    private final Options options;
    private final List<Connector> connectors = new ArrayList<>();
    private final List<Runnable> openings = new ArrayList<>();
    private boolean closed;

    Wiring(Network network, Options options) {
        this.network = network;
        this.options = options;
    }

    /** Gives an exchange an access whose D channel is the link of this name. */
    void addAccess(String name, Exchange exchange, Access.Kind kind, List<String> numbers) {
        List<String> linkOptions = switch (kind) {
            case MULTIPOINT -> List.of();
            case POINT_TO_POINT -> List.of("mode=point-to-point");
            case PRIMARY -> List.of("access=primary");
        };
        Connector connector = new Connector(name, "lapd+udp", linkOptions, options);
        Access access = exchange.addAccess(kind, numbers, new DataLinks() {
            @Override
            public void send(CallReference reference, Message message) {
                if (!exchange.has(Fault.MUTE)) {
                    connector
                            .link()
                            .send(
                                    reference.tei(),
                                    reference
                                            .stamp(message)
                                            .with(Dss1Fields.CALL_REFERENCE_LENGTH, kind.referenceLength())
                                            .encode());
                }
            }

            @Override
            public void establish(int tei) {
                connector.link().establish(tei);
            }
        });
        add(
                connector,
                new LinkProfile("dss1", LinkProfile.Side.NETWORK, 1, Map.of("access", "basic")),
                new AccessPort(access));
    }

    /** Gives an exchange a trunk to each of its neighbours, all signalled over the link of this name. */
    void addTrunks(String name, Exchange exchange, List<Office> neighbours, List<Long> circuits) {
        Connector connector = new Connector(name, "m3ua+tcp", options);
        List<Trunk> trunks = neighbours.stream()
                .map(far ->
                        exchange.addTrunk(far, circuits, it -> connector.link().send(0, it)))
                .toList();
        add(connector, isup(exchange.office(), neighbours.get(0)), new TrunkPort(trunks));
    }

    /** A link that only sends. */
    Consumer<Octets> addMonitor(String name, Office near, Office far) {
        Connector connector = new Connector(name, "m3ua+tcp", options);
        add(connector, isup(near, far), new TrunkPort(List.of()));
        return it -> connector.link().send(0, it);
    }

    void open() {
        network.execute(() -> openings.forEach(Runnable::run));
    }

    CompletableFuture<Map<String, String>> addresses() {
        return Connector.addresses(connectors.toArray(Connector[]::new));
    }

    void close() {
        network.execute(() -> {
            closed = true;
            connectors.forEach(Connector::close);
        });
    }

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

    private void add(Connector connector, LinkProfile profile, LinkListener listener) {
        connectors.add(connector);
        openings.add(() -> connector.open(network, profile, listener));
    }

    private static LinkProfile isup(Office near, Office far) {
        return new LinkProfile(
                "isup",
                LinkProfile.Side.PEER,
                1,
                Map.of(
                        "opc",
                        Integer.toString(near.pointCode()),
                        "dpc",
                        Integer.toString(far.pointCode()),
                        "ni",
                        Integer.toString(near.networkIndicator())));
    }

    private record TrunkPort(List<Trunk> trunks) implements LinkListener {
        @Override
        public void up() {
            trunks.forEach(Trunk::up);
        }

        @Override
        public void down(String cause) {
            trunks.forEach(Trunk::down);
        }

        @Override
        public void received(int endpoint, Octets message) {
            trunks.forEach(it -> it.received(message));
        }

        @Override
        public void indicated(int endpoint, Indication indication) {}
    }

    private record AccessPort(Access access) implements LinkListener {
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
    }
}
