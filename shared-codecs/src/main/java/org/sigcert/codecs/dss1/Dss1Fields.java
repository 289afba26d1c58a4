package org.sigcert.codecs.dss1;

import static org.sigcert.codecs.message.Field.number;
import static org.sigcert.codecs.message.Field.octets;
import static org.sigcert.codecs.message.Field.text;

import org.sigcert.codecs.message.Field;

/** The fields of DSS1's header and elements. See also {@link BearerFields} and {@link CauseFields}. */
public final class Dss1Fields {
    public static final Field PROTOCOL_DISCRIMINATOR =
            number("protocol discriminator", 8).named(8, "Q.931").byDefault(8);
    public static final Field CALL_REFERENCE_SPARE = number("spare", 4);
    /** 0 for the dummy call reference, 1 on a basic access, 2 on a primary rate access. */
    public static final Field CALL_REFERENCE_LENGTH =
            number("call reference length", 4).byDefault(1);

    public static final Field CALL_REFERENCE_FLAG =
            number("call reference flag", 1).naming("from the originating side", "to the originating side");
    public static final Field CALL_REFERENCE = number("call reference value", 15);

    // Single-octet elements
    public static final Field NON_LOCKING = number("kind of shift", 1).naming("locking", "non-locking");
    public static final Field CODESET = number("codeset", 3);
    public static final Field CONGESTION =
            number("congestion level", 4).named(0, "receiver ready").named(15, "receiver not ready");
    public static final Field REPEAT_INDICATION = number("repeat indication", 4).named(2, "prioritized list");

    // Channel identification
    public static final Field INTERFACE_ID_PRESENT =
            number("interface identifier present", 1).naming("implicit", "explicit");
    public static final Field INTERFACE_TYPE = number("interface type", 1).naming("basic", "primary rate");
    public static final Field CHANNEL_SPARE = number("spare", 1);
    public static final Field EXCLUSIVE = number("preferred/exclusive", 1).naming("preferred", "exclusive");
    public static final Field D_CHANNEL = number("D-channel indicator", 1).naming("not the D-channel", "the D-channel");
    public static final Field CHANNEL_SELECTION =
            number("information channel selection", 2).naming("no channel", "B1, or as indicated", "B2", "any channel");
    public static final Field INTERFACE_ID = number("interface identifier", 7);
    public static final Field FURTHER_INTERFACE_ID = octets("rest of the interface identifier");
    public static final Field NUMBER_OR_MAP = number("number/map", 1).naming("number", "slot map");
    public static final Field CHANNEL_TYPE = number("channel type", 4)
            .named(3, "B-channel units")
            .named(6, "H0")
            .named(8, "H11")
            .named(9, "H12")
            .byDefault(3);
    public static final Field CHANNEL_NUMBER = number("channel number", 7);
    public static final Field FURTHER_CHANNELS = octets("further channel numbers");
    public static final Field SLOT_MAP = octets("slot map");

    // Progress indicator. Its coding standard and location are those of CauseFields.
    public static final Field PROGRESS_SPARE = number("spare", 1);
    public static final Field PROGRESS_DESCRIPTION = number("progress description", 7)
            .named(1, "call is not end-to-end ISDN")
            .named(2, "destination address is non-ISDN")
            .named(3, "origination address is non-ISDN")
            .named(4, "call has returned to the ISDN")
            .named(5, "interworking has changed the service")
            .named(8, "in-band information is now available");

    // Numbers and subaddresses
    public static final Field TYPE_OF_NUMBER = number("type of number", 3)
            .naming("unknown", "international", "national", "network specific", "subscriber")
            .named(6, "abbreviated");
    public static final Field NUMBERING_PLAN = number("numbering plan", 4)
            .naming("unknown", "E.164")
            .named(3, "X.121")
            .named(4, "F.69")
            .named(8, "national")
            .named(9, "private");
    public static final Field PRESENTATION =
            number("presentation indicator", 2).naming("allowed", "restricted", "number not available");
    public static final Field NUMBER_SPARE = number("spare", 3);
    public static final Field SCREENING = number("screening indicator", 2)
            .naming(
                    "user provided, not screened",
                    "user provided, verified and passed",
                    "user provided, verified and failed",
                    "network provided");
    public static final Field DIVERSION_SPARE = number("spare", 3);
    public static final Field DIVERSION_REASON = number("reason for diversion", 4)
            .naming("unknown", "busy", "no reply")
            .named(9, "out of order")
            .named(10, "deflection")
            .named(15, "unconditional");
    public static final Field NUMBER_DIGITS = text("number digits");
    public static final Field SUBADDRESS_TYPE =
            number("type of subaddress", 3).named(0, "NSAP").named(2, "user specified");
    public static final Field SUBADDRESS_ODD = number("odd/even indicator", 1).naming("even", "odd");
    public static final Field SUBADDRESS_SPARE = number("spare", 3);
    public static final Field SUBADDRESS = octets("subaddress information");

