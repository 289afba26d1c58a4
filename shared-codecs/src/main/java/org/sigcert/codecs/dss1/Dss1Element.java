package org.sigcert.codecs.dss1;

import static org.sigcert.codecs.cause.CauseFields.CODING_STANDARD;
import static org.sigcert.codecs.cause.CauseFields.LOCATION;
import static org.sigcert.codecs.dss1.Dss1Fields.CALL_STATE_VALUE;
import static org.sigcert.codecs.dss1.Dss1Fields.CHANNEL_NUMBER;
import static org.sigcert.codecs.dss1.Dss1Fields.CHANNEL_SELECTION;
import static org.sigcert.codecs.dss1.Dss1Fields.CHANNEL_SPARE;
import static org.sigcert.codecs.dss1.Dss1Fields.CHANNEL_TYPE;
import static org.sigcert.codecs.dss1.Dss1Fields.CODESET;
import static org.sigcert.codecs.dss1.Dss1Fields.CONGESTION;
import static org.sigcert.codecs.dss1.Dss1Fields.DAY;
import static org.sigcert.codecs.dss1.Dss1Fields.DISPLAY_TEXT;
import static org.sigcert.codecs.dss1.Dss1Fields.DIVERSION_REASON;
import static org.sigcert.codecs.dss1.Dss1Fields.DIVERSION_SPARE;
import static org.sigcert.codecs.dss1.Dss1Fields.D_CHANNEL;
import static org.sigcert.codecs.dss1.Dss1Fields.EXCLUSIVE;
import static org.sigcert.codecs.dss1.Dss1Fields.FACILITY_SPARE;
import static org.sigcert.codecs.dss1.Dss1Fields.FURTHER_CHANNELS;
import static org.sigcert.codecs.dss1.Dss1Fields.FURTHER_INTERFACE_ID;
import static org.sigcert.codecs.dss1.Dss1Fields.FURTHER_NOTIFICATION;
import static org.sigcert.codecs.dss1.Dss1Fields.HOUR;
import static org.sigcert.codecs.dss1.Dss1Fields.INTERFACE_ID;
import static org.sigcert.codecs.dss1.Dss1Fields.INTERFACE_ID_PRESENT;
import static org.sigcert.codecs.dss1.Dss1Fields.INTERFACE_TYPE;
import static org.sigcert.codecs.dss1.Dss1Fields.KEYPAD_TEXT;
import static org.sigcert.codecs.dss1.Dss1Fields.MINUTE;
import static org.sigcert.codecs.dss1.Dss1Fields.MONTH;
import static org.sigcert.codecs.dss1.Dss1Fields.NETWORK_FACILITY;
import static org.sigcert.codecs.dss1.Dss1Fields.NETWORK_ID;
import static org.sigcert.codecs.dss1.Dss1Fields.NETWORK_ID_LENGTH;
import static org.sigcert.codecs.dss1.Dss1Fields.NETWORK_ID_PLAN;
import static org.sigcert.codecs.dss1.Dss1Fields.NETWORK_ID_TYPE;
import static org.sigcert.codecs.dss1.Dss1Fields.NON_LOCKING;
import static org.sigcert.codecs.dss1.Dss1Fields.NOTIFICATION;
import static org.sigcert.codecs.dss1.Dss1Fields.NOTIFICATION_DATA;
import static org.sigcert.codecs.dss1.Dss1Fields.NUMBERING_PLAN;
import static org.sigcert.codecs.dss1.Dss1Fields.NUMBER_DIGITS;
import static org.sigcert.codecs.dss1.Dss1Fields.NUMBER_OR_MAP;
import static org.sigcert.codecs.dss1.Dss1Fields.NUMBER_SPARE;
import static org.sigcert.codecs.dss1.Dss1Fields.PRESENTATION;
import static org.sigcert.codecs.dss1.Dss1Fields.PROGRESS_DESCRIPTION;
import static org.sigcert.codecs.dss1.Dss1Fields.PROGRESS_SPARE;
import static org.sigcert.codecs.dss1.Dss1Fields.PROTOCOL_PROFILE;
import static org.sigcert.codecs.dss1.Dss1Fields.REPEAT_INDICATION;
import static org.sigcert.codecs.dss1.Dss1Fields.RESTART_CLASS;
import static org.sigcert.codecs.dss1.Dss1Fields.RESTART_SPARE;
import static org.sigcert.codecs.dss1.Dss1Fields.SCREENING;
import static org.sigcert.codecs.dss1.Dss1Fields.SECOND;
import static org.sigcert.codecs.dss1.Dss1Fields.SIGNAL_VALUE;
import static org.sigcert.codecs.dss1.Dss1Fields.SLOT_MAP;
import static org.sigcert.codecs.dss1.Dss1Fields.SUBADDRESS;
import static org.sigcert.codecs.dss1.Dss1Fields.SUBADDRESS_ODD;
import static org.sigcert.codecs.dss1.Dss1Fields.SUBADDRESS_SPARE;
import static org.sigcert.codecs.dss1.Dss1Fields.SUBADDRESS_TYPE;
import static org.sigcert.codecs.dss1.Dss1Fields.TYPE_OF_NUMBER;
import static org.sigcert.codecs.dss1.Dss1Fields.USER_INFORMATION;
import static org.sigcert.codecs.dss1.Dss1Fields.USER_PROTOCOL;
import static org.sigcert.codecs.dss1.Dss1Fields.YEAR;
import static org.sigcert.codecs.table.Layouts.OPAQUE;
import static org.sigcert.codecs.table.Layouts.bits;
import static org.sigcert.codecs.table.Layouts.group;
import static org.sigcert.codecs.table.Layouts.halfOctet;
import static org.sigcert.codecs.table.Layouts.nested;
import static org.sigcert.codecs.table.Layouts.optional;
import static org.sigcert.codecs.table.Layouts.rest;
import static org.sigcert.codecs.table.Layouts.sequence;
import static org.sigcert.codecs.table.Layouts.when;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.rose.Component;
import org.sigcert.codecs.table.CodeIndex;
import org.sigcert.codecs.table.Layout;
import org.sigcert.codecs.table.OctetGroup;
import org.sigcert.codecs.table.TableElement;

