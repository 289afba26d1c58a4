package org.sigcert.simulator.dss2;

import static org.sigcert.codecs.cause.CauseFields.CAUSE_VALUE;
import static org.sigcert.codecs.cause.CauseFields.DIAGNOSTICS;
import static org.sigcert.codecs.cause.CauseFields.LOCATION;

import org.sigcert.codecs.dss2.Dss2Element;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.MessageType;
import org.sigcert.codecs.message.Octets;

/** The Q.850 causes that the terminal gives. */
enum Cause {
    UNALLOCATED_NUMBER(1),
    NORMAL_CLEARING(16),
    USER_BUSY(17),
    CALL_REJECTED(21),
    INCOMPLETE_NUMBER(28),
    RESPONSE_TO_ENQUIRY(30),
    CHANNEL_NOT_AVAILABLE(35),
    CHANNEL_ASSIGNMENT_FAILURE(36),
    TEMPORARY_FAILURE(41),
    NO_CHANNEL_AVAILABLE(45),
    RESOURCE_UNAVAILABLE(47),
    QUALITY_UNAVAILABLE(49),
    SERVICE_NOT_AVAILABLE(63),
    INVALID_CALL_REFERENCE(81),
    NO_SUCH_CHANNEL(82),
    INCOMPATIBLE_DESTINATION(88),
    ELEMENT_MISSING(96),
    UNKNOWN_MESSAGE(97),
    UNKNOWN_ELEMENT(99),
    INVALID_CONTENTS(100),
    WRONG_STATE(101),
    TIMER_EXPIRY(102);

    private static final int LOCATION_USER = 0;

    private final int value;

    Cause(int value) {
        this.value = value;
    }

    boolean isIn(Message message) {
        return message.all(Dss2Element.CAUSE).stream().anyMatch(it -> Fields.is(it, CAUSE_VALUE, value));
    }

    Element element() {
        return Element.of(Dss2Element.CAUSE).with(LOCATION, LOCATION_USER).with(CAUSE_VALUE, value);
    }

    /** With the type of the message at fault as its diagnostic. */
    Element about(MessageType type) {
        return element().with(DIAGNOSTICS, Octets.of(type.code()));
    }
}
