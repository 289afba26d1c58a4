package org.sigcert.codecs.agreement;

import static org.sigcert.codecs.agreement.Specimen.specimen;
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
import static org.sigcert.codecs.isup.IsupParameter.ACCESS_DELIVERY_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.AUTOMATIC_CONGESTION_LEVEL;
import static org.sigcert.codecs.isup.IsupParameter.BACKWARD_CALL_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.CALLED_PARTY_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.CALLING_PARTYS_CATEGORY;
import static org.sigcert.codecs.isup.IsupParameter.CALLING_PARTY_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.CALL_DIVERSION_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.CALL_HISTORY_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.CALL_REFERENCE;
import static org.sigcert.codecs.isup.IsupParameter.CAUSE_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.CCNR_POSSIBLE_INDICATOR;
import static org.sigcert.codecs.isup.IsupParameter.CCSS;
import static org.sigcert.codecs.isup.IsupParameter.CIRCUIT_GROUP_SUPERVISION_TYPE;
import static org.sigcert.codecs.isup.IsupParameter.CIRCUIT_STATE_INDICATOR;
import static org.sigcert.codecs.isup.IsupParameter.CONNECTED_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.CONNECTION_REQUEST;
import static org.sigcert.codecs.isup.IsupParameter.CONTINUITY_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.CUG_INTERLOCK_CODE;
import static org.sigcert.codecs.isup.IsupParameter.ECHO_CONTROL_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.EVENT_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.FACILITY_INDICATOR;
import static org.sigcert.codecs.isup.IsupParameter.FORWARD_CALL_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.GENERIC_DIGITS;
import static org.sigcert.codecs.isup.IsupParameter.GENERIC_NOTIFICATION_INDICATOR;
import static org.sigcert.codecs.isup.IsupParameter.GENERIC_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.GENERIC_REFERENCE;
import static org.sigcert.codecs.isup.IsupParameter.HOP_COUNTER;
import static org.sigcert.codecs.isup.IsupParameter.INFORMATION_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.INFORMATION_REQUEST_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.LOCATION_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.MCID_REQUEST_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.MCID_RESPONSE_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.MESSAGE_COMPATIBILITY_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.MLPP_PRECEDENCE;
import static org.sigcert.codecs.isup.IsupParameter.NATURE_OF_CONNECTION_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.NETWORK_SPECIFIC_FACILITY;
import static org.sigcert.codecs.isup.IsupParameter.OPTIONAL_BACKWARD_CALL_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.OPTIONAL_FORWARD_CALL_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.ORIGINAL_CALLED_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.ORIGINATION_ISC_POINT_CODE;
import static org.sigcert.codecs.isup.IsupParameter.PROPAGATION_DELAY_COUNTER;
import static org.sigcert.codecs.isup.IsupParameter.RANGE_AND_STATUS;
import static org.sigcert.codecs.isup.IsupParameter.REDIRECTING_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.REDIRECTION_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.REDIRECTION_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.REDIRECTION_NUMBER_RESTRICTION;
import static org.sigcert.codecs.isup.IsupParameter.REMOTE_OPERATIONS;
import static org.sigcert.codecs.isup.IsupParameter.SERVICE_ACTIVATION;
import static org.sigcert.codecs.isup.IsupParameter.SIGNALLING_POINT_CODE;
import static org.sigcert.codecs.isup.IsupParameter.SUBSEQUENT_NUMBER;
import static org.sigcert.codecs.isup.IsupParameter.SUSPEND_RESUME_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.TRANSIT_NETWORK_SELECTION;
import static org.sigcert.codecs.isup.IsupParameter.TRANSMISSION_MEDIUM_REQUIREMENT;
import static org.sigcert.codecs.isup.IsupParameter.TRANSMISSION_MEDIUM_REQUIREMENT_PRIME;
import static org.sigcert.codecs.isup.IsupParameter.TRANSMISSION_MEDIUM_USED;
import static org.sigcert.codecs.isup.IsupParameter.USER_SERVICE_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.USER_SERVICE_INFORMATION_PRIME;
import static org.sigcert.codecs.isup.IsupParameter.USER_TELESERVICE_INFORMATION;
import static org.sigcert.codecs.isup.IsupParameter.USER_TO_USER_INDICATORS;
import static org.sigcert.codecs.isup.IsupParameter.USER_TO_USER_INFORMATION;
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
import static org.sigcert.codecs.isup.IsupServiceFields.DISCARD_PARAMETER;
import static org.sigcert.codecs.isup.IsupServiceFields.DIVERSION_SPARE;
import static org.sigcert.codecs.isup.IsupServiceFields.END_NODE;
import static org.sigcert.codecs.isup.IsupServiceFields.FACILITY;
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
import static org.sigcert.codecs.isup.IsupServiceFields.PARAMETER_NAME;
import static org.sigcert.codecs.isup.IsupServiceFields.PARAMETER_NOT_PASSED_ON;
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

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.isup.CompatibilityEntry;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.table.TableElement;

