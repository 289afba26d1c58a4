package org.sigcert.simulator.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Indication;
import org.sigcert.links.Link;
import org.sigcert.links.LinkListener;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.Network;
import org.sigcert.links.vertx.VertxNetwork;
import org.sigcert.simulator.Equipment;
import org.sigcert.simulator.Options;
import org.sigcert.simulator.Simulator;

class OverSocketsTest {
    @Test
    void answersOnALoopbackSocket() throws Exception {
        Vertx vertx = Vertx.vertx();
        Network network = new VertxNetwork(vertx);
        Simulator simulator = new ExchangeSimulator();
        try (Equipment exchange = simulator.start(network, Options.defaults(simulator))) {
            String address = exchange.links().get(30, TimeUnit.SECONDS).get("trunk");
            Resetter peer = new Resetter();
            network.execute(() -> peer.link = network.open(
                    address,
                    new LinkProfile("isup", LinkProfile.Side.PEER, 1, Map.of("opc", "1", "dpc", "2", "ni", "2")),
                    peer));
            assertThat(peer.answer.get(30, TimeUnit.SECONDS)).isEqualTo(Octets.hex("85 01800010 0100" + Peers.RLC));
        } finally {
            vertx.close().toCompletionStage().toCompletableFuture().join();
        }
    }

    private static final class Resetter implements LinkListener {
        final CompletableFuture<Octets> answer = new CompletableFuture<>();
        Link link;

        @Override
        public void up() {
            link.send(0, Octets.hex("85 02400010 0100 12"));
        }

        @Override
        public void down(String cause) {}

        @Override
        public void received(int endpoint, Octets message) {
            answer.complete(message);
        }

        @Override
        public void indicated(int endpoint, Indication indication) {}
    }
}
