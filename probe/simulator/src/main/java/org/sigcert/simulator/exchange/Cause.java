package org.sigcert.simulator.exchange;

import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Message;

/** A cause of Q.850, which both protocols share. The constants are causes that arise in this exchange. */
record Cause(long value, long location) {
    static final int LOCAL_NETWORK = 2;

    static final Cause UNALLOCATED_NUMBER = local(1);
    static final Cause CHANNEL_UNACCEPTABLE = local(6);
    static final Cause USER_BUSY = local(17);
    static final Cause NO_USER_RESPONDING = local(18);
    static final Cause NO_ANSWER = local(19);
    static final Cause CALL_REJECTED = local(21);
    static final Cause NON_SELECTED_USER = local(26);
    static final Cause OUT_OF_ORDER = local(27);
    static final Cause INVALID_NUMBER = local(28);
    static final Cause STATUS_ENQUIRY_RESPONSE = local(30);
    static final Cause NORMAL_UNSPECIFIED = local(31);
    static final Cause NO_CIRCUIT = local(34);
    static final Cause TEMPORARY_FAILURE = local(41);
    static final Cause CHANNEL_NOT_AVAILABLE = local(44);
    static final Cause BEARER_NOT_IMPLEMENTED = local(65);
    static final Cause INVALID_CALL_REFERENCE = local(81);
    static final Cause INCOMPATIBLE_DESTINATION = local(88);
    static final Cause ELEMENT_MISSING = local(96);
    static final Cause UNKNOWN_MESSAGE = local(97);
    static final Cause INVALID_CONTENTS = local(100);
    static final Cause WRONG_STATE = local(101);
    static final Cause TIMER_EXPIRY = local(102);
    static final Cause PROTOCOL_ERROR = local(111);

    private static Cause local(int value) {
        return new Cause(value, LOCAL_NETWORK);
    }

    /** The cause in a message of either protocol. A missing or unreadable one counts as cause 31. */
    static Cause of(Message message) {
        return message.first(Dss1Element.CAUSE)
                .or(() -> message.first(IsupParameter.CAUSE_INDICATORS))
                .filter(it -> it.number(CauseFields.CAUSE_VALUE).isPresent())
                .map(it -> new Cause(
                        it.number(CauseFields.CAUSE_VALUE).orElseThrow(),
                        it.number(CauseFields.LOCATION).orElse(0)))
                .orElse(NORMAL_UNSPECIFIED);
    }

    Element forTrunk() {
        return as(IsupParameter.CAUSE_INDICATORS);
    }

    Element forAccess() {
        return as(Dss1Element.CAUSE);
    }

    private Element as(ElementType type) {
        return Element.of(type).with(CauseFields.LOCATION, location).with(CauseFields.CAUSE_VALUE, value);
    }
}
