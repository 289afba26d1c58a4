package org.sigcert.codecs.dss2;

import static org.sigcert.codecs.message.Field.number;
import static org.sigcert.codecs.message.Field.octets;

import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.message.Field;

/**
 * The fields of DSS2's headers and elements. What DSS2 took over unchanged is in {@code CauseFields}, {@code
 * BearerFields} and {@code Dss1Fields}: causes, narrowband bearers, digits, subaddresses, progress and notifications.
 */
public final class Dss2Fields {
    // The header of a message
    public static final Field PROTOCOL_DISCRIMINATOR =
            number("protocol discriminator", 8).named(9, "Q.2931").byDefault(9);
    public static final Field CALL_REFERENCE_SPARE = number("spare bits of the call reference", 4);
    /** Another value changes only these bits: the call reference still takes three octets. */
    public static final Field CALL_REFERENCE_LENGTH =
            number("call reference length", 4).byDefault(3);

    public static final Field CALL_REFERENCE_FLAG = Dss1Fields.CALL_REFERENCE_FLAG;
    public static final Field CALL_REFERENCE =
            number("call reference value", 23).named(0, "global").named(0x7fffff, "dummy");
    public static final Field MESSAGE_FLAG = instructionFlag("message instruction flag");
    public static final Field MESSAGE_ACTION = number("message action indicator", 2)
            .naming("clear call", "discard and ignore", "discard and report status", "reserved");
    /** Written in place of the true length. A decoded message has it only if its length is wrong. */
    public static final Field MESSAGE_LENGTH = number("message length", 16);
    /** Only so many octets of the message are written. */
    public static final Field CUT_AFTER = number("octets before the message is cut off", 16);

    // The header of every element
    public static final Field ELEMENT_CODING =
            number("element coding standard", 2).naming("ITU-T", "ISO/IEC", "national", "specific to the network");
    public static final Field ELEMENT_FLAG = instructionFlag("element instruction flag");
    public static final Field ELEMENT_ACTION = number("element action indicator", 3)
            .naming(
                    "clear call",
                    "discard element and proceed",
                    "discard element, proceed and report status",
                    "reserved",
                    "reserved",
                    "discard message",
                    "discard message and report status",
                    "reserved");
    /** Written in place of the true length. A decoded element has it only if it runs past the end of its message. */
    public static final Field ELEMENT_LENGTH = number("element length", 16);

    // AAL parameters
    public static final Field AAL_TYPE = number("AAL type", 8)
            .naming("AAL for voice", "AAL 1", "AAL 2", "AAL 3/4")
            .named(5, "AAL 5")
            .named(16, "user defined")
            .byDefault(5);
    public static final Field AAL_SUBTYPE = number("subtype", 8);
    public static final Field CBR_RATE = number("CBR rate", 8).named(1, "64 kbit/s");
    public static final Field CBR_MULTIPLIER = number("multiplier", 16);
    public static final Field CLOCK_RECOVERY = number("source clock frequency recovery method", 8);
    public static final Field ERROR_CORRECTION = number("error correction method", 8);
    public static final Field BLOCK_SIZE = number("structured data transfer block size", 16);
    public static final Field CELL_FILL = number("partially filled cells method", 8);
    public static final Field FORWARD_SDU_SIZE = number("forward maximum CPCS-SDU size", 16);
    public static final Field BACKWARD_SDU_SIZE = number("backward maximum CPCS-SDU size", 16);
    public static final Field LOWEST_MID = number("lowest MID", 16);
    public static final Field HIGHEST_MID = number("highest MID", 16);
    public static final Field SSCS_TYPE = number("SSCS type", 8)
            .naming("null", "assured SSCOP", "non-assured SSCOP")
            .named(4, "frame relay");
    public static final Field USER_AAL_INFORMATION = octets("user defined AAL information");

    // ATM traffic descriptor
    public static final Field FORWARD_PEAK_CELL_RATE = number("forward peak cell rate (CLP 0+1)", 24);
    public static final Field BACKWARD_PEAK_CELL_RATE = number("backward peak cell rate (CLP 0+1)", 24);
    public static final Field FORWARD_PRIORITY_PEAK_CELL_RATE = number("forward peak cell rate (CLP 0)", 24);
    public static final Field BACKWARD_PRIORITY_PEAK_CELL_RATE = number("backward peak cell rate (CLP 0)", 24);
    public static final Field BEST_EFFORT = number("best effort", 1);

