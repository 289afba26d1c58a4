package org.sigcert.codecs.dss2;

import java.util.List;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.codecs.message.Protocol;
import org.sigcert.codecs.table.CodeIndex;
import org.sigcert.codecs.table.UnknownMessage;

/** The message types of DSS2's basic call. Any of them may carry any element. */
public enum Dss2Message implements MessageType {
    ALERTING(0x01),
    CALL_PROCEEDING(0x02),
    CONNECT(0x07),
    CONNECT_ACKNOWLEDGE(0x0f),
    INFORMATION(0x7b),
    NOTIFY(0x6e),
    PROGRESS(0x03),
    RELEASE(0x4d),
    RELEASE_COMPLETE(0x5a),
    RESTART(0x46),
    RESTART_ACKNOWLEDGE(0x4e),
    SETUP(0x05),
    SETUP_ACKNOWLEDGE(0x0d),
    STATUS(0x7d),
    STATUS_ENQUIRY(0x75);

    private static final CodeIndex<MessageType> INDEX =
            new CodeIndex<>(List.of(values()), MessageType::code, code -> new UnknownMessage(Dss2.CODEC, code));

    private final int code;

    Dss2Message(int code) {
        this.code = code;
    }

    /** The type with this code, known or not. */
    public static MessageType byCode(int code) {
        return INDEX.get(code);
    }

    @Override
    public Protocol protocol() {
        return Dss2.CODEC;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public String title() {
        return name().replace('_', ' ');
    }
}
