package org.sigcert.links.vertx;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.datagram.DatagramPacket;
import io.vertx.core.datagram.DatagramSocket;
import io.vertx.core.datagram.DatagramSocketOptions;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.address.HostPort;
import org.sigcert.links.stack.Carrier;
import org.sigcert.links.stack.DatagramPeers;

/** One PDU a datagram. */
final class UdpCarrier implements Carrier {
    /** Vert.x cuts off a datagram that is longer than its receive buffer. */
    private static final int RECEIVE_BUFFER = 1 << 17;

    private final DatagramSocket socket;
    private Future<Void> lastSend = Future.succeededFuture();

    UdpCarrier(Vertx vertx, Ends ends, boolean listen, Events events) {
        HostPort ours = Ends.numeric(ends.ours());
        socket = vertx.createDatagramSocket(
                new DatagramSocketOptions().setIpV6(ours.host().contains(":")).setReceiveBufferSize(RECEIVE_BUFFER));
        DatagramPeers peers = new DatagramPeers(
                events,
                this::send,
                peer -> new HostPort(
                        ends.hostTowards(peer), socket.localAddress().port()));
        socket.handler(packet -> {
            Octets datagram = Octets.copyOf(packet.data().getBytes());
            if (listen) {
                peers.fromAnyone(source(packet), datagram);
            } else {
                peers.fromKnown(source(packet), datagram);
            }
        });
        socket.listen(ours.port(), ours.host())
                .onFailure(failure -> events.failed(ends.explain(failure, true)))
                .onSuccess(bound -> {
                    if (listen) {
                        events.listening(bound.localAddress().port());
                    } else {
                        peers.aimAt(Ends.numeric(ends.at()));
                    }
                });
    }

    private static HostPort source(DatagramPacket packet) {
        return new HostPort(packet.sender().hostAddress(), packet.sender().port());
    }

    private void send(HostPort to, Octets datagram) {
        lastSend = socket.send(Buffer.buffer(datagram.toByteArray()), to.port(), to.host());
    }

    @Override
    public void close() {
        lastSend.onComplete(sent -> socket.close());
    }
}
