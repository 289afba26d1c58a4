package org.sigcert.links.vertx;

import com.sun.nio.sctp.Association;
import com.sun.nio.sctp.SctpStandardSocketOptions.InitMaxStreams;
import io.netty.bootstrap.Bootstrap;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.sctp.SctpChannel;
import io.netty.channel.sctp.SctpChannelOption;
import io.netty.channel.sctp.SctpMessage;
import io.netty.channel.sctp.nio.NioSctpChannel;
import io.netty.channel.sctp.nio.NioSctpServerChannel;
import java.net.InetAddress;
import java.net.SocketAddress;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sigcert.links.stack.Carrier;

/** Kernel SCTP: the JDK's non-blocking channels, which Netty registers with the event loop. */
final class SctpCarrier {
    private static final int CONNECT_MILLIS = 5000;
    /** Stream 0 for management, and one for each signalling link selection. */
    private static final int STREAMS = 17;

    private SctpCarrier() {}

    static Carrier open(Loop loop, Ends ends, boolean listen, int protocolId, Carrier.Events events) {
        Optional<String> lack = SctpSupport.lack();
        if (lack.isPresent()) {
            loop.later(() -> events.failed(lack.get()));
            return () -> {};
        }
        ChannelInitializer<SctpChannel> associations = new ChannelInitializer<>() {
            @Override
            protected void initChannel(SctpChannel channel) {
                channel.pipeline()
                        .addLast(new SctpReassembler(), new SctpConnection(channel, protocolId, loop, events));
            }
        };
        ChannelFuture attempt = listen ? listen(loop, ends, associations) : connect(loop, ends, associations);
        return loop.watch(attempt, ends, listen, events);
    }

    private static ChannelFuture listen(Loop loop, Ends ends, ChannelInitializer<SctpChannel> associations) {
        return new ServerBootstrap()
                .group(loop.netty())
                .channelFactory(() -> new NioSctpServerChannel() {
                    @Override
                    protected void doBind(SocketAddress first) throws Exception {
                        super.doBind(first);
                        for (InetAddress home : ends.homes()) {
                            javaChannel().bindAddress(home);
                        }
                    }
                })
                .option(SctpChannelOption.SCTP_INIT_MAXSTREAMS, InitMaxStreams.create(STREAMS, STREAMS))
                .childOption(SctpChannelOption.SCTP_NODELAY, true)
                .childHandler(associations)
                .bind(ends.ours());
    }

    private static ChannelFuture connect(Loop loop, Ends ends, ChannelInitializer<SctpChannel> associations) {
        return new Bootstrap()
                .group(loop.netty())
                .channelFactory(() -> new NioSctpChannel() {
                    // Every address of ours must be bound before the INIT, which lists them.
                    @Override
                    protected boolean doConnect(SocketAddress far, @Nullable SocketAddress first) throws Exception {
                        javaChannel().bind(first);
                        for (InetAddress home : ends.homes()) {
                            javaChannel().bindAddress(home);
                        }
                        return super.doConnect(far, null);
                    }
                })
                .option(SctpChannelOption.SCTP_INIT_MAXSTREAMS, InitMaxStreams.create(STREAMS, STREAMS))
                .option(SctpChannelOption.SCTP_NODELAY, true)
                .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, CONNECT_MILLIS)
                .handler(associations)
                .connect(ends.at(), ends.ours());
    }

    private static final class SctpConnection extends ChannelConnection<SctpMessage> {
        private final SctpChannel channel;
        private final int protocolId;

        SctpConnection(SctpChannel channel, int protocolId, Loop loop, Carrier.Events events) {
            super(SctpMessage.class, channel, loop, events);
            this.channel = channel;
            this.protocolId = protocolId;
        }

        @Override
        ByteBuf content(SctpMessage message) {
            return message.content();
        }

        /** The far end may grant fewer streams than we asked for. Stream 0 stays apart while there is another. */
        @Override
        SctpMessage message(int stream, ByteBuf content) {
            int granted = streams();
            return new SctpMessage(
                    protocolId, stream == 0 || granted < 2 ? 0 : 1 + (stream - 1) % (granted - 1), content);
        }

        private int streams() {
            Association association = channel.association();
            return association == null ? 1 : association.maxOutboundStreams();
        }

        @Override
        String describe() {
            return "associated with "
                    + channel.allRemoteAddresses().stream()
                            .map(far -> Ends.numeric(far).toString())
                            .sorted()
                            .collect(Collectors.joining(" and "))
                    + ", " + streams() + " streams";
        }
    }
}
