package org.sigcert.links.vertx;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import io.netty.handler.codec.CorruptedFrameException;
import java.util.List;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sip.SipFraming;

/** Cuts a TCP stream into SIP messages, by their Content-Length. */
final class SipFramer extends ByteToMessageDecoder {
    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf stream, List<Object> messages) {
        int visible = Math.min(stream.readableBytes(), SipFraming.LONGEST);
        try {
            SipFraming.length(Octets.copyOf(ByteBufUtil.getBytes(stream, stream.readerIndex(), visible)))
                    .ifPresent(length -> messages.add(stream.readRetainedSlice(length)));
        } catch (IllegalArgumentException e) {
            stream.skipBytes(stream.readableBytes());
            throw new CorruptedFrameException(e.getMessage(), e);
        }
    }
}
