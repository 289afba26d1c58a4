package org.sigcert.links.vertx;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import io.netty.handler.codec.CorruptedFrameException;
import java.util.List;

/** Cuts a TCP stream into messages, by the length in their common header. */
final class SigtranFramer extends ByteToMessageDecoder {
    static final int LONGEST = 65536;
    private static final int HEADER = 8;

    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf stream, List<Object> messages) {
        if (stream.readableBytes() < HEADER) {
            return;
        }
        long length = stream.getUnsignedInt(stream.readerIndex() + 4);
        if (length < HEADER || length > LONGEST) {
            stream.skipBytes(stream.readableBytes());
            throw new CorruptedFrameException("the far end sent a message that claims to be " + length
                    + " octets long; it probably speaks another protocol at this port");
        }
        if (stream.readableBytes() >= length) {
            messages.add(stream.readRetainedSlice((int) length));
        }
    }
}
