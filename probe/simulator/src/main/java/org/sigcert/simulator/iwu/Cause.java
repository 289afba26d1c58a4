package org.sigcert.simulator.iwu;

import static org.sigcert.codecs.cause.CauseFields.*;

import java.util.Optional;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sip.SipElement;
import org.sigcert.codecs.sip.SipFields;
import org.sigcert.simulator.Read;

/** A cause of Q.850. The constants are those that arise in the unit. */
record Cause(int value, int location, Octets diagnostics) {
    static final int USER = 0;
    static final int BEYOND_INTERWORKING = 10;

    static final Cause NORMAL_CLEARING = of(16);
    static final Cause NO_USER_RESPONDING = of(18);
    static final Cause NO_ANSWER = of(19);
    static final Cause ROUTING_ERROR = of(25);
    static final Cause ADDRESS_INCOMPLETE = of(28);
    static final Cause FACILITY_REJECTED = of(29);
    static final Cause NORMAL_UNSPECIFIED = of(31);
    static final Cause NO_CIRCUIT = of(34);
    static final Cause NETWORK_OUT_OF_ORDER = of(38);
    static final Cause TEMPORARY_FAILURE = of(41);
    static final Cause BEARER_NOT_IMPLEMENTED = of(65);
    static final Cause UNKNOWN_MESSAGE = of(97);
    static final Cause UNKNOWN_PARAMETER = of(99);
    static final Cause TIMER_EXPIRY = of(102);
    static final Cause MESSAGE_DISCARDED = of(110);
    static final Cause PROTOCOL_ERROR = of(111);

    static Cause of(int value) {
        return new Cause(value, BEYOND_INTERWORKING, Octets.EMPTY);
    }

    static Cause inRelease(Message release) {
        Element cause = release.first(IsupParameter.CAUSE_INDICATORS).orElseThrow();
        return new Cause((int) Read.number(cause, CAUSE_VALUE), (int) Read.number(cause, LOCATION), (Octets)
                cause.value(DIAGNOSTICS).orElse(Octets.EMPTY));
    }

    /** What a Reason header says (RFC 3326). */
    static Optional<Cause> inReason(Message message) {
        return message.all(SipElement.REASON).stream()
                .filter(it -> Read.text(it, SipFields.PROTOCOL).equals("Q.850"))
                .map(it -> (int) Read.number(it, SipFields.CAUSE))
                .filter(it -> it > 0 && it < 128)
                .findFirst()
                .map(Cause::of);
    }

    /** With the code of a message or parameter as its diagnostic. */
    Cause about(int code) {
        return new Cause(value, location, Octets.of(code));
    }

    Element forTrunk() {
        return Build.element(IsupParameter.CAUSE_INDICATORS, CAUSE_VALUE, value)
                .with(LOCATION, location)
                .with(DIAGNOSTICS, diagnostics);
    }
}
