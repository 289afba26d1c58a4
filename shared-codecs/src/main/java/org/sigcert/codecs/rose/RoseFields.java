package org.sigcert.codecs.rose;

import static org.sigcert.codecs.message.Field.digits;
import static org.sigcert.codecs.message.Field.number;
import static org.sigcert.codecs.message.Field.octets;

import org.sigcert.codecs.message.Field;

/** The fields of a {@link Component}, and of the arguments and results that are subdivided. */
public final class RoseFields {
    /** In two's complement, so the identifier -1 is 65535. */
    public static final Field INVOKE_ID = number("invoke identifier", 16);

    public static final Field LINKED_ID = number("linked identifier", 16);
    /** A local value. A return result has one only if it has a result. */
    public static final Field OPERATION = operation();

    public static final Field ERROR = error();
    /** The encoded object identifier, where an operation or error has a global value. */
    public static final Field GLOBAL_VALUE = octets("global value");
    /** An argument, result or parameter that is not subdivided, with its tag and length. */
    public static final Field ARGUMENT = octets("argument");
    /** The whole component, where its sender chose another of BER's forms than we would. */
    public static final Field AS_RECEIVED = octets("encoding");

    // Reject: one of these
    public static final Field GENERAL_PROBLEM = number("general problem", 8)
            .naming("unrecognized component", "mistyped component", "badly structured component");
    public static final Field INVOKE_PROBLEM = number("invoke problem", 8)
            .naming("duplicate invocation", "unrecognized operation", "mistyped argument", "resource limitation");
    public static final Field RESULT_PROBLEM = number("return result problem", 8)
            .naming("unrecognized invocation", "result response unexpected", "mistyped result");
    public static final Field ERROR_PROBLEM = number("return error problem", 8)
            .naming("unrecognized invocation", "error response unexpected", "unrecognized error");

    // User-to-user signalling and closed user group
    public static final Field UUS_SERVICE = number("user-to-user service", 8);
    public static final Field UUS_PREFERRED = number("preferred", 1).naming("required", "preferred");
    public static final Field OUTGOING_ACCESS =
            number("outgoing access requested", 1).naming("no", "yes");
    public static final Field CUG_INDEX = number("CUG index", 15);

    // Call deflection
    /** Left out for a number of an unknown plan. */
    public static final Field PARTY_TYPE = number("public type of number", 3)
            .naming("unknown", "international", "national", "network specific", "subscriber")
            .named(6, "abbreviated");

    public static final Field PARTY_DIGITS = digits("number digits");
    public static final Field PRESENTATION_ALLOWED =
            number("presentation allowed to the diverted-to user", 1).naming("no", "yes");

    // Conference
    public static final Field CONFERENCE_SIZE = number("conference size", 7);
    public static final Field CONFERENCE_ID = number("conference identifier", 7);
    public static final Field PARTY_ID = number("party identifier", 7);

    // MLPP
    public static final Field PRECEDENCE =
            number("precedence level", 4).naming("flash override", "flash", "immediate", "priority", "routine");
    /** Not ISUP's values. */
    public static final Field LFB_INDICATION =
            number("look ahead for busy", 2).naming("allowed", "not allowed", "path reserved");
    /** Two octets of network identity and three of domain. */
    public static final Field MLPP_DOMAIN = octets("MLPP service domain");

    public static final Field MLPP_STATUS = number("status of the request", 3)
            .named(1, "success, called user is an MLPP subscriber")
            .named(2, "success, called user is no MLPP subscriber")
            .named(3, "failure, the call cannot be completed")
            .named(4, "failure, the call is preempted");
    public static final Field PREEMPTION =
            number("preemption", 2).named(1, "circuit reserved for reuse").named(2, "circuit not reserved for reuse");

    private RoseFields() {}

    private static Field operation() {
        Field field = number("operation", 15);
        for (Operation operation : Operation.values()) {
            field = field.named(operation.code(), operation.title());
        }
        return field;
    }

    private static Field error() {
        Field field = number("error", 15);
        for (RoseError error : RoseError.values()) {
            field = field.named(error.code(), error.title());
        }
        return field;
    }
}