/** The information elements of codeset 0. */
public enum Dss1Element implements TableElement {
    BEARER_CAPABILITY(0x04, "bearer capability", BearerFields.BEARER_LAYOUT),
    CAUSE(0x08, "cause", CauseFields.LAYOUT),
    EXTENDED_FACILITY(0x0d, "extended facility", facility()),
    CALL_IDENTITY(0x10, "call identity", OPAQUE),
    CALL_STATE(0x14, "call state", bits(CODING_STANDARD, CALL_STATE_VALUE)),
    CHANNEL_IDENTIFICATION(0x18, "channel identification", channel()),
    FACILITY(0x1c, "facility", facility()),
    PROGRESS_INDICATOR(
            0x1e, "progress indicator", group(CODING_STANDARD, PROGRESS_SPARE, LOCATION), group(PROGRESS_DESCRIPTION)),
    NETWORK_SPECIFIC_FACILITIES(0x20, "network-specific facilities", bits(NETWORK_ID_LENGTH), rest(NETWORK_FACILITY)),
    NOTIFICATION_INDICATOR(
            0x27, "notification indicator", group(NOTIFICATION).thenAny(FURTHER_NOTIFICATION), rest(NOTIFICATION_DATA)),
    DISPLAY(0x28, "display", rest(DISPLAY_TEXT)),
    DATE_TIME(
            0x29,
            "date/time",
            bits(YEAR, MONTH, DAY),
            optional(bits(HOUR), optional(bits(MINUTE), optional(bits(SECOND))))),
    KEYPAD_FACILITY(0x2c, "keypad facility", rest(KEYPAD_TEXT)),
    SIGNAL(0x34, "signal", bits(SIGNAL_VALUE)),
    CONNECTED_NUMBER(0x4c, "connected number", screenedNumber(), rest(NUMBER_DIGITS)),
    CONNECTED_SUBADDRESS(0x4d, "connected subaddress", subaddress()),
    CALLING_PARTY_NUMBER(0x6c, "calling party number", screenedNumber(), rest(NUMBER_DIGITS)),
    CALLING_PARTY_SUBADDRESS(0x6d, "calling party subaddress", subaddress()),
    CALLED_PARTY_NUMBER(0x70, "called party number", group(TYPE_OF_NUMBER, NUMBERING_PLAN), rest(NUMBER_DIGITS)),
    CALLED_PARTY_SUBADDRESS(0x71, "called party subaddress", subaddress()),
    REDIRECTING_NUMBER(
            0x74, "redirecting number", screenedNumber().then(DIVERSION_SPARE, DIVERSION_REASON), rest(NUMBER_DIGITS)),
    REDIRECTION_NUMBER(0x76, "redirection number", screenedNumber(), rest(NUMBER_DIGITS)),
    TRANSIT_NETWORK_SELECTION(
            0x78, "transit network selection", group(NETWORK_ID_TYPE, NETWORK_ID_PLAN), rest(NETWORK_ID)),
    RESTART_INDICATOR(0x79, "restart indicator", group(RESTART_SPARE, RESTART_CLASS)),
    /** Not subdivided: a network carries it from user to user unread, even when it is invalid. */
    LOW_LAYER_COMPATIBILITY(0x7c, "low layer compatibility", OPAQUE),
    HIGH_LAYER_COMPATIBILITY(0x7d, "high layer compatibility", BearerFields.HIGH_LAYER_LAYOUT),
    USER_USER(0x7e, "user-user", bits(USER_PROTOCOL), rest(USER_INFORMATION)),
    SHIFT(0x90, "shift", halfOctet(NON_LOCKING, CODESET)),
    MORE_DATA(0xa0, "more data"),
    SENDING_COMPLETE(0xa1, "sending complete"),
    CONGESTION_LEVEL(0xb0, "congestion level", halfOctet(CONGESTION)),
    REPEAT_INDICATOR(0xd0, "repeat indicator", halfOctet(REPEAT_INDICATION));

