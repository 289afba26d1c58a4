package org.sigcert.codecs.isup;

import static org.sigcert.codecs.message.Field.digits;
import static org.sigcert.codecs.message.Field.number;

import org.sigcert.codecs.message.Field;

/**
 * The fields of ISUP's header and of the parameters of a basic call. See also {@link IsupServiceFields}, {@link
 * IsupCircuitFields}, {@link CauseFields} and {@link BearerFields}.
 */
public final class IsupFields {
    public static final Field NETWORK_INDICATOR =
            number("network indicator", 2).naming("international", "international spare", "national", "national spare");
    public static final Field SIO_SPARE = number("spare", 2);
    public static final Field SERVICE_INDICATOR =
            number("service indicator", 4).named(5, "ISUP").named(13, "BICC").byDefault(5);
    public static final Field DPC = number("destination point code", 14);
    public static final Field OPC = number("originating point code", 14);
    public static final Field SLS = number("signalling link selection", 4);

    /** In BICC it holds the call instance code, which has 32 bits. */
    public static final Field CIC = number("circuit identification code", 12);

    public static final Field CIC_SPARE = number("spare", 4);
    /** 1 where the optional part is there but holds only its end octet. */
    public static final Field EMPTY_OPTIONAL_PART = number("empty optional part", 1);

    // Nature of connection indicators
    public static final Field SATELLITE = number("satellite indicator", 2)
            .naming("no satellite circuit", "one satellite circuit", "two satellite circuits");
    public static final Field CONTINUITY_CHECK = number("continuity check indicator", 2)
            .naming("not required", "required on this circuit", "performed on a previous circuit");
    public static final Field ECHO_CONTROL_DEVICE =
            number("echo control device indicator", 1).naming("not included", "included");
    public static final Field CONNECTION_SPARE = number("spare", 3);

    // Forward and backward call indicators
    public static final Field INTERNATIONAL_CALL =
            number("national/international call indicator", 1).naming("national", "international");
    public static final Field END_TO_END_METHOD =
            number("end-to-end method indicator", 2).naming("none", "pass-along", "SCCP", "pass-along and SCCP");
    public static final Field INTERWORKING =
            number("interworking indicator", 1).naming("no interworking", "interworking encountered");
    public static final Field END_TO_END_INFORMATION =
            number("end-to-end information indicator", 1).naming("not available", "available");
    public static final Field ISUP_INDICATOR =
            number("ISDN user part indicator", 1).naming("not used all the way", "used all the way");
    public static final Field ISUP_PREFERENCE = number("ISDN user part preference indicator", 2)
            .naming("preferred all the way", "not required all the way", "required all the way");
    public static final Field ISDN_ACCESS = number("ISDN access indicator", 1).naming("non-ISDN", "ISDN");
    public static final Field SCCP_METHOD =
            number("SCCP method indicator", 2).naming("no indication", "connectionless", "connection oriented", "both");
    public static final Field FORWARD_SPARE = number("spare", 1);
    public static final Field NATIONAL_USE = number("reserved for national use", 4);
    public static final Field CHARGE = number("charge indicator", 2).naming("no indication", "no charge", "charge");
    public static final Field CALLED_STATUS = number("called party's status indicator", 2)
            .naming("no indication", "subscriber free", "connect when free");
    public static final Field CALLED_CATEGORY =
            number("called party's category indicator", 2).naming("no indication", "ordinary subscriber", "payphone");
    public static final Field HOLDING = number("holding indicator", 1).naming("not requested", "requested");

    // Optional forward and backward call indicators
    public static final Field CUG_CALL = number("closed user group call indicator", 2)
            .named(0, "non-CUG call")
            .named(2, "outgoing access allowed")
            .named(3, "outgoing access not allowed");
    public static final Field SEGMENTATION =
            number("simple segmentation indicator", 1).naming("nothing follows", "a segmentation message follows");
    public static final Field OPTIONAL_FORWARD_SPARE = number("spare", 4);
    public static final Field CONNECTED_LINE_REQUEST =
            number("connected line identity request indicator", 1).naming("not requested", "requested");
    public static final Field IN_BAND_INFORMATION =
            number("in-band information indicator", 1).naming("no indication", "now available");
    public static final Field DIVERSION_MAY_OCCUR =
            number("call diversion may occur indicator", 1).naming("no indication", "may occur");
    public static final Field MLPP_USER = number("MLPP user indicator", 1).naming("no indication", "MLPP user");

