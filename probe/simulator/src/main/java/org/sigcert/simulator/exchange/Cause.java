package org.sigcert.simulator.exchange;

import java.util.List;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.ElementType;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;

/**
 * A cause of Q.850, which both protocols share. The constants are causes that arise in this exchange.
 *
 * @param userData the user-to-user information that travels with it in a clearing message, or no octets
 */
record Cause(long value, long location, Octets diagnostics, Octets userData) {
    static final int USER = 0;
    static final int LOCAL_NETWORK = 2;
    static final int TRANSIT_NETWORK = 3;
    static final int INTERNATIONAL_NETWORK = 7;
    static final int BEYOND_INTERWORKING = 10;

    static final Cause UNALLOCATED_NUMBER = local(1);
    static final Cause NO_ROUTE = local(3).at(INTERNATIONAL_NETWORK);
    static final Cause CHANNEL_UNACCEPTABLE = local(6);
    static final Cause PREEMPTION = local(8);
    static final Cause PREEMPTION_FOR_REUSE = local(9);
    static final Cause NORMAL_CLEARING = local(16).at(USER);
    static final Cause USER_BUSY = local(17);
    static final Cause NO_USER_RESPONDING = local(18);
    static final Cause NO_ANSWER = local(19);
    static final Cause CALL_REJECTED = local(21);
    static final Cause NON_SELECTED_USER = local(26);
    static final Cause OUT_OF_ORDER = local(27);
    static final Cause INVALID_NUMBER = local(28);
    static final Cause FACILITY_REJECTED = local(29);
    static final Cause STATUS_ENQUIRY_RESPONSE = local(30);
    static final Cause NORMAL_UNSPECIFIED = local(31);
    static final Cause NO_CIRCUIT = local(34);
    static final Cause TEMPORARY_FAILURE = local(41);
    static final Cause INFORMATION_DISCARDED = local(43);
    static final Cause CHANNEL_NOT_AVAILABLE = local(44);
    static final Cause PRECEDENCE_BLOCKED = local(46);
    static final Cause NOT_SUBSCRIBED = local(50);
    static final Cause BARRED_WITHIN_CUG = local(55);
    static final Cause BEARER_NOT_IMPLEMENTED = local(65);
    static final Cause FACILITY_NOT_IMPLEMENTED = local(69);
    static final Cause INVALID_CALL_REFERENCE = local(81);
    static final Cause UNKNOWN_CALL_IDENTITY = local(83);
    static final Cause CALL_IDENTITY_IN_USE = local(84);
    static final Cause NO_CALL_SUSPENDED = local(85);
    static final Cause NOT_MEMBER_OF_CUG = local(87);
    static final Cause INCOMPATIBLE_DESTINATION = local(88);
    static final Cause ELEMENT_MISSING = local(96);
    static final Cause UNKNOWN_MESSAGE = local(97);
    static final Cause INVALID_CONTENTS = local(100);
    static final Cause WRONG_STATE = local(101);
    static final Cause TIMER_EXPIRY = local(102);
    static final Cause PROTOCOL_ERROR = local(111);

    private static final int LONGEST_DIAGNOSTICS = 27;

    private static Cause local(int value) {
        return new Cause(value, LOCAL_NETWORK, Octets.EMPTY, Octets.EMPTY);
    }

    /** The cause in a message of either protocol. A missing or unreadable one counts as cause 31. */
    static Cause of(Message message) {
        return message.first(Dss1Element.CAUSE)
                .or(() -> message.first(IsupParameter.CAUSE_INDICATORS))
                .filter(it -> it.number(CauseFields.CAUSE_VALUE).isPresent())
                .map(it -> new Cause(
                        it.number(CauseFields.CAUSE_VALUE).orElseThrow(),
                        it.number(CauseFields.LOCATION).orElse(0),
                        it.value(CauseFields.DIAGNOSTICS).orElse(null) instanceof Octets octets
                                        && octets.length() <= LONGEST_DIAGNOSTICS
                                ? octets
                                : Octets.EMPTY,
                        UserToUser.dataIn(message)))
                .orElse(NORMAL_UNSPECIFIED);
    }

    boolean is(Cause other) {
        return value == other.value;
    }

    Cause at(int otherLocation) {
        return new Cause(value, otherLocation, diagnostics, userData);
    }

    /** With the name of a parameter as its diagnostic. */
    Cause about(IsupParameter parameter) {
        return new Cause(value, location, Octets.of(parameter.code()), userData);
    }

    Cause carrying(Octets otherUserData) {
        return new Cause(value, location, diagnostics, otherUserData);
    }

    Message release() {
        return Elements.plus(Message.of(IsupMessage.REL).plus(forTrunk()), UserToUser.forTrunk(userData));
    }

    /** A clearing message of DSS1, with any further elements. */
    Message clearing(Dss1Message type, List<Element> more) {
        return Elements.sorted(type, Elements.concat(List.of(forAccess()), UserToUser.forAccess(userData), more));
    }

    Element forTrunk() {
        return as(IsupParameter.CAUSE_INDICATORS);
    }

    Element forAccess() {
        return as(Dss1Element.CAUSE);
    }

    private Element as(ElementType type) {
        return Element.of(type)
                .with(CauseFields.LOCATION, location)
                .with(CauseFields.CAUSE_VALUE, value)
                .with(CauseFields.DIAGNOSTICS, diagnostics);
    }
}
