package org.sigcert.codecs.rose;

import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.codecs.message.Element;

/** The operations of the DSS1 supplementary services, with their local values (Q.950 and the ETSI standards). */
public enum Operation {
    USER_USER_SERVICE(1, "userUserService"),
    CUG_CALL(2, "cUGCall"),
    MCID_REQUEST(3, "mCIDRequest"),
    BEGIN_3PTY(4, "begin3PTY"),
    END_3PTY(5, "end3PTY"),
    ACTIVATION_DIVERSION(7, "activationDiversion"),
    DEACTIVATION_DIVERSION(8, "deactivationDiversion"),
    DIVERSION_INFORMATION(12, "diversionInformation"),
    CALL_DEFLECTION(13, "callDeflection"),
    CALL_REROUTEING(14, "callRerouteing"),
    DIVERTING_LEG_INFORMATION_2(15, "divertingLegInformation2"),
    DIVERTING_LEG_INFORMATION_1(18, "divertingLegInformation1"),
    DIVERTING_LEG_INFORMATION_3(19, "divertingLegInformation3"),
    MLPP_CALL_REQUEST(25, "mLPPCallRequest"),
    MLPP_CALL_PREEMPTION(26, "mLPPCallPreemption"),
    BEGIN_CONF(40, "beginCONF"),
    ADD_CONF(41, "addCONF"),
    SPLIT_CONF(42, "splitCONF"),
    DROP_CONF(43, "dropCONF"),
    ISOLATE_CONF(44, "isolateCONF"),
    REATTACH_CONF(45, "reattachCONF"),
    PARTY_DISC(46, "partyDISC"),
    FLOAT_CONF(47, "floatCONF"),
    END_CONF(48, "endCONF");

    private final int code;
    private final String title;

    Operation(int code, String title) {
        this.code = code;
        this.title = title;
    }

    /** The operation that an invoke or a return result names, if it is one of these. */
    public static Optional<Operation> of(Element component) {
        long wanted = component.number(RoseFields.OPERATION).orElse(-1);
        return Stream.of(values()).filter(it -> it.code == wanted).findFirst();
    }

    public int code() {
        return code;
    }

    public String title() {
        return title;
    }
}
