package org.sigcert.codecs.isup;

import static org.sigcert.codecs.message.Field.number;
import static org.sigcert.codecs.message.Field.octets;

import org.sigcert.codecs.message.Field;

/** The fields of supplementary services, information requests and the compatibility procedure. */
public final class IsupServiceFields {
    // Redirection
    public static final Field REDIRECTING = number("redirecting indicator", 3)
            .naming(
                    "no redirection",
                    "call rerouted",
                    "call rerouted, all information restricted",
                    "call diverted",
                    "call diverted, all information restricted",
                    "call rerouted, redirection number restricted",
                    "call diverted, redirection number restricted");
    public static final Field REDIRECTING_SPARE = number("spare", 1);
    public static final Field ORIGINAL_REDIRECTION_REASON = reason("original redirection reason");
    public static final Field REDIRECTION_COUNTER = number("redirection counter", 3);
    public static final Field COUNTER_SPARE = number("spare", 1);
    public static final Field REDIRECTING_REASON = reason("redirecting reason");

    public static final Field NOTIFICATION_OPTION = number("notification subscription options", 3)
            .naming(
                    "unknown",
                    "presentation not allowed",
                    "presentation allowed with redirection number",
                    "presentation allowed without redirection number");
    public static final Field DIVERSION_SPARE = number("spare", 1);
    public static final Field REDIRECTION_RESTRICTED =
            number("presentation restricted indicator", 2).naming("allowed", "restricted");
    public static final Field RESTRICTION_SPARE = number("spare", 6);

    // Closed user group and MLPP
    /** Four BCD digits, so the identity 0049 is 0x0049. */
    public static final Field NETWORK_IDENTITY = number("network identity", 16);

    public static final Field BINARY_CODE = number("binary code", 16);
    public static final Field MLPP_SPARE_8 = number("spare", 1);
    public static final Field LOOK_FOR_BUSY =
            number("look ahead for busy", 2).naming("allowed", "path reserved", "not allowed");
    public static final Field MLPP_SPARE_5 = number("spare", 1);
    public static final Field PRECEDENCE_LEVEL =
            number("precedence level", 4).naming("flash override", "flash", "immediate", "priority", "routine");
    public static final Field SERVICE_DOMAIN = number("MLPP service domain", 24);

    // Malicious call identification
    public static final Field MCID_REQUEST = request("MCID");
    public static final Field MCID_RESPONSE =
            number("MCID response indicator", 1).naming("not included", "included");
    public static final Field MCID_SPARE = number("spare", 6);

    /** In a PAM, the type of the message that is passed along. The PAM's parameters are that message's. */
    public static final Field PASSED_ALONG =
            number("type of the message passed along", 8).byDefault(0x09);

    // User-to-user indicators
    public static final Field USER_TO_USER_TYPE = number("type", 1).naming("request", "response");
    public static final Field SERVICE_1 = userToUser(1);
    public static final Field SERVICE_2 = userToUser(2);
    public static final Field SERVICE_3 = userToUser(3);
    public static final Field NETWORK_DISCARD =
            number("network discard indicator", 1).naming("no information", "discarded by the network");

    public static final Field CCNR_POSSIBLE =
            number("CCNR possible indicator", 1).naming("not possible", "possible");
    public static final Field CCSS_CALL = number("CCSS call indicator", 1).naming("no indication", "CCSS call");
    public static final Field FACILITY = number("facility indicator", 8).named(2, "user-to-user service");

    // Information request indicators and information indicators
    public static final Field ADDRESS_REQUEST = request("calling party address");
    public static final Field REQUEST_SPARE_C = number("spare", 1);
    public static final Field CATEGORY_REQUEST = request("calling party's category");
    public static final Field CHARGE_REQUEST = request("charge information");
    public static final Field REQUEST_SPARE_GF = number("spare", 2);
    public static final Field MALICIOUS_CALL_REQUEST = request("malicious call identification");
    public static final Field ADDRESS_RESPONSE = number("calling party address response indicator", 2)
            .naming("not included", "not available")
            .named(3, "included");
    public static final Field HOLD_PROVIDED =
            number("hold provided indicator", 1).naming("not provided", "provided");
    public static final Field RESPONSE_SPARE = number("spare", 2);
    public static final Field CATEGORY_RESPONSE =
            number("calling party's category response indicator", 1).naming("not included", "included");
    public static final Field CHARGE_RESPONSE =
            number("charge information response indicator", 1).naming("not included", "included");
    public static final Field UNSOLICITED =
            number("solicited information indicator", 1).naming("solicited", "unsolicited");
    public static final Field INFORMATION_RESERVED = number("spare and reserved", 8);

    // Message and parameter compatibility information
    public static final Field PARAMETER_NAME = number("upgraded parameter name", 8);
    public static final Field END_NODE = number("transit at intermediate exchange indicator", 1)
            .naming("transit interpretation", "end node interpretation");
    public static final Field RELEASE_CALL = number("release call indicator", 1).naming("do not release", "release");
    public static final Field SEND_NOTIFICATION =
            number("send notification indicator", 1).naming("do not send", "send");
    public static final Field DISCARD_MESSAGE =
            number("discard message indicator", 1).naming("pass on", "discard");
    public static final Field DISCARD_PARAMETER =
            number("discard parameter indicator", 1).naming("pass on", "discard");
    public static final Field PARAMETER_NOT_PASSED_ON =
            number("pass on not possible indicator", 2).naming("release call", "discard message", "discard parameter");
    public static final Field MESSAGE_NOT_PASSED_ON =
            number("pass on not possible indicator", 1).naming("release call", "discard information");
    public static final Field BROADBAND_INTERWORKING = number("broadband/narrowband interworking indicator", 2)
            .naming("pass on", "discard message", "release call");
    public static final Field FURTHER_INSTRUCTIONS = octets("further instruction indicators");

    private IsupServiceFields() {}

    private static Field reason(String name) {
        return number(name, 4)
                .naming(
                        "unknown",
                        "user busy",
                        "no reply",
                        "unconditional",
                        "deflection during alerting",
                        "immediate deflection",
                        "mobile subscriber not reachable");
    }

    private static Field userToUser(int service) {
        return number("service " + service, 2)
                .naming(
                        "no information",
                        "not provided",
                        "requested but not essential, or provided",
                        "requested and essential");
    }

    private static Field request(String what) {
        return number(what + " request indicator", 1).naming("not requested", "requested");
    }
}
