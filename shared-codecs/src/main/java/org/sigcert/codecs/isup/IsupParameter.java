package org.sigcert.codecs.isup;

import static org.sigcert.codecs.isup.IsupCircuitFields.RANGE;
import static org.sigcert.codecs.isup.IsupCircuitFields.STATUS;
import static org.sigcert.codecs.isup.IsupCircuitFields.SUPERVISION_SPARE;
import static org.sigcert.codecs.isup.IsupCircuitFields.SUPERVISION_TYPE;
import static org.sigcert.codecs.isup.IsupFields.ACCESS_DELIVERY;
import static org.sigcert.codecs.isup.IsupFields.ADDRESS_SIGNALS;
import static org.sigcert.codecs.isup.IsupFields.CALLED_CATEGORY;
import static org.sigcert.codecs.isup.IsupFields.CALLED_STATUS;
import static org.sigcert.codecs.isup.IsupFields.CALLING_CATEGORY;
import static org.sigcert.codecs.isup.IsupFields.CHARGE;
import static org.sigcert.codecs.isup.IsupFields.CONGESTION_LEVEL;
import static org.sigcert.codecs.isup.IsupFields.CONNECTED_LINE_REQUEST;
import static org.sigcert.codecs.isup.IsupFields.CONNECTION_SPARE;
import static org.sigcert.codecs.isup.IsupFields.CONTINUITY;
import static org.sigcert.codecs.isup.IsupFields.CONTINUITY_CHECK;
import static org.sigcert.codecs.isup.IsupFields.CUG_CALL;
import static org.sigcert.codecs.isup.IsupFields.DELAY;
import static org.sigcert.codecs.isup.IsupFields.DIVERSION_MAY_OCCUR;
import static org.sigcert.codecs.isup.IsupFields.ECHO_CONTROL_DEVICE;
import static org.sigcert.codecs.isup.IsupFields.END_TO_END_INFORMATION;
import static org.sigcert.codecs.isup.IsupFields.END_TO_END_METHOD;
import static org.sigcert.codecs.isup.IsupFields.EVENT;
import static org.sigcert.codecs.isup.IsupFields.EVENT_RESTRICTED;
import static org.sigcert.codecs.isup.IsupFields.FORWARD_SPARE;
import static org.sigcert.codecs.isup.IsupFields.HOLDING;
import static org.sigcert.codecs.isup.IsupFields.HOP_COUNT;
import static org.sigcert.codecs.isup.IsupFields.HOP_SPARE;
import static org.sigcert.codecs.isup.IsupFields.INCOMING_ECHO_REQUEST;
import static org.sigcert.codecs.isup.IsupFields.INCOMING_ECHO_RESPONSE;
import static org.sigcert.codecs.isup.IsupFields.INTERNAL_NETWORK_NUMBER;
import static org.sigcert.codecs.isup.IsupFields.INTERNATIONAL_CALL;
import static org.sigcert.codecs.isup.IsupFields.INTERWORKING;
import static org.sigcert.codecs.isup.IsupFields.IN_BAND_INFORMATION;
import static org.sigcert.codecs.isup.IsupFields.ISDN_ACCESS;
import static org.sigcert.codecs.isup.IsupFields.ISUP_INDICATOR;
import static org.sigcert.codecs.isup.IsupFields.ISUP_PREFERENCE;
import static org.sigcert.codecs.isup.IsupFields.MLPP_USER;
import static org.sigcert.codecs.isup.IsupFields.NATIONAL_USE;
import static org.sigcert.codecs.isup.IsupFields.NATURE_OF_ADDRESS;
import static org.sigcert.codecs.isup.IsupFields.NETWORK_INITIATED;
import static org.sigcert.codecs.isup.IsupFields.NUMBERING_PLAN;
import static org.sigcert.codecs.isup.IsupFields.NUMBER_INCOMPLETE;
import static org.sigcert.codecs.isup.IsupFields.NUMBER_QUALIFIER;
import static org.sigcert.codecs.isup.IsupFields.NUMBER_SPARE_BITS_2_1;
import static org.sigcert.codecs.isup.IsupFields.NUMBER_SPARE_BITS_4_1;
import static org.sigcert.codecs.isup.IsupFields.NUMBER_SPARE_BIT_8;
import static org.sigcert.codecs.isup.IsupFields.OPTIONAL_FORWARD_SPARE;
import static org.sigcert.codecs.isup.IsupFields.OUTGOING_ECHO_REQUEST;
import static org.sigcert.codecs.isup.IsupFields.OUTGOING_ECHO_RESPONSE;
import static org.sigcert.codecs.isup.IsupFields.PRESENTATION;
import static org.sigcert.codecs.isup.IsupFields.SATELLITE;
import static org.sigcert.codecs.isup.IsupFields.SCCP_METHOD;
import static org.sigcert.codecs.isup.IsupFields.SCREENING;
import static org.sigcert.codecs.isup.IsupFields.SEGMENTATION;
import static org.sigcert.codecs.isup.IsupFields.SPARE;
import static org.sigcert.codecs.isup.IsupFields.TRANSMISSION_MEDIUM;
import static org.sigcert.codecs.isup.IsupServiceFields.ADDRESS_REQUEST;
import static org.sigcert.codecs.isup.IsupServiceFields.ADDRESS_RESPONSE;
import static org.sigcert.codecs.isup.IsupServiceFields.BINARY_CODE;
import static org.sigcert.codecs.isup.IsupServiceFields.BROADBAND_INTERWORKING;
import static org.sigcert.codecs.isup.IsupServiceFields.CATEGORY_REQUEST;
import static org.sigcert.codecs.isup.IsupServiceFields.CATEGORY_RESPONSE;
import static org.sigcert.codecs.isup.IsupServiceFields.CCNR_POSSIBLE;
import static org.sigcert.codecs.isup.IsupServiceFields.CCSS_CALL;
import static org.sigcert.codecs.isup.IsupServiceFields.CHARGE_REQUEST;
import static org.sigcert.codecs.isup.IsupServiceFields.CHARGE_RESPONSE;
import static org.sigcert.codecs.isup.IsupServiceFields.COUNTER_SPARE;
import static org.sigcert.codecs.isup.IsupServiceFields.DISCARD_MESSAGE;
import static org.sigcert.codecs.isup.IsupServiceFields.DIVERSION_SPARE;
import static org.sigcert.codecs.isup.IsupServiceFields.END_NODE;
import static org.sigcert.codecs.isup.IsupServiceFields.FACILITY;
import static org.sigcert.codecs.isup.IsupServiceFields.FURTHER_INSTRUCTIONS;
import static org.sigcert.codecs.isup.IsupServiceFields.HOLD_PROVIDED;
import static org.sigcert.codecs.isup.IsupServiceFields.INFORMATION_RESERVED;
import static org.sigcert.codecs.isup.IsupServiceFields.LOOK_FOR_BUSY;
import static org.sigcert.codecs.isup.IsupServiceFields.MALICIOUS_CALL_REQUEST;
import static org.sigcert.codecs.isup.IsupServiceFields.MCID_REQUEST;
import static org.sigcert.codecs.isup.IsupServiceFields.MCID_RESPONSE;
import static org.sigcert.codecs.isup.IsupServiceFields.MCID_SPARE;
import static org.sigcert.codecs.isup.IsupServiceFields.MESSAGE_NOT_PASSED_ON;
import static org.sigcert.codecs.isup.IsupServiceFields.MLPP_SPARE_5;
import static org.sigcert.codecs.isup.IsupServiceFields.MLPP_SPARE_8;
import static org.sigcert.codecs.isup.IsupServiceFields.NETWORK_DISCARD;
import static org.sigcert.codecs.isup.IsupServiceFields.NETWORK_IDENTITY;
import static org.sigcert.codecs.isup.IsupServiceFields.NOTIFICATION_OPTION;
import static org.sigcert.codecs.isup.IsupServiceFields.ORIGINAL_REDIRECTION_REASON;
import static org.sigcert.codecs.isup.IsupServiceFields.PRECEDENCE_LEVEL;
import static org.sigcert.codecs.isup.IsupServiceFields.REDIRECTING;
import static org.sigcert.codecs.isup.IsupServiceFields.REDIRECTING_REASON;
import static org.sigcert.codecs.isup.IsupServiceFields.REDIRECTING_SPARE;
import static org.sigcert.codecs.isup.IsupServiceFields.REDIRECTION_COUNTER;
import static org.sigcert.codecs.isup.IsupServiceFields.REDIRECTION_RESTRICTED;
import static org.sigcert.codecs.isup.IsupServiceFields.RELEASE_CALL;
import static org.sigcert.codecs.isup.IsupServiceFields.REQUEST_SPARE_C;
import static org.sigcert.codecs.isup.IsupServiceFields.REQUEST_SPARE_GF;
import static org.sigcert.codecs.isup.IsupServiceFields.RESPONSE_SPARE;
import static org.sigcert.codecs.isup.IsupServiceFields.RESTRICTION_SPARE;
import static org.sigcert.codecs.isup.IsupServiceFields.SEND_NOTIFICATION;
import static org.sigcert.codecs.isup.IsupServiceFields.SERVICE_1;
import static org.sigcert.codecs.isup.IsupServiceFields.SERVICE_2;
import static org.sigcert.codecs.isup.IsupServiceFields.SERVICE_3;
import static org.sigcert.codecs.isup.IsupServiceFields.SERVICE_DOMAIN;
import static org.sigcert.codecs.isup.IsupServiceFields.UNSOLICITED;
import static org.sigcert.codecs.isup.IsupServiceFields.USER_TO_USER_TYPE;
import static org.sigcert.codecs.table.Layouts.OPAQUE;
import static org.sigcert.codecs.table.Layouts.bcd;
import static org.sigcert.codecs.table.Layouts.bits;
import static org.sigcert.codecs.table.Layouts.group;
import static org.sigcert.codecs.table.Layouts.lowFirst;
import static org.sigcert.codecs.table.Layouts.nested;
import static org.sigcert.codecs.table.Layouts.optional;
import static org.sigcert.codecs.table.Layouts.repeated;
import static org.sigcert.codecs.table.Layouts.rest;
import static org.sigcert.codecs.table.Layouts.sequence;

