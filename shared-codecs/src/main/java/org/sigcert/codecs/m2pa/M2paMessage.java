package org.sigcert.codecs.m2pa;

import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.pdu.Parsed;
import org.sigcert.codecs.pdu.Unsigned;
import org.sigcert.codecs.sigtran.CommonHeader;

/** A message of M2PA (RFC 4165). */
public sealed interface M2paMessage {
    int MESSAGE_CLASS = 11;
    int SEQUENCE_MASK = 0xffffff;

    int bsn();

    int fsn();

    Octets encode();

    /** @param message from the service information octet on; empty in a bare acknowledgement */
    record UserData(int bsn, int fsn, int priority, Octets message) implements M2paMessage {
        private static final int TYPE = 1;

        @Override
        public Octets encode() {
            return wrap(
                    TYPE,
                    this,
                    message.length() == 0 ? message : Octets.of(priority << 6).concat(message));
        }
    }

    record LinkStatus(int bsn, int fsn, State state) implements M2paMessage {
        private static final int TYPE = 2;

        @Override
        public Octets encode() {
            return wrap(TYPE, this, Unsigned.write(state.code, 4));
        }
    }

    enum State {
        ALIGNMENT(1),
        PROVING_NORMAL(2),
        PROVING_EMERGENCY(3),
        READY(4),
        PROCESSOR_OUTAGE(5),
        PROCESSOR_RECOVERED(6),
        BUSY(7),
        BUSY_ENDED(8),
        OUT_OF_SERVICE(9);

        private final int code;

        State(int code) {
            this.code = code;
        }
    }

    static Parsed<M2paMessage> decode(Octets message) {
        return CommonHeader.<M2paMessage>fault(message).orElseGet(() -> decodeBody(message));
    }

    private static Parsed<M2paMessage> decodeBody(Octets message) {
        int type = message.at(3);
        if (message.at(2) != MESSAGE_CLASS || (type != UserData.TYPE && type != LinkStatus.TYPE)) {
            return new Parsed.Invalid<>(2, "class " + message.at(2) + ", type " + type + " is no M2PA message");
        }
        Octets body = CommonHeader.body(message);
        if (body.length() < (type == LinkStatus.TYPE ? 12 : 8) || body.length() == 9) {
            return new Parsed.Invalid<>(message.length(), "the message is too short for its type");
        }
        int bsn = (int) Unsigned.read(body, 1, 3);
        int fsn = (int) Unsigned.read(body, 5, 3);
        if (type == UserData.TYPE) {
            return new Parsed.Valid<>(
                    body.length() == 8
                            ? new UserData(bsn, fsn, 0, Octets.EMPTY)
                            : new UserData(bsn, fsn, body.at(8) >> 6, body.from(9)));
        }
        long code = Unsigned.read(body, 8, 4);
        for (State state : State.values()) {
            if (state.code == code) {
                return new Parsed.Valid<>(new LinkStatus(bsn, fsn, state));
            }
        }
        return new Parsed.Invalid<>(16, "link state " + code + " is not defined");
    }

    private static Octets wrap(int type, M2paMessage message, Octets rest) {
        Unsigned.requireFit("a sequence number", message.bsn() | message.fsn(), 24);
        return CommonHeader.prepend(
                MESSAGE_CLASS,
                type,
                Unsigned.write(message.bsn(), 4)
                        .concat(Unsigned.write(message.fsn(), 4))
                        .concat(rest));
    }
}