    // Broadband bearer capability
    public static final Field BEARER_CLASS = number("bearer class", 5)
            .named(1, "BCOB-A")
            .named(3, "BCOB-C")
            .named(16, "BCOB-X")
            .byDefault(16);
    public static final Field ATM_TRANSFER_CAPABILITY = number("traffic type and timing requirements", 7);
    public static final Field CLIPPING =
            number("susceptibility to clipping", 2).naming("not susceptible", "susceptible");
    public static final Field USER_PLANE_CONFIGURATION =
            number("user-plane connection configuration", 2).naming("point-to-point", "point-to-multipoint");

    // Broadband high and low layer information
    public static final Field HIGH_LAYER_TYPE = number("high layer information type", 7)
            .naming("ISO/IEC", "user specific")
            .named(3, "vendor specific")
            .named(4, "ITU-T teleservice");
    public static final Field HIGH_LAYER_INFORMATION = octets("high layer information");
    public static final Field LOW_LAYER_1 = number("user information layer 1 protocol", 5);
    public static final Field LOW_LAYER_2 = number("user information layer 2 protocol", 5)
            .named(2, "Q.921")
            .named(6, "X.25 link layer")
            .named(12, "LAN logical link control")
            .named(14, "Q.922")
            .named(16, "user specified");
    public static final Field LOW_LAYER_2_DETAILS = octets("layer 2 details");
    public static final Field LOW_LAYER_3 = number("user information layer 3 protocol", 5)
            .named(6, "X.25 packet layer")
            .named(11, "ISO/IEC TR 9577")
            .named(16, "user specified");
    public static final Field LOW_LAYER_3_DETAILS = octets("layer 3 details");
    /** What follows the layers in the broadband element, and all of the narrowband one. */
    public static final Field LOW_LAYER_INFORMATION = octets("low layer information");

    // Connection identifier
    public static final Field VP_ASSOCIATED_SIGNALLING = number("VP-associated signalling", 2)
            .naming("VP-associated signalling", "explicit indication of VPCI")
            .byDefault(1);
    public static final Field PREFERRED_EXCLUSIVE =
            number("preferred/exclusive", 3).naming("exclusive VPCI; exclusive VCI", "exclusive VPCI; any VCI");
    public static final Field VPCI = number("VPCI", 16);
    public static final Field VCI = number("VCI", 16);

    // Numbers
    public static final Field NUMBERING_PLAN = number("addressing/numbering plan", 4)
            .naming("unknown", "E.164", "NSAP")
            .named(9, "private")
            .byDefault(1);
    /** Takes the place of the digits when the plan is NSAP. */
    public static final Field NSAP_ADDRESS = octets("NSAP address");

    // Other elements
    public static final Field CALL_STATE_VALUE =
            Dss1Fields.commonCallStates().named(11, "release request").named(12, "release indication");
    public static final Field RESTART_CLASS = number("restart class", 3)
            .naming("indicated virtual channel", "all channels in the indicated VPC", "all virtual channels");
    public static final Field FORWARD_QOS_CLASS = number("QoS class forward", 8).named(0, "unspecified");
    public static final Field BACKWARD_QOS_CLASS =
            number("QoS class backward", 8).named(0, "unspecified");
    public static final Field CUMULATIVE_TRANSIT_DELAY = number("cumulative transit delay in ms", 16);
    public static final Field MAXIMUM_TRANSIT_DELAY =
            number("maximum end-to-end transit delay in ms", 16).named(0xffff, "any");
    public static final Field SENDING_COMPLETE_INDICATION =
            number("sending complete indication", 7).named(0x21, "complete").byDefault(0x21);
    public static final Field SHAPING = number("shaping indicator", 2);
    public static final Field OAM_COMPLIANCE = number("compliance indicator", 1).naming("optional", "mandatory");
    public static final Field FAULT_MANAGEMENT = number("user-network fault management indicator", 3);
    public static final Field FORWARD_OAM_FLOW = number("forward end-to-end OAM F5 flow indicator", 3);
    public static final Field BACKWARD_OAM_FLOW = number("backward end-to-end OAM F5 flow indicator", 3);

    /** Set in the instruction octet of every message and element, since no further octet is defined. */
    static final Field EXTENSION = number("extension bit", 1).byDefault(1);

    private Dss2Fields() {}

    /** Bits without a meaning. Each use needs a field of its own. */
    static Field spare(int bits) {
        return number("spare", bits);
    }

    private static Field instructionFlag(String name) {
        return number(name, 1).naming("not significant", "follow explicit instructions");
    }
}
