package org.sigcert.codecs.agreement;

import static org.sigcert.codecs.agreement.Specimen.specimen;
import static org.sigcert.codecs.cause.CauseFields.CAUSE_SPARE;
import static org.sigcert.codecs.cause.CauseFields.CAUSE_VALUE;
import static org.sigcert.codecs.cause.CauseFields.CODING_STANDARD;
import static org.sigcert.codecs.cause.CauseFields.DIAGNOSTICS;
import static org.sigcert.codecs.cause.CauseFields.LOCATION;
import static org.sigcert.codecs.cause.CauseFields.RECOMMENDATION;
import static org.sigcert.codecs.dss1.BearerFields.ASYNCHRONOUS;
import static org.sigcert.codecs.dss1.BearerFields.EXTENDED_CHARACTERISTICS;
import static org.sigcert.codecs.dss1.BearerFields.HIGH_LAYER_CHARACTERISTICS;
import static org.sigcert.codecs.dss1.BearerFields.INTERPRETATION;
import static org.sigcert.codecs.dss1.BearerFields.LAYER_1_PROTOCOL;
import static org.sigcert.codecs.dss1.BearerFields.LAYER_2_PROTOCOL;
import static org.sigcert.codecs.dss1.BearerFields.LAYER_3_PROTOCOL;
import static org.sigcert.codecs.dss1.BearerFields.NEGOTIATION;
import static org.sigcert.codecs.dss1.BearerFields.PRESENTATION_METHOD;
import static org.sigcert.codecs.dss1.BearerFields.RATE_MULTIPLIER;
import static org.sigcert.codecs.dss1.BearerFields.TRANSFER_CAPABILITY;
import static org.sigcert.codecs.dss1.BearerFields.TRANSFER_MODE;
import static org.sigcert.codecs.dss1.BearerFields.TRANSFER_RATE;
import static org.sigcert.codecs.dss1.BearerFields.USER_RATE;
import static org.sigcert.codecs.dss1.Dss1Element.BEARER_CAPABILITY;
import static org.sigcert.codecs.dss1.Dss1Element.CALLED_PARTY_NUMBER;
import static org.sigcert.codecs.dss1.Dss1Element.CALLED_PARTY_SUBADDRESS;
import static org.sigcert.codecs.dss1.Dss1Element.CALLING_PARTY_NUMBER;
import static org.sigcert.codecs.dss1.Dss1Element.CALLING_PARTY_SUBADDRESS;
import static org.sigcert.codecs.dss1.Dss1Element.CALL_IDENTITY;
import static org.sigcert.codecs.dss1.Dss1Element.CALL_STATE;
import static org.sigcert.codecs.dss1.Dss1Element.CAUSE;
import static org.sigcert.codecs.dss1.Dss1Element.CHANNEL_IDENTIFICATION;
import static org.sigcert.codecs.dss1.Dss1Element.CONGESTION_LEVEL;
import static org.sigcert.codecs.dss1.Dss1Element.CONNECTED_NUMBER;
import static org.sigcert.codecs.dss1.Dss1Element.CONNECTED_SUBADDRESS;
import static org.sigcert.codecs.dss1.Dss1Element.DATE_TIME;
import static org.sigcert.codecs.dss1.Dss1Element.DISPLAY;
import static org.sigcert.codecs.dss1.Dss1Element.EXTENDED_FACILITY;
import static org.sigcert.codecs.dss1.Dss1Element.FACILITY;
import static org.sigcert.codecs.dss1.Dss1Element.HIGH_LAYER_COMPATIBILITY;
import static org.sigcert.codecs.dss1.Dss1Element.KEYPAD_FACILITY;
import static org.sigcert.codecs.dss1.Dss1Element.LOW_LAYER_COMPATIBILITY;
import static org.sigcert.codecs.dss1.Dss1Element.MORE_DATA;
import static org.sigcert.codecs.dss1.Dss1Element.NETWORK_SPECIFIC_FACILITIES;
import static org.sigcert.codecs.dss1.Dss1Element.NOTIFICATION_INDICATOR;
import static org.sigcert.codecs.dss1.Dss1Element.PROGRESS_INDICATOR;
import static org.sigcert.codecs.dss1.Dss1Element.REDIRECTING_NUMBER;
import static org.sigcert.codecs.dss1.Dss1Element.REDIRECTION_NUMBER;
import static org.sigcert.codecs.dss1.Dss1Element.REPEAT_INDICATOR;
import static org.sigcert.codecs.dss1.Dss1Element.RESTART_INDICATOR;
import static org.sigcert.codecs.dss1.Dss1Element.SENDING_COMPLETE;
import static org.sigcert.codecs.dss1.Dss1Element.SHIFT;
import static org.sigcert.codecs.dss1.Dss1Element.SIGNAL;
import static org.sigcert.codecs.dss1.Dss1Element.TRANSIT_NETWORK_SELECTION;
import static org.sigcert.codecs.dss1.Dss1Element.USER_USER;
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
import static org.sigcert.codecs.dss1.Dss1Fields.D_CHANNEL;
import static org.sigcert.codecs.dss1.Dss1Fields.EXCLUSIVE;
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
import static org.sigcert.codecs.dss1.Dss1Fields.NUMBERING_PLAN;
import static org.sigcert.codecs.dss1.Dss1Fields.NUMBER_DIGITS;
import static org.sigcert.codecs.dss1.Dss1Fields.NUMBER_OR_MAP;
import static org.sigcert.codecs.dss1.Dss1Fields.NUMBER_SPARE;
import static org.sigcert.codecs.dss1.Dss1Fields.PRESENTATION;
import static org.sigcert.codecs.dss1.Dss1Fields.PROGRESS_DESCRIPTION;
import static org.sigcert.codecs.dss1.Dss1Fields.PROGRESS_SPARE;
import static org.sigcert.codecs.dss1.Dss1Fields.REPEAT_INDICATION;
import static org.sigcert.codecs.dss1.Dss1Fields.RESTART_CLASS;
import static org.sigcert.codecs.dss1.Dss1Fields.RESTART_SPARE;
import static org.sigcert.codecs.dss1.Dss1Fields.SCREENING;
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