    // Other elements
    public static final Field CALL_STATE_VALUE = commonCallStates()
            .named(11, "disconnect request")
            .named(12, "disconnect indication")
            .named(15, "suspend request")
            .named(17, "resume request")
            .named(19, "release request")
            .named(22, "call abort");
    public static final Field RESTART_SPARE = number("spare", 4);
    public static final Field RESTART_CLASS = number("class", 3)
            .named(0, "indicated channels")
            .named(6, "single interface")
            .named(7, "all interfaces");
    public static final Field NOTIFICATION = number("notification description", 7)
            .naming("user suspended", "user resumed", "bearer service change")
            .named(0x42, "conference established")
            .named(0x43, "conference disconnected")
            .named(0x44, "other party added")
            .named(0x45, "isolated")
            .named(0x46, "reattached")
            .named(0x47, "other party isolated")
            .named(0x48, "other party reattached")
            .named(0x49, "other party split")
            .named(0x4a, "other party disconnected")
            .named(0x4b, "conference floating")
            .named(0x60, "call is a waiting call")
            .named(0x68, "diversion activated")
            .named(0x79, "remote hold")
            .named(0x7a, "remote retrieval")
            .named(0x7b, "call is diverting");
    public static final Field FURTHER_NOTIFICATION = octets("rest of the notification description");
    public static final Field NOTIFICATION_DATA = octets("notification data");
    public static final Field DISPLAY_TEXT = text("display information");
    public static final Field KEYPAD_TEXT = text("keypad information");
    public static final Field SIGNAL_VALUE = number("signal value", 8);
    public static final Field YEAR = number("year", 8);
    public static final Field MONTH = number("month", 8);
    public static final Field DAY = number("day", 8);
    public static final Field HOUR = number("hour", 8);
    public static final Field MINUTE = number("minute", 8);
    public static final Field SECOND = number("second", 8);
    public static final Field FACILITY_SPARE = number("spare", 2);
    public static final Field PROTOCOL_PROFILE =
            number("protocol profile", 5).named(17, "remote operations").byDefault(17);
    /** How many octets follow the first where an extended facility gives its length in the long form. */
    public static final Field LENGTH_OCTETS = number("octets of the length", 2);

    public static final Field NETWORK_ID_LENGTH = number("length of network identification", 8);
    public static final Field NETWORK_ID_TYPE = number("type of network identification", 3)
            .named(0, "user specified")
            .named(2, "national")
            .named(3, "international");
    public static final Field NETWORK_ID_PLAN = number("network identification plan", 4)
            .naming("unknown", "carrier identification code")
            .named(3, "X.121");
    public static final Field NETWORK_ID = text("network identification");
    public static final Field NETWORK_FACILITY = octets("network identification and facility specification");
    public static final Field USER_PROTOCOL =
            number("user protocol discriminator", 8).named(0, "user specific").named(4, "IA5 characters");
    public static final Field USER_INFORMATION = octets("user information");

    private Dss1Fields() {}

    /** A new field for the call state, with the names that DSS1 and DSS2 share. */
    public static Field commonCallStates() {
        return number("call state value", 6)
                .naming("null", "call initiated", "overlap sending", "outgoing call proceeding", "call delivered")
                .named(6, "call present")
                .named(7, "call received")
                .named(8, "connect request")
                .named(9, "incoming call proceeding")
                .named(10, "active")
                .named(25, "overlap receiving")
                .named(61, "restart request")
                .named(62, "restart");
    }
}
