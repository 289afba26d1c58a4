package org.sigcert.links.vertx;

import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.sctp.SctpMessage;
import io.netty.handler.codec.MessageToMessageDecoder;
import io.netty.handler.codec.TooLongFrameException;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** Joins the pieces in which a long message is read. Unlike Netty's own handler, it has a bound. */
final class SctpReassembler extends MessageToMessageDecoder<SctpMessage> {
    private final ByteArrayOutputStream pieces = new ByteArrayOutputStream();

    @Override
    protected void decode(ChannelHandlerContext context, SctpMessage piece, List<Object> messages) {
        if (pieces.size() + piece.content().readableBytes() > SigtranFramer.LONGEST) {
            throw new TooLongFrameException("the far end sent a message of over " + SigtranFramer.LONGEST + " octets");
        }
        pieces.writeBytes(ByteBufUtil.getBytes(piece.content()));
        if (piece.isComplete()) {
            messages.add(new SctpMessage(piece.messageInfo(), Unpooled.wrappedBuffer(pieces.toByteArray())));
            pieces.reset();
        }
    }
}
