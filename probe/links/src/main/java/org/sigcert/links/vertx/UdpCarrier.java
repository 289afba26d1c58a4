package org.sigcert.links.vertx;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.InternetProtocolFamily;
import io.netty.channel.socket.nio.NioDatagramChannel;
import java.net.InetSocketAddress;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.address.HostPort;
import org.sigcert.links.stack.Carrier;
import org.sigcert.links.stack.DatagramPeers;

/** One PDU a datagram. It uses Netty's channel directly because Vert.x looks the address up for every datagram. */
final class UdpCarrier extends SimpleChannelInboundHandler<DatagramPacket> {
    /** Netty cuts off a datagram that is longer than its buffer. */
    private static final int LONGEST = 1 << 16;

    private record Peer(InetSocketAddress address, HostPort name) {}

    private final Loop loop;
    private final Channel channel;
    private final DatagramPeers peers;
    private final boolean listen;
    private Peer latest;

    private UdpCarrier(Loop loop, Ends ends, boolean listen, Carrier.Events events) {
        this.loop = loop;
        this.listen = listen;
        this.channel =
                new NioDatagramChannel(InternetProtocolFamily.of(ends.ours().getAddress()));
        this.latest = new Peer(ends.at(), Ends.numeric(ends.at()));
        this.peers = new DatagramPeers(
                events,
                this::send,
                peer -> new HostPort(
                        ends.hostTowards(peer), Ends.of(channel.localAddress()).port()));
    }

    static Carrier open(Loop loop, Ends ends, boolean listen, Carrier.Events events) {
        UdpCarrier carrier = new UdpCarrier(loop, ends, listen, events);
        ChannelFactory<Channel> factory = () -> carrier.channel;
        ChannelFuture bound = new Bootstrap()
                .group(loop.netty())
                .channelFactory(factory)
                .option(ChannelOption.SO_RCVBUF, 2 * LONGEST)
                .option(ChannelOption.RCVBUF_ALLOCATOR, new FixedRecvByteBufAllocator(LONGEST))
                .handler(carrier)
                .bind(ends.ours());
        bound.addListener(done -> loop.later(() -> {
            if (!done.isSuccess()) {
                events.failed(ends.explain(done.cause(), true));
            } else if (listen) {
                events.listening(Ends.of(carrier.channel.localAddress()).port());
            } else {
                carrier.peers.aimAt(Ends.numeric(ends.at()));
            }
        }));
        return () -> Loop.close(carrier.channel);
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, DatagramPacket packet) {
        if (!packet.sender().equals(latest.address())) {
            latest = new Peer(packet.sender(), Ends.numeric(packet.sender()));
        }
        HostPort source = latest.name();
        Octets datagram = Octets.copyOf(ByteBufUtil.getBytes(packet.content()));
        loop.now(() -> {
            if (listen) {
                peers.fromAnyone(source, datagram);
            } else {
                peers.fromKnown(source, datagram);
            }
        });
    }

    /** A datagram that cannot be sent is one that was lost, and the layer above deals with that. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private void send(HostPort to, Octets datagram) {
        InetSocketAddress address =
                to.equals(latest.name()) ? latest.address() : new InetSocketAddress(to.host(), to.port());
        channel.writeAndFlush(new DatagramPacket(Unpooled.wrappedBuffer(datagram.toByteArray()), address));
    }
}
