package org.sigcert.simulator.exchange;

import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.message.Message;

/**
 * A call reference on one terminal's data link.
 *
 * @param ours whether the network chose the value
 */
record CallReference(int tei, long value, boolean ours) {
    static final long GLOBAL = 0;

    static CallReference of(int tei, Message received) {
        return new CallReference(
                tei,
                received.number(Dss1Fields.CALL_REFERENCE).orElseThrow(),
                received.number(Dss1Fields.CALL_REFERENCE_FLAG).orElseThrow() == 1);
    }

    Message stamp(Message message) {
        return message.with(Dss1Fields.CALL_REFERENCE_FLAG, ours ? 0 : 1).with(Dss1Fields.CALL_REFERENCE, value);
    }
}
