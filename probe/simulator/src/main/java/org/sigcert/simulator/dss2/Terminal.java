package org.sigcert.simulator.dss2;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.Network;
import org.sigcert.simulator.Connector;
import org.sigcert.simulator.Equipment;
import org.sigcert.simulator.Options;

/** One running terminal: its procedures, joined to a link. */
final class Terminal implements Equipment {
    /** Quick polls and repeats let the probe learn of a lost datagram well within a silence window. */
    private static final LinkProfile PROFILE =
            new LinkProfile("dss2", LinkProfile.Side.USER, 1, Map.of("poll", "0.02", "cc", "0.1"));

    private final Network network;
    private final Connector connector;
    private final Signalling signalling;
    private final Controls controls;
    private boolean closed;

    Terminal(Network network, Options options) {
        Connector link = new Connector(Dss2Simulator.LINK, "sscop+udp", options);
        Uni uni = new Uni(network.scheduler(), options, message -> link.link().send(0, message));
        Restarts restarts = new Restarts(uni);
        this.network = network;
        this.connector = link;
        this.signalling = new Signalling(uni, restarts, () -> link.link().establish(0));
        this.controls = new Controls(uni, restarts);
    }

    void open() {
        connector.open(network, PROFILE, signalling);
    }

    @Override
    public CompletableFuture<Map<String, String>> links() {
        return Connector.addresses(connector);
    }

    @Override
    public String answersJson() {
        return Declaration.json();
    }

    @Override
    public boolean perform(String action, Map<String, String> parameters) {
        return !closed && controls.perform(action, parameters);
    }

    @Override
    public void close() {
        network.execute(() -> {
            closed = true;
            signalling.forgetAll();
            connector.close();
        });
    }
}
