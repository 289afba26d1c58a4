package org.sigcert.codecs.dss1;

import java.util.List;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.codecs.message.Protocol;
import org.sigcert.codecs.table.CodeIndex;
import org.sigcert.codecs.table.UnknownMessage;

/** The message types of DSS1. Any of them may carry any element: which ones belong is for a test case to say. */
public enum Dss1Message implements MessageType {
    ALERTING(0x01),
    CALL_PROCEEDING(0x02),
    PROGRESS(0x03),
    SETUP(0x05),
    CONNECT(0x07),
    SETUP_ACKNOWLEDGE(0x0d),
    CONNECT_ACKNOWLEDGE(0x0f),
    USER_INFORMATION(0x20),
    SUSPEND_REJECT(0x21),
    RESUME_REJECT(0x22),
    HOLD(0x24),
    SUSPEND(0x25),
    RESUME(0x26),
    HOLD_ACKNOWLEDGE(0x28),
    SUSPEND_ACKNOWLEDGE(0x2d),
    RESUME_ACKNOWLEDGE(0x2e),
    HOLD_REJECT(0x30),
    RETRIEVE(0x31),
    RETRIEVE_ACKNOWLEDGE(0x33),
    RETRIEVE_REJECT(0x37),
    DISCONNECT(0x45),
    RESTART(0x46),
    RELEASE(0x4d),
    RESTART_ACKNOWLEDGE(0x4e),
    RELEASE_COMPLETE(0x5a),
    FACILITY(0x62),
    REGISTER(0x64),
    NOTIFY(0x6e),
    STATUS_ENQUIRY(0x75),
    CONGESTION_CONTROL(0x79),
    INFORMATION(0x7b),
    STATUS(0x7d);

    private static final CodeIndex<MessageType> INDEX =
            new CodeIndex<>(List.of(values()), MessageType::code, code -> new UnknownMessage(Dss1.CODEC, code));

    private final int code;
    private final String title = name().replace('_', ' ');

    Dss1Message(int code) {
        this.code = code;
    }

    /** The type with this code, known or not. */
    public static MessageType byCode(int code) {
        return INDEX.get(code);
    }

    @Override
    public Protocol protocol() {
        return Dss1.CODEC;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public String title() {
        return title;
    }
}
