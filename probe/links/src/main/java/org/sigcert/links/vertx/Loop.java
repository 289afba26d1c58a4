package org.sigcert.links.vertx;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.EventLoop;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.impl.ContextInternal;
import io.vertx.core.impl.VertxInternal;
import java.net.InetSocketAddress;
import org.sigcert.links.stack.Carrier;

/** A Vert.x context and the Netty event loop under it, for the sockets that Vert.x does not offer. */
record Loop(ContextInternal context) {
    /** The caller's event loop if it is on one, and otherwise a new one. */
    static Loop of(Vertx vertx) {
        return new Loop(
                Context.isOnEventLoopThread()
                                && vertx.getOrCreateContext() instanceof ContextInternal current
                                && current.isEventLoopContext()
                        ? current
                        : ((VertxInternal) vertx).createEventLoopContext());
    }

    EventLoop netty() {
        return context.nettyEventLoop();
    }

    /** Only from the event loop's thread. */
    void now(Runnable task) {
        context.dispatch(ignored -> task.run());
    }

    void later(Runnable task) {
        // While Vert.x shuts down it closes the channels, and their last events have nowhere to go.
        if (!netty().isShuttingDown()) {
            context.runOnContext(ignored -> task.run());
        }
    }

    /** Reports how binding or connecting ends. */
    Carrier watch(ChannelFuture attempt, Ends ends, boolean listening, Carrier.Events events) {
        attempt.addListener(done -> {
            if (!done.isSuccess()) {
                later(() -> events.failed(ends.explain(done.cause(), listening)));
            } else if (listening && attempt.channel().localAddress() instanceof InetSocketAddress bound) {
                later(() -> events.listening(bound.getPort()));
            }
        });
        return () -> close(attempt.channel());
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do about a socket that fails to close.
    static void close(Channel channel) {
        if (channel.isRegistered()) {
            channel.close();
        }
    }
}
