package org.sigcert.links.vertx;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import org.jspecify.annotations.Nullable;
import org.sigcert.links.Link;
import org.sigcert.links.LinkListener;
import org.sigcert.links.LinkProfile;
import org.sigcert.links.Network;
import org.sigcert.links.Scheduler;
import org.sigcert.links.address.LinkAddress;
import org.sigcert.links.layer.LayerType;
import org.sigcert.links.stack.Carrier;
import org.sigcert.links.stack.LinkStack;

/** Real sockets and real time, on one Vert.x event loop: the one that constructs it, if any. */
public final class VertxNetwork implements Network {
    private final Loop loop;
    private final Scheduler scheduler;

    public VertxNetwork(Vertx vertx) {
        loop = Loop.of(vertx);
        scheduler = new LoopScheduler(loop);
    }

    @Override
    public Scheduler scheduler() {
        return scheduler;
    }

    @Override
    public void execute(Runnable task) {
        loop.context().runOnContext(ignored -> task.run());
    }

    @Override
    public Link open(String address, LinkProfile profile, LinkListener listener) {
        return LinkStack.open(address, profile, listener, scheduler, Attempt::new);
    }

    /** Looks the names up away from the loop, and then opens the socket unless the link was closed meanwhile. */
    private final class Attempt implements Carrier {
        private @Nullable Carrier socket;
        private boolean closed;

        Attempt(LinkAddress address, LayerType layer, Events events) {
            Future<Ends> resolved = loop.context().executeBlocking(() -> Ends.resolve(address), false);
            resolved.onComplete(ends -> loop.later(() -> {
                if (ends.failed()) {
                    events.failed(String.valueOf(ends.cause().getMessage()));
                } else if (!closed) {
                    socket = openSocket(address, layer, ends.result(), events);
                }
            }));
        }

        @Override
        public void close() {
            closed = true;
            if (socket != null) {
                socket.close();
            }
        }
    }

    private Carrier openSocket(LinkAddress address, LayerType layer, Ends ends, Carrier.Events events) {
        return switch (address.transport()) {
            case UDP -> UdpCarrier.open(loop, ends, address.listen(), events);
            case TCP ->
                address.listen()
                        ? TcpCarrier.listen(loop, ends, layer, events)
                        : TcpCarrier.connect(loop, ends, layer, events);
            case SCTP -> SctpCarrier.open(loop, ends, address.listen(), layer.payloadProtocolId(), events);
        };
    }
}
