package org.sigcert.demo;

import io.vertx.core.Vertx;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Indication;
import org.sigcert.links.Link;
import org.sigcert.links.LinkListener;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.vertx.VertxNetwork;

/** The far end of a trunk that sends up to sixteen megabytes a second of ISUP that means nothing. */
final class Flooder implements LinkListener, AutoCloseable {
    private static final int OURS = 1;
    private static final int THEIRS = 2;
    private static final int NATIONAL_ISUP = 0x85;
    private static final Octets NOISE = Octets.copyOf(ByteBuffer.allocate(4000)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put((byte) NATIONAL_ISUP)
            .putInt(THEIRS | OURS << 14)
            .array());

    private final Vertx vertx = Vertx.vertx();
    private final VertxNetwork network = new VertxNetwork(vertx);
    private final CompletableFuture<Integer> port = new CompletableFuture<>();

    Flooder() {
        LinkProfile profile =
                new LinkProfile("isup", LinkProfile.Side.PEER, 1, Map.of("opc", "" + OURS, "dpc", "" + THEIRS));
        network.execute(() -> flood(network.open("m3ua+tcp://" + Ports.LOOPBACK + ":0?listen=true", profile, this)));
    }

    String address() {
        return "m3ua+tcp://" + Ports.LOOPBACK + ":" + port.join() + "?opc=" + THEIRS + "&dpc=" + OURS;
    }

    private void flood(Link link) {
        for (int i = 0; i < 20; i++) {
            link.send(0, NOISE);
        }
        network.scheduler().after(Duration.ofMillis(5), () -> flood(link));
    }

    @Override
    public void listening(int bound) {
        port.complete(bound);
    }

    @Override
    public void up() {}

    @Override
    public void down(String cause) {}

    @Override
    public void received(int endpoint, Octets message) {}

    @Override
    public void indicated(int endpoint, Indication indication) {}

    @Override
    public void close() {
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }
}
