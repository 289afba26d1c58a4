package org.sigcert.simulator.dss2;

import static org.sigcert.codecs.dss2.Dss2Element.AAL_PARAMETERS;
import static org.sigcert.codecs.dss2.Dss2Element.ATM_TRAFFIC_DESCRIPTOR;
import static org.sigcert.codecs.dss2.Dss2Element.BROADBAND_BEARER_CAPABILITY;
import static org.sigcert.codecs.dss2.Dss2Element.BROADBAND_HIGH_LAYER_INFORMATION;
import static org.sigcert.codecs.dss2.Dss2Element.BROADBAND_LOW_LAYER_INFORMATION;
import static org.sigcert.codecs.dss2.Dss2Element.BROADBAND_REPEAT_INDICATOR;
import static org.sigcert.codecs.dss2.Dss2Element.BROADBAND_SENDING_COMPLETE;
import static org.sigcert.codecs.dss2.Dss2Element.CALLED_PARTY_NUMBER;
import static org.sigcert.codecs.dss2.Dss2Element.CALLED_PARTY_SUBADDRESS;
import static org.sigcert.codecs.dss2.Dss2Element.CALLING_PARTY_NUMBER;
import static org.sigcert.codecs.dss2.Dss2Element.CALLING_PARTY_SUBADDRESS;
import static org.sigcert.codecs.dss2.Dss2Element.CALL_STATE;
import static org.sigcert.codecs.dss2.Dss2Element.CAUSE;
import static org.sigcert.codecs.dss2.Dss2Element.CONNECTION_IDENTIFIER;
import static org.sigcert.codecs.dss2.Dss2Element.END_TO_END_TRANSIT_DELAY;
import static org.sigcert.codecs.dss2.Dss2Element.NARROWBAND_BEARER_CAPABILITY;
import static org.sigcert.codecs.dss2.Dss2Element.NARROWBAND_HIGH_LAYER_COMPATIBILITY;
import static org.sigcert.codecs.dss2.Dss2Element.NARROWBAND_LOW_LAYER_COMPATIBILITY;
import static org.sigcert.codecs.dss2.Dss2Element.NOTIFICATION_INDICATOR;
import static org.sigcert.codecs.dss2.Dss2Element.OAM_TRAFFIC_DESCRIPTOR;
import static org.sigcert.codecs.dss2.Dss2Element.PROGRESS_INDICATOR;
import static org.sigcert.codecs.dss2.Dss2Element.QUALITY_OF_SERVICE;
import static org.sigcert.codecs.dss2.Dss2Element.RESTART_INDICATOR;

import java.util.List;
import java.util.stream.Stream;
import org.sigcert.codecs.dss2.Dss2Element;
import org.sigcert.codecs.dss2.Dss2Message;

/** Which elements each message from the network must hold, and which it may. */
record MessageContents(List<Dss2Element> mandatory, List<Dss2Element> optional) {
    private static final List<Dss2Element> IN_RESPONSES = List.of(
            CONNECTION_IDENTIFIER,
            NARROWBAND_BEARER_CAPABILITY,
            NARROWBAND_HIGH_LAYER_COMPATIBILITY,
            NOTIFICATION_INDICATOR,
            PROGRESS_INDICATOR);

    private static final List<Dss2Element> END_TO_END = List.of(
            AAL_PARAMETERS,
            BROADBAND_LOW_LAYER_INFORMATION,
            END_TO_END_TRANSIT_DELAY,
            NARROWBAND_LOW_LAYER_COMPATIBILITY,
            OAM_TRAFFIC_DESCRIPTOR);

    private static final List<Dss2Element> ONLY_IN_SETUP = List.of(
            BROADBAND_HIGH_LAYER_INFORMATION,
            BROADBAND_REPEAT_INDICATOR,
            BROADBAND_SENDING_COMPLETE,
            CALLED_PARTY_NUMBER,
            CALLED_PARTY_SUBADDRESS,
            CALLING_PARTY_NUMBER,
            CALLING_PARTY_SUBADDRESS);

    static MessageContents of(Dss2Message type) {
        return switch (type) {
            case SETUP ->
                requiring(ATM_TRAFFIC_DESCRIPTOR, BROADBAND_BEARER_CAPABILITY, QUALITY_OF_SERVICE)
                        .allowing(IN_RESPONSES)
                        .allowing(END_TO_END)
                        .allowing(ONLY_IN_SETUP);
            case CALL_PROCEEDING, ALERTING -> requiring().allowing(IN_RESPONSES);
            case CONNECT -> requiring().allowing(IN_RESPONSES).allowing(END_TO_END);
            case CONNECT_ACKNOWLEDGE -> requiring().allowing(List.of(NOTIFICATION_INDICATOR));
            case SETUP_ACKNOWLEDGE ->
                requiring().allowing(List.of(CONNECTION_IDENTIFIER, NOTIFICATION_INDICATOR, PROGRESS_INDICATOR));
            case INFORMATION -> requiring().allowing(List.of(BROADBAND_SENDING_COMPLETE, CALLED_PARTY_NUMBER));
            case PROGRESS ->
                requiring(PROGRESS_INDICATOR)
                        .allowing(List.of(
                                CAUSE,
                                NARROWBAND_BEARER_CAPABILITY,
                                NARROWBAND_HIGH_LAYER_COMPATIBILITY,
                                NOTIFICATION_INDICATOR));
            case NOTIFY -> requiring(NOTIFICATION_INDICATOR);
            case RELEASE -> requiring(CAUSE).allowing(List.of(NOTIFICATION_INDICATOR, PROGRESS_INDICATOR));
            case RELEASE_COMPLETE -> requiring().allowing(List.of(CAUSE));
            case STATUS -> requiring(CAUSE, CALL_STATE);
            case STATUS_ENQUIRY -> requiring();
            case RESTART, RESTART_ACKNOWLEDGE -> requiring(RESTART_INDICATOR);
        };
    }

    private static MessageContents requiring(Dss2Element... mandatory) {
        return new MessageContents(List.of(mandatory), List.of());
    }

    MessageContents allowing(List<Dss2Element> more) {
        return new MessageContents(
                mandatory, Stream.concat(optional.stream(), more.stream()).toList());
    }

    MessageContents alsoRequiring(Dss2Element more) {
        return new MessageContents(
                Stream.concat(mandatory.stream(), Stream.of(more)).toList(), optional);
    }

    boolean allows(Dss2Element type) {
        return mandatory.contains(type) || optional.contains(type);
    }
}