    private static final CodeIndex<TableElement> INDEX =
            new CodeIndex<>(List.of(values()), TableElement::code, code -> new UnknownElement(0, code));

    private final int code;
    private final String title;
    private final Layout layout;

    Dss1Element(int code, String title, Layout... steps) {
        this.code = code;
        this.title = title;
        this.layout = sequence(steps);
    }

    /** The element of codeset 0 with this identifier, known or not. */
    public static TableElement byCode(int code) {
        return INDEX.get(code);
    }

    /** An element of any codeset. Outside codeset 0 the sender puts the {@link #SHIFT} before it. */
    public static TableElement byCode(int codeset, int code) {
        TableElement type = INDEX.get(code);
        return codeset == 0 || type == SHIFT ? type : new UnknownElement(codeset, code);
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

    @Override
    public List<Field> fields() {
        List<Field> fields = TableElement.super.fields();
        return this == EXTENDED_FACILITY
                ? Stream.concat(fields.stream(), Stream.of(Dss1Fields.LENGTH_OCTETS))
                        .toList()
                : fields;
    }

    private static Layout channel() {
        return sequence(
                group(INTERFACE_ID_PRESENT, INTERFACE_TYPE, CHANNEL_SPARE, EXCLUSIVE, D_CHANNEL, CHANNEL_SELECTION),
                when(INTERFACE_ID_PRESENT, 1, group(INTERFACE_ID).thenAny(FURTHER_INTERFACE_ID)),
                when(
                        INTERFACE_TYPE,
                        1,
                        optional(
                                group(CODING_STANDARD, NUMBER_OR_MAP, CHANNEL_TYPE),
                                when(NUMBER_OR_MAP, 0, group(CHANNEL_NUMBER).thenAny(FURTHER_CHANNELS)),
                                when(NUMBER_OR_MAP, 1, rest(SLOT_MAP)))));
    }

    private static Layout facility() {
        return sequence(
                group(FACILITY_SPARE, PROTOCOL_PROFILE),
                when(PROTOCOL_PROFILE, PROTOCOL_PROFILE.fallback(), nested(Component.CODING)));
    }

    private static OctetGroup screenedNumber() {
        return group(TYPE_OF_NUMBER, NUMBERING_PLAN).then(PRESENTATION, NUMBER_SPARE, SCREENING);
    }

    private static Layout subaddress() {
        return sequence(group(SUBADDRESS_TYPE, SUBADDRESS_ODD, SUBADDRESS_SPARE), rest(SUBADDRESS));
    }

    record UnknownElement(int codeset, int code) implements TableElement {
        @Override
        public String title() {
            return "unknown element 0x" + HexFormat.of().toHexDigits((byte) code)
                    + (codeset == 0 ? "" : " of codeset " + codeset);
        }

        @Override
        public Layout layout() {
            return OPAQUE;
        }
    }
}