import java.util.List;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.table.TableElement;

/** Every DSS1 element, with tshark's names for its fields. */
final class Dss1Specimens {
    private Dss1Specimens() {}

    static List<Specimen> all() {
        return List.of(
                bearer(BEARER_CAPABILITY),
                specimen(BEARER_CAPABILITY)
                        .among(TRANSFER_RATE, "q931.information_transfer_rate", 24)
                        .any(RATE_MULTIPLIER, "q931.bearer_capability.rate_multiplier"),
                specimen(CAUSE)
                        .any(LOCATION, "q931.cause_location")
                        .any(RECOMMENDATION, "q931.cause.recommendation")
                        .any(CAUSE_VALUE, "q931.cause_value")
                        .unseen(CAUSE_SPARE),
                specimen(CAUSE)
                        .among(CAUSE_VALUE, "q931.cause_value", 17, 34)
                        .any(DIAGNOSTICS, "q931.cause_call.diagnostic"),
                specimen(CAUSE).any(CODING_STANDARD, "q931.coding_standard"),
                specimen(CALL_STATE).among(CALL_STATE_VALUE, "q931.call_state", 1, 6, 10, 19, 25),
                channel(0).any(CHANNEL_SELECTION, "q931.channel.selection"),
                channel(1)
                        .among(NUMBER_OR_MAP, "q931.channel.map", 0)
                        .any(CHANNEL_TYPE, "q931.channel.element_type")
                        .any(CHANNEL_NUMBER, "q931.channel.number"),
                channel(1).among(NUMBER_OR_MAP, "q931.channel.map", 1).unseen(SLOT_MAP),
                channel(1)
                        .among(INTERFACE_ID_PRESENT, "q931.channel.interface_id_present", 1)
                        .any(INTERFACE_ID, "q931.channel.interface_id")
                        .any(CHANNEL_NUMBER, "q931.channel.number"),
                progress(),
                specimen(NETWORK_SPECIFIC_FACILITIES)
                        .among(NETWORK_ID_LENGTH, "q931.netid.length", 0)
                        .any(NETWORK_FACILITY, "q931.netid.facility_specification"),
                specimen(DISPLAY).any(DISPLAY_TEXT, "q931.display_information"),
                specimen(KEYPAD_FACILITY).any(KEYPAD_TEXT, "q931.keypad_facility"),
                specimen(SIGNAL).any(SIGNAL_VALUE, "q931.signal"),
                screened(CONNECTED_NUMBER).any(NUMBER_DIGITS, "q931.connected_number.digits"),
                screened(CALLING_PARTY_NUMBER).any(NUMBER_DIGITS, "q931.calling_party_number.digits"),
                number(CALLED_PARTY_NUMBER).any(NUMBER_DIGITS, "q931.called_party_number.digits"),
                screened(REDIRECTING_NUMBER)
                        .any(DIVERSION_REASON, "q931.extension.reason")
                        .any(NUMBER_DIGITS, "q931.redirecting_number.digits"),
                subaddress(CALLING_PARTY_SUBADDRESS),
                subaddress(CALLED_PARTY_SUBADDRESS),
                specimen(RESTART_INDICATOR)
                        .any(RESTART_CLASS, "q931.restart_indicator")
                        .unseen(RESTART_SPARE),
                highLayer(HIGH_LAYER_COMPATIBILITY),
                specimen(USER_USER)
                        .among(USER_PROTOCOL, "q931.user.protocol_discriminator", 1, 2)
                        .any(USER_INFORMATION, "q931.user.bytes"),
                specimen(CONGESTION_LEVEL).any(CONGESTION, "q931.congestion_level"),
                specimen(REPEAT_INDICATOR).any(REPEAT_INDICATION, "q931.repeat_indicator"),
                specimen(SHIFT).unseen(NON_LOCKING, CODESET),
                specimen(MORE_DATA),
                specimen(SENDING_COMPLETE),
                // Of these tshark shows no field that matches one of ours.
                specimen(NOTIFICATION_INDICATOR).unseen(NOTIFICATION),
                specimen(DATE_TIME).unseen(YEAR, MONTH, DAY, HOUR, MINUTE),
                specimen(CALL_IDENTITY).unseen(Element.CONTENTS),
                specimen(LOW_LAYER_COMPATIBILITY).fixed(Element.CONTENTS, Octets.hex("8090a3")),
                specimen(FACILITY).unseen(Dss1Fields.FACILITY_SPARE),
                specimen(EXTENDED_FACILITY).unseen(Dss1Fields.FACILITY_SPARE),
                specimen(CONNECTED_SUBADDRESS).unseen(SUBADDRESS_TYPE, SUBADDRESS),
                specimen(REDIRECTION_NUMBER).unseen(TYPE_OF_NUMBER, PRESENTATION, NUMBER_DIGITS),
                specimen(TRANSIT_NETWORK_SELECTION).unseen(NETWORK_ID_TYPE, NETWORK_ID_PLAN, NETWORK_ID));
    }

