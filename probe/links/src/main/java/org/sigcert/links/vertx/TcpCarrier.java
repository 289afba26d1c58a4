package org.sigcert.links.vertx;

import io.netty.bootstrap.Bootstrap;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import org.sigcert.links.layer.LayerType;
import org.sigcert.links.sip.SipLayer;
import org.sigcert.links.stack.Carrier;

/** SIGTRAN or SIP messages over TCP. It uses Netty's channels directly because Vert.x's client cannot fix its own port. */
final class TcpCarrier {
    private static final int CONNECT_MILLIS = 5000;

    private TcpCarrier() {}

    static Carrier listen(Loop loop, Ends ends, LayerType layer, Carrier.Events events) {
        ChannelFuture bound = new ServerBootstrap()
                .group(loop.netty())
                .channel(NioServerSocketChannel.class)
                .option(ChannelOption.SO_REUSEADDR, true)
                .childOption(ChannelOption.TCP_NODELAY, true)
                .childHandler(connections(loop, layer, events))
                .bind(ends.ours());
        return loop.watch(bound, ends, true, events);
    }

    static Carrier connect(Loop loop, Ends ends, LayerType layer, Carrier.Events events) {
        ChannelFuture connected = new Bootstrap()
                .group(loop.netty())
                .channel(NioSocketChannel.class)
                .option(ChannelOption.SO_REUSEADDR, true)
                .option(ChannelOption.TCP_NODELAY, true)
                .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, CONNECT_MILLIS)
                .handler(connections(loop, layer, events))
                .connect(ends.at(), ends.ours());
        return loop.watch(connected, ends, false, events);
    }

    private static ChannelInitializer<Channel> connections(Loop loop, LayerType layer, Carrier.Events events) {
        return new ChannelInitializer<>() {
            @Override
            protected void initChannel(Channel channel) {
                channel.pipeline()
                        .addLast(
                                layer.equals(SipLayer.TYPE) ? new SipFramer() : new SigtranFramer(),
                                new TcpConnection(channel, loop, events));
            }
        };
    }

    private static final class TcpConnection extends ChannelConnection<ByteBuf> {
        TcpConnection(Channel channel, Loop loop, Carrier.Events events) {
            super(ByteBuf.class, channel, loop, events);
        }

        @Override
        ByteBuf content(ByteBuf message) {
            return message;
        }

        @Override
        ByteBuf message(int stream, ByteBuf content) {
            return content;
        }
    }
}