/** Every ISUP parameter that holds no further elements, with tshark's names for its fields. */
final class IsupSpecimens {
    private IsupSpecimens() {}

    static List<Specimen> all() {
        return Stream.of(callIndicators(), numbers(), basicCall(), services(), undivided())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Specimen> callIndicators() {
        return List.of(
                specimen(NATURE_OF_CONNECTION_INDICATORS)
                        .any(SATELLITE, "isup.satellite_indicator")
                        .any(CONTINUITY_CHECK, "isup.continuity_check_indicator")
                        .any(ECHO_CONTROL_DEVICE, "isup.echo_control_device_indicator")
                        .unseen(CONNECTION_SPARE),
                specimen(FORWARD_CALL_INDICATORS)
                        .any(INTERNATIONAL_CALL, "isup.forw_call_natnl_inatnl_call_indicator")
                        .any(END_TO_END_METHOD, "isup.forw_call_end_to_end_method_indicator")
                        .any(INTERWORKING, "isup.forw_call_interworking_indicator")
                        .any(END_TO_END_INFORMATION, "isup.forw_call_end_to_end_information_indicator")
                        .any(ISUP_INDICATOR, "isup.forw_call_isdn_user_part_indicator")
                        .any(ISUP_PREFERENCE, "isup.forw_call_preferences_indicator")
                        .any(ISDN_ACCESS, "isup.forw_call_isdn_access_indicator")
                        .any(SCCP_METHOD, "isup.forw_call_sccp_method_indicator")
                        .unseen(FORWARD_SPARE, NATIONAL_USE),
                specimen(BACKWARD_CALL_INDICATORS)
                        .any(CHARGE, "isup.charge_indicator")
                        .any(CALLED_STATUS, "isup.called_partys_status_indicator")
                        .any(CALLED_CATEGORY, "isup.called_partys_category_indicator")
                        .any(END_TO_END_METHOD, "isup.backw_call_end_to_end_method_indicator")
                        .any(INTERWORKING, "isup.backw_call_interworking_indicator")
                        .any(END_TO_END_INFORMATION, "isup.backw_call_end_to_end_information_indicator")
                        .any(ISUP_INDICATOR, "isup.backw_call_isdn_user_part_indicator")
                        .any(HOLDING, "isup.backw_call_holding_indicator")
                        .any(ISDN_ACCESS, "isup.backw_call_isdn_access_indicator")
                        .any(ECHO_CONTROL_DEVICE, "isup.backw_call_echo_control_device_indicator")
                        .any(SCCP_METHOD, "isup.backw_call_sccp_method_indicator"),
                specimen(OPTIONAL_FORWARD_CALL_INDICATORS)
                        .any(CUG_CALL, "isup.clg_call_ind")
                        .any(SEGMENTATION, "isup.simple_segmentation_ind")
                        .any(CONNECTED_LINE_REQUEST, "isup.connected_line_identity_request_ind")
                        .unseen(OPTIONAL_FORWARD_SPARE),
                specimen(OPTIONAL_BACKWARD_CALL_INDICATORS)
                        .any(IN_BAND_INFORMATION, "isup.inband_information_ind")
                        .any(DIVERSION_MAY_OCCUR, "isup.call_diversion_may_occur_ind")
                        .any(SEGMENTATION, "isup.simple_segmentation_ind")
                        .any(MLPP_USER, "isup.mlpp_user")
                        .unseen(NATIONAL_USE));
    }

    private static List<Specimen> numbers() {
        return List.of(
                called(CALLED_PARTY_NUMBER, "isup.called")
                        .any(INTERNAL_NETWORK_NUMBER, "isup.inn_indicator")
                        .unseen(NUMBER_SPARE_BITS_4_1),
                called(REDIRECTION_NUMBER, "isup.redirection_number")
                        .any(INTERNAL_NETWORK_NUMBER, "isup.inn_indicator"),
                specimen(SUBSEQUENT_NUMBER)
                        .any(ADDRESS_SIGNALS, "isup.subsequent_number")
                        .unseen(SPARE),
                calling(CALLING_PARTY_NUMBER, "isup.calling")
                        .any(NUMBER_INCOMPLETE, "isup.ni_indicator")
                        .any(SCREENING, "isup.screening_indicator"),
                calling(CONNECTED_NUMBER, "isup.connected_number")
                        .any(SCREENING, "isup.screening_indicator")
                        .unseen(NUMBER_SPARE_BIT_8),
                calling(LOCATION_NUMBER, "isup.location_number")
                        .any(INTERNAL_NETWORK_NUMBER, "isup.inn_indicator")
                        .any(SCREENING, "isup.screening_indicator"),
                calling(REDIRECTING_NUMBER, "isup.redirecting").unseen(NUMBER_SPARE_BIT_8, NUMBER_SPARE_BITS_2_1),
                calling(ORIGINAL_CALLED_NUMBER, "isup.original_called_number")
                        .unseen(NUMBER_SPARE_BIT_8, NUMBER_SPARE_BITS_2_1),
                calling(GENERIC_NUMBER, "isup.generic_number")
                        .any(NUMBER_QUALIFIER, "isup.number_qualifier_indicator")
                        .any(NUMBER_INCOMPLETE, "isup.ni_indicator")
                        .any(SCREENING, "isup.screening_indicator_enhanced"));
    }

    private static List<Specimen> basicCall() {
        return List.of(
                specimen(CALLING_PARTYS_CATEGORY).any(CALLING_CATEGORY, "isup.calling_partys_category"),
                specimen(TRANSMISSION_MEDIUM_REQUIREMENT)
                        .any(TRANSMISSION_MEDIUM, "isup.transmission_medium_requirement"),
                specimen(TRANSMISSION_MEDIUM_REQUIREMENT_PRIME)
                        .any(TRANSMISSION_MEDIUM, "isup.transmission_medium_requirement_prime"),
                specimen(TRANSMISSION_MEDIUM_USED)
                        .any(TRANSMISSION_MEDIUM, "isup.transmission_medium_requirement_prime"),
                specimen(CAUSE_INDICATORS)
                        .any(CauseFields.LOCATION, "q931.cause_location")
                        .any(CauseFields.CAUSE_VALUE, "isup.cause_indicator"),
                specimen(EVENT_INFORMATION)
                        .any(EVENT, "isup.event_ind")
                        .any(EVENT_RESTRICTED, "isup.event_presentation_restr_ind"),
                specimen(CONTINUITY_INDICATORS)
                        .any(CONTINUITY, "isup.continuity_indicator")
                        .unseen(SPARE),
                specimen(SUSPEND_RESUME_INDICATORS)
                        .any(NETWORK_INITIATED, "isup.suspend_resume_indicator")
                        .unseen(SPARE),
                specimen(ACCESS_DELIVERY_INFORMATION)
                        .any(ACCESS_DELIVERY, "isup.access_delivery_ind")
                        .unseen(SPARE),
                specimen(AUTOMATIC_CONGESTION_LEVEL).any(CONGESTION_LEVEL, "isup.automatic_congestion_level"),
                specimen(CALL_HISTORY_INFORMATION).any(DELAY, "isup.call_history_info"),
                specimen(PROPAGATION_DELAY_COUNTER).any(DELAY, "isup.propagation_delay_counter"),
                specimen(HOP_COUNTER).any(HOP_COUNT, "isup.hop_counter").unseen(HOP_SPARE),
                specimen(ECHO_CONTROL_INFORMATION)
                        .any(OUTGOING_ECHO_RESPONSE, "isup.OECD_inf_ind_vals")
                        .any(INCOMING_ECHO_RESPONSE, "isup.IECD_inf_ind_vals")
                        .any(OUTGOING_ECHO_REQUEST, "isup.OECD_req_ind_vals")
                        .any(INCOMING_ECHO_REQUEST, "isup.IECD_req_ind_vals"),
                Dss1Specimens.bearer(USER_SERVICE_INFORMATION),
                Dss1Specimens.bearer(USER_SERVICE_INFORMATION_PRIME),
                Dss1Specimens.highLayer(USER_TELESERVICE_INFORMATION),
                specimen(CIRCUIT_GROUP_SUPERVISION_TYPE)
                        .any(SUPERVISION_TYPE, "isup.cgs_message_type")
                        .unseen(SUPERVISION_SPARE),
                specimen(RANGE_AND_STATUS).fixed(RANGE, Value.of(7)).fixed(STATUS, Octets.of(0x35)));
    }

    private static List<Specimen> services() {
        return List.of(
                specimen(REDIRECTION_INFORMATION)
                        .any(REDIRECTING, "isup.redirecting_ind")
                        .any(ORIGINAL_REDIRECTION_REASON, "isup.original_redirection_reason")
                        .any(REDIRECTION_COUNTER, "isup.redirection_counter")
                        .any(REDIRECTING_REASON, "isup.redirection_reason")
                        .unseen(REDIRECTING_SPARE, COUNTER_SPARE),
                specimen(USER_TO_USER_INDICATORS)
                        .fixed(USER_TO_USER_TYPE, Value.of(1))
                        .any(SERVICE_1, "isup.UUI_res_service1")
                        .any(SERVICE_2, "isup.UUI_res_service2")
                        .any(SERVICE_3, "isup.UUI_res_service3")
                        .any(NETWORK_DISCARD, "isup.UUI_network_discard_ind"),
                specimen(GENERIC_NOTIFICATION_INDICATOR).any(Dss1Fields.NOTIFICATION, "isup.notification_indicator"),
                specimen(CCSS).any(CCSS_CALL, "isup.ccss_call_indicator").unseen(SPARE),
                specimen(CCNR_POSSIBLE_INDICATOR).unseen(CCNR_POSSIBLE, SPARE),
                specimen(CUG_INTERLOCK_CODE)
                        .fixed(NETWORK_IDENTITY, Value.of(0x1234))
                        .any(BINARY_CODE, "isup.binary_code"),
                specimen(CALL_DIVERSION_INFORMATION).unseen(NOTIFICATION_OPTION, REDIRECTING_REASON, DIVERSION_SPARE),
                specimen(MLPP_PRECEDENCE)
                        .any(LOOK_FOR_BUSY, "isup.look_forward_busy")
                        .any(PRECEDENCE_LEVEL, "isup.precedence_level")
                        .any(SERVICE_DOMAIN, "isup.mlpp_service_domain")
                        .fixed(NETWORK_IDENTITY, Value.of(0x1234))
                        .unseen(MLPP_SPARE_8, MLPP_SPARE_5),
                specimen(MCID_REQUEST_INDICATORS).unseen(MCID_REQUEST, HOLDING, MCID_SPARE),
                specimen(MCID_RESPONSE_INDICATORS).unseen(MCID_RESPONSE, HOLD_PROVIDED, MCID_SPARE),
                specimen(REDIRECTION_NUMBER_RESTRICTION)
                        .any(REDIRECTION_RESTRICTED, "isup.presentation_indicator")
                        .unseen(RESTRICTION_SPARE),
                specimen(FACILITY_INDICATOR).unseen(FACILITY),
                specimen(INFORMATION_REQUEST_INDICATORS)
                        .any(ADDRESS_REQUEST, "isup.calling_party_address_request_indicator")
                        .any(HOLDING, "isup.info_req_holding_indicator")
                        .any(CATEGORY_REQUEST, "isup.calling_partys_category_request_indicator")
                        .any(CHARGE_REQUEST, "isup.charge_information_request_indicator")
                        .any(MALICIOUS_CALL_REQUEST, "isup.malicious_call_ident_request_indicator")
                        .unseen(REQUEST_SPARE_C, REQUEST_SPARE_GF, INFORMATION_RESERVED),
                specimen(INFORMATION_INDICATORS)
                        .any(ADDRESS_RESPONSE, "isup.calling_party_address_response_indicator")
                        .any(HOLD_PROVIDED, "isup.hold_provided_indicator")
                        .any(CATEGORY_RESPONSE, "isup.calling_partys_category_response_indicator")
                        .any(CHARGE_RESPONSE, "isup.charge_information_response_indicator")
                        .any(UNSOLICITED, "isup.solicited_indicator")
                        .unseen(RESPONSE_SPARE, INFORMATION_RESERVED),
                instructions(MESSAGE_COMPATIBILITY_INFORMATION)
                        .any(MESSAGE_NOT_PASSED_ON, "isup.Pass_on_not_possible_val")
                        .any(BROADBAND_INTERWORKING, "isup.broadband_narrowband_interworking_ind2"));
    }

    private static List<Specimen> undivided() {
        return List.of(
                raw(SIGNALLING_POINT_CODE, "0102"),
                raw(ORIGINATION_ISC_POINT_CODE, "0102"),
                raw(CALL_REFERENCE, "0102030405"),
                raw(CONNECTION_REQUEST, "01020304050207"),
                specimen(USER_TO_USER_INFORMATION).contents("isup.user_to_user_info", "00a1b2"),
                raw(TRANSIT_NETWORK_SELECTION, "232143"),
                raw(CIRCUIT_STATE_INDICATOR, "0c0c0c0c0c0c0c0c"),
                specimen(NETWORK_SPECIFIC_FACILITY).contents("isup.network_specific_facility", "0012"),
                specimen(REMOTE_OPERATIONS).contents("isup.remote_operations", "91a203020101"),
                raw(SERVICE_ACTIVATION, "01"),
                raw(GENERIC_REFERENCE, "0102"),
                specimen(GENERIC_DIGITS).contents("isup.generic_digits", "002143"));
    }

    static Specimen compatibilityEntry() {
        return instructions(CompatibilityEntry.UPGRADED_PARAMETER)
                .any(PARAMETER_NAME, "isup.upgraded_parameter")
                .any(DISCARD_PARAMETER, "isup.Discard_parameter_ind")
                .any(PARAMETER_NOT_PASSED_ON, "isup.Pass_on_not_possible_ind");
    }

    private static Specimen instructions(TableElement type) {
        return specimen(type)
                .any(END_NODE, "isup.transit_at_intermediate_exchange_ind")
                .any(RELEASE_CALL, "isup.Release_call_ind")
                .any(SEND_NOTIFICATION, "isup.Send_notification_ind")
                .any(DISCARD_MESSAGE, "isup.Discard_message_ind_value");
    }

    private static Specimen raw(TableElement type, String hex) {
        return specimen(type).fixed(Element.CONTENTS, Octets.hex(hex));
    }

    private static Specimen called(TableElement type, String digits) {
        return number(type, digits).any(NATURE_OF_ADDRESS, "isup.called_party_nature_of_address_indicator");
    }

    private static Specimen calling(TableElement type, String digits) {
        return number(type, digits)
                .any(NATURE_OF_ADDRESS, "isup.calling_party_nature_of_address_indicator")
                .any(PRESENTATION, "isup.address_presentation_restricted_indicator");
    }

    private static Specimen number(TableElement type, String digits) {
        // Not E.164, for which tshark also judges the country code.
        return specimen(type)
                .any(ADDRESS_SIGNALS, digits)
                .among(NUMBERING_PLAN, "isup.numbering_plan_indicator", 2, 3, 4, 5);
    }
}