    static Specimen progress() {
        return specimen(PROGRESS_INDICATOR)
                .any(LOCATION, "q931.progress_indicator.location")
                .any(PROGRESS_DESCRIPTION, "q931.progress_indicator.description")
                .unseen(PROGRESS_SPARE);
    }

    static Specimen bearer(TableElement type) {
        return specimen(type)
                .any(TRANSFER_CAPABILITY, "q931.information_transfer_capability")
                .any(TRANSFER_MODE, "q931.transfer_mode")
                .among(TRANSFER_RATE, "q931.information_transfer_rate", 16, 17, 19, 21, 23)
                .any(LAYER_1_PROTOCOL, "q931.uil1")
                .any(ASYNCHRONOUS, "q931.layer_1")
                .any(NEGOTIATION, "q931.layer_1_in_band_negotiation")
                .any(USER_RATE, "q931.bearer_capability.user_rate")
                .any(LAYER_2_PROTOCOL, "q931.uil2")
                .any(LAYER_3_PROTOCOL, "q931.uil3");
    }

    static Specimen highLayer(TableElement type) {
        return specimen(type)
                .any(INTERPRETATION, "q931.interpretation")
                .among(PRESENTATION_METHOD, "q931.presentation_method_protocol_profile", 1)
                .among(HIGH_LAYER_CHARACTERISTICS, "q931.high_layer_characteristics", 0x5e, 0x5f)
                .any(EXTENDED_CHARACTERISTICS, "q931.extended_high_layer_characteristics");
    }

    private static Specimen channel(int interfaceType) {
        return specimen(CHANNEL_IDENTIFICATION)
                .among(INTERFACE_TYPE, "q931.channel.interface_type", interfaceType)
                .any(EXCLUSIVE, "q931.channel.exclusive")
                .any(D_CHANNEL, "q931.channel.dchan")
                .unseen(CHANNEL_SPARE);
    }

    private static Specimen number(TableElement type) {
        return specimen(type)
                .any(TYPE_OF_NUMBER, "q931.number_type")
                .among(NUMBERING_PLAN, "q931.numbering_plan", 0, 3, 4, 8, 9);
    }

    private static Specimen screened(TableElement type) {
        return number(type)
                .any(PRESENTATION, "q931.presentation_ind")
                .any(SCREENING, "q931.screening_ind")
                .unseen(NUMBER_SPARE);
    }

    private static Specimen subaddress(TableElement type) {
        return specimen(type)
                .any(SUBADDRESS_TYPE, "q931.party_subaddr.type")
                .any(SUBADDRESS_ODD, "q931.party_subaddr.odd_even")
                .any(SUBADDRESS, "q931.party_subaddr")
                .unseen(SUBADDRESS_SPARE);
    }
}
