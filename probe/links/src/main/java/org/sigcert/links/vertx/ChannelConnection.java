package org.sigcert.links.vertx;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.WriteBufferWaterMark;
import java.net.InetSocketAddress;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.address.HostPort;
import org.sigcert.links.stack.Carrier;
import org.sigcert.links.stack.Causes;

/** A Netty channel of whole messages of type {@code M}, as a connection. */
abstract class ChannelConnection<M> extends SimpleChannelInboundHandler<M> implements Carrier.Connection {
    private static final int MOST_UNWRITTEN = 1 << 20;

    private final Channel channel;
    private final Loop loop;
    private final Carrier.Events events;

    ChannelConnection(Class<M> type, Channel channel, Loop loop, Carrier.Events events) {
        super(type);
        this.channel = channel;
        this.loop = loop;
        this.events = events;
        channel.config().setWriteBufferWaterMark(new WriteBufferWaterMark(MOST_UNWRITTEN, MOST_UNWRITTEN));
    }

    abstract ByteBuf content(M message);

    abstract M message(int stream, ByteBuf content);

    String describe() {
        return channel.remoteAddress() instanceof InetSocketAddress far
                ? "connected with " + Ends.numeric(far)
                : "connected";
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        String detail = describe();
        loop.now(() -> events.connected(this, detail));
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, M message) {
        Octets pdu = Octets.copyOf(ByteBufUtil.getBytes(content(message)));
        loop.now(() -> events.read(this, pdu));
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        lose(Causes.CLOSED);
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
        lose("the connection broke: " + failure.getMessage());
        close();
    }

    private void lose(String cause) {
        loop.later(() -> events.lost(this, cause));
    }

    @Override
    public HostPort local() {
        return Ends.of(channel.localAddress());
    }

    @Override
    public HostPort remote() {
        return Ends.of(channel.remoteAddress());
    }

    @Override
    public void write(int stream, Octets pdu) {
        if (channel.isWritable()) {
            channel.writeAndFlush(message(stream, Unpooled.wrappedBuffer(pdu.toByteArray())))
                    .addListener(ChannelFutureListener.FIRE_EXCEPTION_ON_FAILURE);
        } else {
            lose(channel.isActive() ? Causes.NOT_READING : Causes.CLOSED);
        }
    }

    @Override
    public void close() {
        Loop.close(channel);
    }
}
