package org.sigcert.simulator.dss2;

import static org.sigcert.codecs.dss2.Dss2Fields.CALL_REFERENCE;
import static org.sigcert.codecs.dss2.Dss2Fields.CALL_REFERENCE_FLAG;
import static org.sigcert.codecs.dss2.Dss2Fields.CALL_STATE_VALUE;

import org.sigcert.codecs.dss2.Dss2Element;
import org.sigcert.codecs.dss2.Dss2Message;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;

/** @param ours whether the terminal chose the value. The two sides choose theirs independently. */
record CallReference(int value, boolean ours) {
    static final int GLOBAL = 0;
    static final int DUMMY = 0x7fffff;

    static CallReference of(Message received) {
        return new CallReference(Fields.number(received, CALL_REFERENCE), Fields.is(received, CALL_REFERENCE_FLAG, 1));
    }

    Message message(Dss2Message type) {
        return Message.of(type).with(CALL_REFERENCE, value).with(CALL_REFERENCE_FLAG, ours ? 0 : 1);
    }

    Message status(Element cause, int state) {
        return message(Dss2Message.STATUS)
                .plus(Element.of(Dss2Element.CALL_STATE).with(CALL_STATE_VALUE, state))
                .plus(cause);
    }
}