    // Numbers
    public static final Field NATURE_OF_ADDRESS = number("nature of address indicator", 7)
            .named(1, "subscriber number")
            .named(2, "unknown")
            .named(3, "national number")
            .named(4, "international number");
    public static final Field INTERNAL_NETWORK_NUMBER =
            number("internal network number indicator", 1).naming("routing allowed", "routing not allowed");
    public static final Field NUMBER_INCOMPLETE =
            number("number incomplete indicator", 1).naming("complete", "incomplete");
    public static final Field NUMBERING_PLAN = number("numbering plan indicator", 3)
            .named(1, "E.164")
            .named(3, "X.121")
            .named(4, "F.69");
    public static final Field PRESENTATION = number("address presentation restricted indicator", 2)
            .naming("allowed", "restricted", "address not available");
    public static final Field SCREENING = number("screening indicator", 2)
            .naming(
                    "user provided, not verified",
                    "user provided, verified and passed",
                    "user provided, verified and failed",
                    "network provided");
    public static final Field NUMBER_QUALIFIER = number("number qualifier indicator", 8)
            .named(1, "additional called number")
            .named(5, "additional connected number")
            .named(6, "additional calling party number");
    /** The digits, with F for the end of pulsing signal ST. The odd/even indicator follows from them. */
    public static final Field ADDRESS_SIGNALS = digits("address signals");

    public static final Field NUMBER_SPARE_BIT_8 = number("spare", 1);
    public static final Field NUMBER_SPARE_BITS_2_1 = number("spare", 2);
    public static final Field NUMBER_SPARE_BITS_4_1 = number("spare", 4);

    // Other parameters
    /** Bits 8 to 2 of a parameter that is one indicator, and bits 7 to 1 of a subsequent number. */
    public static final Field SPARE = number("spare", 7);

    public static final Field CALLING_CATEGORY = number("calling party's category", 8)
            .naming(
                    "unknown",
                    "operator, French",
                    "operator, English",
                    "operator, German",
                    "operator, Russian",
                    "operator, Spanish")
            .named(10, "ordinary subscriber")
            .named(11, "subscriber with priority")
            .named(12, "data call")
            .named(13, "test call")
            .named(15, "payphone");
    public static final Field TRANSMISSION_MEDIUM = number("transmission medium", 8)
            .named(0, "speech")
            .named(2, "64 kbit/s unrestricted")
            .named(3, "3.1 kHz audio")
            .named(6, "64 kbit/s preferred")
            .named(7, "2 x 64 kbit/s unrestricted")
            .named(8, "384 kbit/s unrestricted")
            .named(9, "1536 kbit/s unrestricted")
            .named(10, "1920 kbit/s unrestricted");
    public static final Field EVENT = number("event indicator", 7)
            .named(1, "alerting")
            .named(2, "progress")
            .named(3, "in-band information is now available")
            .named(4, "call forwarded on busy")
            .named(5, "call forwarded on no reply")
            .named(6, "call forwarded unconditional");
    public static final Field EVENT_RESTRICTED =
            number("event presentation restricted indicator", 1).naming("no indication", "restricted");
    public static final Field ACCESS_DELIVERY =
            number("access delivery indicator", 1).naming("set-up message generated", "no set-up message generated");
    public static final Field CONGESTION_LEVEL = number("automatic congestion level", 8);
    public static final Field DELAY = number("propagation delay in ms", 16);
    public static final Field CONTINUITY = number("continuity indicator", 1).naming("check failed", "check successful");
    public static final Field NETWORK_INITIATED =
            number("suspend/resume indicator", 1).naming("subscriber initiated", "network initiated");
    public static final Field HOP_COUNT = number("hop counter", 5);
    public static final Field HOP_SPARE = number("spare", 3);
    public static final Field OUTGOING_ECHO_RESPONSE = echoResponse("outgoing");
    public static final Field INCOMING_ECHO_RESPONSE = echoResponse("incoming");
    public static final Field OUTGOING_ECHO_REQUEST = echoRequest("outgoing");
    public static final Field INCOMING_ECHO_REQUEST = echoRequest("incoming");

    private IsupFields() {}

    private static Field echoResponse(String half) {
        return number(half + " half echo control device response", 2)
                .naming("no information", "not included", "included");
    }

    private static Field echoRequest(String half) {
        return number(half + " half echo control device request", 2)
                .naming("no information", "activation", "deactivation");
    }
}
