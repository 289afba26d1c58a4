package org.sigcert.codecs.table;

import java.util.HexFormat;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.codecs.message.Protocol;

/** A message type that the protocol's table lacks. */
public record UnknownMessage(Protocol protocol, int code) implements MessageType {
    @Override
    public String title() {
        return "unknown message 0x" + HexFormat.of().toHexDigits((byte) code);
    }

    @Override
    public String toString() {
        return title();
    }
}
