package org.sigcert.simulator.iwu;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Indication;
import org.sigcert.links.LinkListener;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.Network;
import org.sigcert.links.Scheduler;
import org.sigcert.simulator.Connector;
import org.sigcert.simulator.Equipment;
import org.sigcert.simulator.Options;

/** One running interworking unit: its two links, and its operator. */
final class Unit implements Equipment, Scheduler {
    static final String TRUNK = "trunk";
    static final String SIP = "sip";

    private final Network network;
    private final Settings settings;
    private final Connector trunkLink;
    private final Connector sipLink;
    private final Trunk trunk;
    private final Agent agent;
    private boolean closed;

    Unit(Network network, Options options, Settings settings) {
        this.network = network;
        this.settings = settings;
        this.trunkLink = new Connector(TRUNK, "m3ua+tcp", options);
        this.sipLink = new Connector(SIP, "sip+udp", options);
        this.trunk = new Trunk(
                settings, this, octets -> send(trunkLink, octets), circuit -> new CallToSip(around(), circuit));
        this.agent = new Agent(this, octets -> send(sipLink, octets), () -> new CallFromSip(around()));
    }

    private Surroundings around() {
        return new Surroundings(settings, this, trunk, agent);
    }

    void open() {
        Map<String, String> label = Map.of(
                "opc",
                "" + Settings.OWN_POINT_CODE,
                "dpc",
                "" + Settings.ADJACENT_POINT_CODE,
                "ni",
                "" + Settings.NATIONAL_NETWORK);
        trunkLink.open(
                network,
                new LinkProfile("isup", LinkProfile.Side.PEER, 1, label),
                new Side(trunk::up, trunk::down, trunk::received));
        Map<String, String> timers = new HashMap<>(Map.of("t1", Double.toString(Timeout.SIP_T1.toMillis() / 1000.0)));
        if (sipLink.listens()) {
            timers.put("heartbeat", "off");
        }
        sipLink.open(
                network,
                new LinkProfile("sip", LinkProfile.Side.PEER, 1, timers),
                new Side(() -> sipLink.link().ends().ifPresent(agent::up), agent::down, agent::received));
    }

    private void send(Connector connector, Octets message) {
        if (!settings.has(Fault.MUTE)) {
            connector.link().send(0, message);
        }
    }

    @Override
    public long nanos() {
        return network.scheduler().nanos();
    }

    /** No timer does anything once the unit is closed. */
    @Override
    public Scheduler.Timer after(Duration delay, Runnable task) {
        return network.scheduler().after(delay, () -> {
            if (!closed) {
                task.run();
            }
        });
    }

    @Override
    public CompletableFuture<Map<String, String>> links() {
        return Connector.addresses(trunkLink, sipLink);
    }

    @Override
    public String answersJson() {
        return Declaration.json(settings);
    }

    @Override
    public boolean perform(String action, Map<String, String> parameters) {
        String code = parameters.getOrDefault("cic", "");
        return code.matches("\\d{1,10}")
                && trunk.circuit(Long.parseLong(code))
                        .filter(it -> perform(action, it))
                        .isPresent();
    }

    private boolean perform(String action, Circuit circuit) {
        Optional<Call> call = circuit.call();
        Optional<Bearer> bearer = call.map(it -> it.bearer);
        return switch (action) {
            case "set-up-bearer" -> bearer.filter(Bearer::setUpByPeer).isPresent();
            case "bearer-is-set-up" -> bearer.filter(Bearer::isUp).isPresent();
            case "bearer-is-released" -> bearer.filter(Bearer::isUp).isEmpty();
            case "release-bearer" -> {
                call.filter(it -> it.bearer.isUp()).ifPresent(it -> it.abort(Cause.NORMAL_UNSPECIFIED));
                yield true;
            }
            case "check-conversation" ->
                !settings.has(Fault.NO_SPEECH_PATH)
                        && call.filter(Call::carriesSpeech).isPresent();
            case "check-ringing" -> call.filter(Call::isRinging).isPresent();
            default -> false;
        };
    }

    @Override
    public void close() {
        network.execute(() -> {
            closed = true;
            trunkLink.close();
            sipLink.close();
        });
    }

    private record Side(Runnable onUp, Runnable onDown, Consumer<Octets> onMessage) implements LinkListener {
        @Override
        public void up() {
            onUp.run();
        }

        @Override
        public void down(String cause) {
            onDown.run();
        }

        @Override
        public void received(int endpoint, Octets message) {
            onMessage.accept(message);
        }

        @Override
        public void indicated(int endpoint, Indication indication) {}
    }
}