import java.util.HexFormat;
import java.util.List;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.dss1.BearerFields;
import org.sigcert.codecs.dss1.Dss1;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.table.CodeIndex;
import org.sigcert.codecs.table.Layout;
import org.sigcert.codecs.table.TableElement;

/** The parameters of ITU-T ISUP (Q.763). */
public enum IsupParameter implements TableElement {
    CALL_REFERENCE(0x01, "call reference", OPAQUE),
    TRANSMISSION_MEDIUM_REQUIREMENT(0x02, "transmission medium requirement", bits(TRANSMISSION_MEDIUM)),
    ACCESS_TRANSPORT(0x03, "access transport", nested(Dss1.ELEMENTS)),
    CALLED_PARTY_NUMBER(0x04, "called party number", calledNumber()),
    SUBSEQUENT_NUMBER(0x05, "subsequent number", bcd(ADDRESS_SIGNALS, SPARE)),
    NATURE_OF_CONNECTION_INDICATORS(
            0x06,
            "nature of connection indicators",
            lowFirst(SATELLITE, CONTINUITY_CHECK, ECHO_CONTROL_DEVICE, CONNECTION_SPARE)),
    FORWARD_CALL_INDICATORS(
            0x07,
            "forward call indicators",
            lowFirst(
                    INTERNATIONAL_CALL,
                    END_TO_END_METHOD,
                    INTERWORKING,
                    END_TO_END_INFORMATION,
                    ISUP_INDICATOR,
                    ISUP_PREFERENCE),
            lowFirst(ISDN_ACCESS, SCCP_METHOD, FORWARD_SPARE, NATIONAL_USE)),
    OPTIONAL_FORWARD_CALL_INDICATORS(
            0x08,
            "optional forward call indicators",
            lowFirst(CUG_CALL, SEGMENTATION, OPTIONAL_FORWARD_SPARE, CONNECTED_LINE_REQUEST)),
    CALLING_PARTYS_CATEGORY(0x09, "calling party's category", bits(CALLING_CATEGORY)),
    CALLING_PARTY_NUMBER(0x0a, "calling party number", screenedNumber(NUMBER_INCOMPLETE)),
    REDIRECTING_NUMBER(0x0b, "redirecting number", divertingNumber()),
    REDIRECTION_NUMBER(0x0c, "redirection number", calledNumber()),
    CONNECTION_REQUEST(0x0d, "connection request", OPAQUE),
    INFORMATION_REQUEST_INDICATORS(
            0x0e,
            "information request indicators",
            lowFirst(
                    ADDRESS_REQUEST,
                    HOLDING,
                    REQUEST_SPARE_C,
                    CATEGORY_REQUEST,
                    CHARGE_REQUEST,
                    REQUEST_SPARE_GF,
                    MALICIOUS_CALL_REQUEST),
            bits(INFORMATION_RESERVED)),
    INFORMATION_INDICATORS(
            0x0f,
            "information indicators",
            lowFirst(ADDRESS_RESPONSE, HOLD_PROVIDED, RESPONSE_SPARE, CATEGORY_RESPONSE, CHARGE_RESPONSE, UNSOLICITED),
            bits(INFORMATION_RESERVED)),
    CONTINUITY_INDICATORS(0x10, "continuity indicators", lowFirst(CONTINUITY, SPARE)),
    BACKWARD_CALL_INDICATORS(
            0x11,
            "backward call indicators",
            lowFirst(CHARGE, CALLED_STATUS, CALLED_CATEGORY, END_TO_END_METHOD),
            lowFirst(
                    INTERWORKING,
                    END_TO_END_INFORMATION,
                    ISUP_INDICATOR,
                    HOLDING,
                    ISDN_ACCESS,
                    ECHO_CONTROL_DEVICE,
                    SCCP_METHOD)),
    CAUSE_INDICATORS(0x12, "cause indicators", CauseFields.LAYOUT),
    REDIRECTION_INFORMATION(
            0x13,
            "redirection information",
            lowFirst(REDIRECTING, REDIRECTING_SPARE, ORIGINAL_REDIRECTION_REASON),
            optional(lowFirst(REDIRECTION_COUNTER, COUNTER_SPARE, REDIRECTING_REASON))),
    CIRCUIT_GROUP_SUPERVISION_TYPE(
            0x15, "circuit group supervision message type", lowFirst(SUPERVISION_TYPE, SUPERVISION_SPARE)),
    RANGE_AND_STATUS(0x16, "range and status", bits(RANGE), rest(STATUS)),
    FACILITY_INDICATOR(0x18, "facility indicator", bits(FACILITY)),
    CUG_INTERLOCK_CODE(0x1a, "closed user group interlock code", bits(NETWORK_IDENTITY), bits(BINARY_CODE)),
    USER_SERVICE_INFORMATION(0x1d, "user service information", BearerFields.BEARER_LAYOUT),
    SIGNALLING_POINT_CODE(0x1e, "signalling point code", OPAQUE),
    USER_TO_USER_INFORMATION(0x20, "user-to-user information", OPAQUE),
    CONNECTED_NUMBER(0x21, "connected number", screenedNumber(NUMBER_SPARE_BIT_8)),
    SUSPEND_RESUME_INDICATORS(0x22, "suspend/resume indicators", lowFirst(NETWORK_INITIATED, SPARE)),
    TRANSIT_NETWORK_SELECTION(0x23, "transit network selection", OPAQUE),
    EVENT_INFORMATION(0x24, "event information", lowFirst(EVENT, EVENT_RESTRICTED)),
    CIRCUIT_STATE_INDICATOR(0x26, "circuit state indicator", OPAQUE),
    AUTOMATIC_CONGESTION_LEVEL(0x27, "automatic congestion level", bits(CONGESTION_LEVEL)),
    ORIGINAL_CALLED_NUMBER(0x28, "original called number", divertingNumber()),
    OPTIONAL_BACKWARD_CALL_INDICATORS(
            0x29,
            "optional backward call indicators",
            lowFirst(IN_BAND_INFORMATION, DIVERSION_MAY_OCCUR, SEGMENTATION, MLPP_USER, NATIONAL_USE)),
    USER_TO_USER_INDICATORS(
            0x2a,
            "user-to-user indicators",
            lowFirst(USER_TO_USER_TYPE, SERVICE_1, SERVICE_2, SERVICE_3, NETWORK_DISCARD)),
    ORIGINATION_ISC_POINT_CODE(0x2b, "origination ISC point code", OPAQUE),
    GENERIC_NOTIFICATION_INDICATOR(
            0x2c,
            "generic notification indicator",
            group(Dss1Fields.NOTIFICATION).thenAny(Dss1Fields.FURTHER_NOTIFICATION)),
    CALL_HISTORY_INFORMATION(0x2d, "call history information", bits(DELAY)),
    ACCESS_DELIVERY_INFORMATION(0x2e, "access delivery information", lowFirst(ACCESS_DELIVERY, SPARE)),
    NETWORK_SPECIFIC_FACILITY(0x2f, "network specific facility", OPAQUE),
    USER_SERVICE_INFORMATION_PRIME(0x30, "user service information prime", BearerFields.BEARER_LAYOUT),
    PROPAGATION_DELAY_COUNTER(0x31, "propagation delay counter", bits(DELAY)),
    REMOTE_OPERATIONS(0x32, "remote operations", OPAQUE),
    SERVICE_ACTIVATION(0x33, "service activation", OPAQUE),
    USER_TELESERVICE_INFORMATION(0x34, "user teleservice information", BearerFields.HIGH_LAYER_LAYOUT),
    TRANSMISSION_MEDIUM_USED(0x35, "transmission medium used", bits(TRANSMISSION_MEDIUM)),
    CALL_DIVERSION_INFORMATION(
            0x36, "call diversion information", lowFirst(NOTIFICATION_OPTION, REDIRECTING_REASON, DIVERSION_SPARE)),
    ECHO_CONTROL_INFORMATION(
            0x37,
            "echo control information",
            lowFirst(OUTGOING_ECHO_RESPONSE, INCOMING_ECHO_RESPONSE, OUTGOING_ECHO_REQUEST, INCOMING_ECHO_REQUEST)),
    MESSAGE_COMPATIBILITY_INFORMATION(
            0x38,
            "message compatibility information",
            group(
                            BROADBAND_INTERWORKING,
                            MESSAGE_NOT_PASSED_ON,
                            DISCARD_MESSAGE,
                            SEND_NOTIFICATION,
                            RELEASE_CALL,
                            END_NODE)
                    .thenAny(FURTHER_INSTRUCTIONS)),
    PARAMETER_COMPATIBILITY_INFORMATION(
            0x39, "parameter compatibility information", repeated(CompatibilityEntry.UPGRADED_PARAMETER)),
    MLPP_PRECEDENCE(
            0x3a,
            "MLPP precedence",
            bits(MLPP_SPARE_8, LOOK_FOR_BUSY, MLPP_SPARE_5, PRECEDENCE_LEVEL),
            bits(NETWORK_IDENTITY),
            bits(SERVICE_DOMAIN)),
    MCID_REQUEST_INDICATORS(0x3b, "MCID request indicators", lowFirst(MCID_REQUEST, HOLDING, MCID_SPARE)),
    MCID_RESPONSE_INDICATORS(0x3c, "MCID response indicators", lowFirst(MCID_RESPONSE, HOLD_PROVIDED, MCID_SPARE)),
    HOP_COUNTER(0x3d, "hop counter", lowFirst(HOP_COUNT, HOP_SPARE)),
    TRANSMISSION_MEDIUM_REQUIREMENT_PRIME(0x3e, "transmission medium requirement prime", bits(TRANSMISSION_MEDIUM)),
    LOCATION_NUMBER(0x3f, "location number", screenedNumber(INTERNAL_NETWORK_NUMBER)),
    REDIRECTION_NUMBER_RESTRICTION(
            0x40, "redirection number restriction", lowFirst(REDIRECTION_RESTRICTED, RESTRICTION_SPARE)),
    GENERIC_REFERENCE(0x42, "generic reference", OPAQUE),
    CCSS(0x4b, "CCSS", lowFirst(CCSS_CALL, SPARE)),
    APPLICATION_TRANSPORT(0x78, "application transport", BiccFields.applicationTransport()),
    CCNR_POSSIBLE_INDICATOR(0x7a, "CCNR possible indicator", lowFirst(CCNR_POSSIBLE, SPARE)),
    GENERIC_NUMBER(0xc0, "generic number", bits(NUMBER_QUALIFIER), screenedNumber(NUMBER_INCOMPLETE)),
    GENERIC_DIGITS(0xc1, "generic digits", OPAQUE);

