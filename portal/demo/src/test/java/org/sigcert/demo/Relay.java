package org.sigcert.demo;

import io.vertx.core.Vertx;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetSocket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A load balancer on loopback between the probe and the replicas, with a cable that can be pulled. */
final class Relay implements AutoCloseable {
    private final Vertx vertx = Vertx.vertx();
    private final NetClient client = vertx.createNetClient();
    private final List<Integer> replicas;
    private final List<NetSocket> sockets = new CopyOnWriteArrayList<>();
    private final int port;
    private volatile int turn;
    private volatile boolean cut;

    Relay(List<Integer> replicas) {
        this.replicas = replicas;
        port = vertx.createNetServer()
                .connectHandler(this::accept)
                .listen(0, Ports.LOOPBACK)
                .toCompletionStage()
                .toCompletableFuture()
                .join()
                .actualPort();
    }

    int port() {
        return port;
    }

    /** The index of the replica that it last chose. */
    int turn() {
        return turn;
    }

    /** Nothing passes, and neither end is told. */
    void cut() {
        cut = true;
    }

    /** What was lost meanwhile has broken the old connections. */
    void mend() {
        cut = false;
        sockets.forEach(NetSocket::close);
    }

    private void accept(NetSocket near) {
        near.pause();
        int chosen = turn;
        client.connect(replicas.get(chosen), Ports.LOOPBACK)
                .onComplete(
                        far -> {
                            pass(near, far);
                            pass(far, near);
                            near.resume();
                        },
                        refused -> {
                            turn = (chosen + 1) % replicas.size();
                            near.close();
                        });
    }

    private void pass(NetSocket from, NetSocket to) {
        sockets.add(from);
        from.exceptionHandler(reset -> from.close());
        from.handler(octets -> {
            if (!cut) {
                to.write(octets);
            }
        });
        from.closeHandler(closed -> {
            sockets.remove(from);
            if (!cut) {
                to.close();
            }
        });
    }

    @Override
    public void close() {
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }
}
