package org.sigcert.links.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.Network;
import org.sigcert.links.vertx.VertxNetwork;

/** A {@link VertxNetwork} that a test drives from its own thread. */
public final class RealNetwork implements AutoCloseable {
    /** Only a failing test waits this long. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Vertx vertx = Vertx.vertx(new VertxOptions()
            .setEventLoopPoolSize(1)
            .setFileSystemOptions(new FileSystemOptions().setClassPathResolvingEnabled(false)));
    public final Network network = new VertxNetwork(vertx);

    public <T> T call(Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, network::execute).join();
    }

    public void run(Runnable task) {
        CompletableFuture.runAsync(task, network::execute).join();
    }

    public End open(String address, LinkProfile profile) {
        return call(() -> End.open(network, address, profile));
    }

    /** Opens a link with {@code listen=true} in its address, and waits until it is bound. */
    public End listen(String address, LinkProfile profile) {
        End end = open(address, profile);
        await(end, () -> end.port() != 0);
        return end;
    }

    public String status(End end) {
        return call(() -> end.link().status());
    }

    /** Waits for a condition, which is tested on the network's thread. A failure shows the state of one end. */
    public void await(End end, BooleanSupplier condition) {
        CompletableFuture<Boolean> met = new CompletableFuture<>();
        network.execute(() -> poll(condition, met));
        if (!met.completeOnTimeout(false, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()) {
            throw new AssertionError("waited in vain; " + status(end) + " " + end.events);
        }
    }

    private void poll(BooleanSupplier condition, CompletableFuture<Boolean> met) {
        if (condition.getAsBoolean()) {
            met.complete(true);
        } else if (!met.isDone()) {
            network.scheduler().after(Duration.ofMillis(5), () -> poll(condition, met));
        }
    }

    /** Waits until both ends are up, and then passes a message there and an answer back. */
    public void converse(End near, End far, Octets message, Octets answer) {
        await(near, () -> near.isUp() && far.isUp());
        far.onMessage((endpoint, received) -> far.link().send(endpoint, answer));
        near.take();
        far.take();
        run(() -> near.link().send(0, message));
        await(near, () -> !near.messages().isEmpty() && near.events.contains("0 DELIVERED"));
        assertThat(far.messages()).singleElement().asString().endsWith(" got " + message);
        assertThat(near.messages()).containsExactly("0 got " + answer);
    }

    @Override
    public void close() {
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }
}