    private static final CodeIndex<TableElement> INDEX =
            new CodeIndex<>(List.of(values()), TableElement::code, UnknownParameter::new);

    private final int code;
    private final String title;
    private final Layout layout;

    IsupParameter(int code, String title, Layout... steps) {
        this.code = code;
        this.title = title;
        this.layout = sequence(steps);
    }

    /** The parameter with this name code, known or not. */
    public static TableElement byCode(int code) {
        return INDEX.get(code);
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public Layout layout() {
        return layout;
    }

    private static Layout calledNumber() {
        return bcd(ADDRESS_SIGNALS, NATURE_OF_ADDRESS, INTERNAL_NETWORK_NUMBER, NUMBERING_PLAN, NUMBER_SPARE_BITS_4_1);
    }

    private static Layout screenedNumber(Field bit8) {
        return bcd(ADDRESS_SIGNALS, NATURE_OF_ADDRESS, bit8, NUMBERING_PLAN, PRESENTATION, SCREENING);
    }

    private static Layout divertingNumber() {
        return bcd(
                ADDRESS_SIGNALS,
                NATURE_OF_ADDRESS,
                NUMBER_SPARE_BIT_8,
                NUMBERING_PLAN,
                PRESENTATION,
                NUMBER_SPARE_BITS_2_1);
    }

    private record UnknownParameter(int code) implements TableElement {
        @Override
        public String title() {
            return "unknown parameter 0x" + HexFormat.of().toHexDigits((byte) code);
        }

        @Override
        public Layout layout() {
            return OPAQUE;
        }
    }
}
