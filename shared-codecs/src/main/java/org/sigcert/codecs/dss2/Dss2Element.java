package org.sigcert.codecs.dss2;

import static org.sigcert.codecs.dss2.Dss2Fields.AAL_SUBTYPE;
import static org.sigcert.codecs.dss2.Dss2Fields.AAL_TYPE;
import static org.sigcert.codecs.dss2.Dss2Fields.ATM_TRANSFER_CAPABILITY;
import static org.sigcert.codecs.dss2.Dss2Fields.BACKWARD_OAM_FLOW;
import static org.sigcert.codecs.dss2.Dss2Fields.BACKWARD_PEAK_CELL_RATE;
import static org.sigcert.codecs.dss2.Dss2Fields.BACKWARD_PRIORITY_PEAK_CELL_RATE;
import static org.sigcert.codecs.dss2.Dss2Fields.BACKWARD_QOS_CLASS;
import static org.sigcert.codecs.dss2.Dss2Fields.BACKWARD_SDU_SIZE;
import static org.sigcert.codecs.dss2.Dss2Fields.BEARER_CLASS;
import static org.sigcert.codecs.dss2.Dss2Fields.BEST_EFFORT;
import static org.sigcert.codecs.dss2.Dss2Fields.BLOCK_SIZE;
import static org.sigcert.codecs.dss2.Dss2Fields.CALL_STATE_VALUE;
import static org.sigcert.codecs.dss2.Dss2Fields.CBR_MULTIPLIER;
import static org.sigcert.codecs.dss2.Dss2Fields.CBR_RATE;
import static org.sigcert.codecs.dss2.Dss2Fields.CELL_FILL;
import static org.sigcert.codecs.dss2.Dss2Fields.CLIPPING;
import static org.sigcert.codecs.dss2.Dss2Fields.CLOCK_RECOVERY;
import static org.sigcert.codecs.dss2.Dss2Fields.CUMULATIVE_TRANSIT_DELAY;
import static org.sigcert.codecs.dss2.Dss2Fields.ERROR_CORRECTION;
import static org.sigcert.codecs.dss2.Dss2Fields.FAULT_MANAGEMENT;
import static org.sigcert.codecs.dss2.Dss2Fields.FORWARD_OAM_FLOW;
import static org.sigcert.codecs.dss2.Dss2Fields.FORWARD_PEAK_CELL_RATE;
import static org.sigcert.codecs.dss2.Dss2Fields.FORWARD_PRIORITY_PEAK_CELL_RATE;
import static org.sigcert.codecs.dss2.Dss2Fields.FORWARD_QOS_CLASS;
import static org.sigcert.codecs.dss2.Dss2Fields.FORWARD_SDU_SIZE;
import static org.sigcert.codecs.dss2.Dss2Fields.HIGHEST_MID;
import static org.sigcert.codecs.dss2.Dss2Fields.HIGH_LAYER_INFORMATION;
import static org.sigcert.codecs.dss2.Dss2Fields.HIGH_LAYER_TYPE;
import static org.sigcert.codecs.dss2.Dss2Fields.LOWEST_MID;
import static org.sigcert.codecs.dss2.Dss2Fields.LOW_LAYER_1;
import static org.sigcert.codecs.dss2.Dss2Fields.LOW_LAYER_2;
import static org.sigcert.codecs.dss2.Dss2Fields.LOW_LAYER_2_DETAILS;
import static org.sigcert.codecs.dss2.Dss2Fields.LOW_LAYER_3;
import static org.sigcert.codecs.dss2.Dss2Fields.LOW_LAYER_3_DETAILS;
import static org.sigcert.codecs.dss2.Dss2Fields.LOW_LAYER_INFORMATION;
import static org.sigcert.codecs.dss2.Dss2Fields.MAXIMUM_TRANSIT_DELAY;
import static org.sigcert.codecs.dss2.Dss2Fields.NSAP_ADDRESS;
import static org.sigcert.codecs.dss2.Dss2Fields.NUMBERING_PLAN;
import static org.sigcert.codecs.dss2.Dss2Fields.OAM_COMPLIANCE;
import static org.sigcert.codecs.dss2.Dss2Fields.PREFERRED_EXCLUSIVE;
import static org.sigcert.codecs.dss2.Dss2Fields.RESTART_CLASS;
import static org.sigcert.codecs.dss2.Dss2Fields.SENDING_COMPLETE_INDICATION;
import static org.sigcert.codecs.dss2.Dss2Fields.SHAPING;
import static org.sigcert.codecs.dss2.Dss2Fields.SSCS_TYPE;
import static org.sigcert.codecs.dss2.Dss2Fields.USER_AAL_INFORMATION;
import static org.sigcert.codecs.dss2.Dss2Fields.USER_PLANE_CONFIGURATION;
import static org.sigcert.codecs.dss2.Dss2Fields.VCI;
import static org.sigcert.codecs.dss2.Dss2Fields.VPCI;
import static org.sigcert.codecs.dss2.Dss2Fields.VP_ASSOCIATED_SIGNALLING;
import static org.sigcert.codecs.dss2.Dss2Fields.spare;
import static org.sigcert.codecs.table.Layouts.anyOrder;
import static org.sigcert.codecs.table.Layouts.bits;
import static org.sigcert.codecs.table.Layouts.group;
import static org.sigcert.codecs.table.Layouts.identified;
import static org.sigcert.codecs.table.Layouts.marker;
import static org.sigcert.codecs.table.Layouts.optional;
import static org.sigcert.codecs.table.Layouts.rest;
import static org.sigcert.codecs.table.Layouts.sequence;
import static org.sigcert.codecs.table.Layouts.subfield;
import static org.sigcert.codecs.table.Layouts.when;

import java.util.List;
import org.sigcert.codecs.cause.CauseFields;
import org.sigcert.codecs.dss1.BearerFields;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.table.CodeIndex;
import org.sigcert.codecs.table.Layout;
import org.sigcert.codecs.table.TableElement;

/** The information elements of DSS2's basic call. An element holds {@link Element#CONTENTS} only if it is unreadable. */
public enum Dss2Element implements TableElement {
    NARROWBAND_BEARER_CAPABILITY(0x04, "narrowband bearer capability", BearerFields.BEARER_LAYOUT),
    CAUSE(0x08, "cause", CauseFields.LAYOUT),
    CALL_STATE(0x14, "call state", bits(spare(2), CALL_STATE_VALUE)),
    PROGRESS_INDICATOR(0x1e, Dss1Element.PROGRESS_INDICATOR),
    NOTIFICATION_INDICATOR(0x27, Dss1Element.NOTIFICATION_INDICATOR),
    END_TO_END_TRANSIT_DELAY(
            0x42,
            "end-to-end transit delay",
            anyOrder(subfield(0x01, CUMULATIVE_TRANSIT_DELAY), subfield(0x03, MAXIMUM_TRANSIT_DELAY))),
    AAL_PARAMETERS(0x58, "AAL parameters", adaptationLayer()),
    ATM_TRAFFIC_DESCRIPTOR(
            0x59,
            "ATM traffic descriptor",
            anyOrder(
                    subfield(0x82, FORWARD_PRIORITY_PEAK_CELL_RATE),
                    subfield(0x83, BACKWARD_PRIORITY_PEAK_CELL_RATE),
                    subfield(0x84, FORWARD_PEAK_CELL_RATE),
                    subfield(0x85, BACKWARD_PEAK_CELL_RATE),
                    marker(0xbe, BEST_EFFORT))),
    CONNECTION_IDENTIFIER(
            0x5a,
            "connection identifier",
            group(spare(2), VP_ASSOCIATED_SIGNALLING, PREFERRED_EXCLUSIVE),
            bits(VPCI, VCI)),
    OAM_TRAFFIC_DESCRIPTOR(
            0x5b,
            "OAM traffic descriptor",
            group(SHAPING, OAM_COMPLIANCE, spare(1), FAULT_MANAGEMENT),
            group(FORWARD_OAM_FLOW, spare(1), BACKWARD_OAM_FLOW)),
    QUALITY_OF_SERVICE(0x5c, "quality of service parameter", bits(FORWARD_QOS_CLASS, BACKWARD_QOS_CLASS)),
    BROADBAND_HIGH_LAYER_INFORMATION(
            0x5d, "broadband high layer information", group(HIGH_LAYER_TYPE), rest(HIGH_LAYER_INFORMATION)),
    BROADBAND_BEARER_CAPABILITY(
            0x5e,
            "broadband bearer capability",
            group(spare(2), BEARER_CLASS).then(ATM_TRANSFER_CAPABILITY),
            group(CLIPPING, spare(3), USER_PLANE_CONFIGURATION)),
    BROADBAND_LOW_LAYER_INFORMATION(
            0x5f,
            "broadband low layer information",
            identified(0x60, 0x20, group(BearerFields.LAYER_1_ID, LOW_LAYER_1)),
            identified(0x60, 0x40, group(BearerFields.LAYER_2_ID, LOW_LAYER_2).thenAny(LOW_LAYER_2_DETAILS)),
            identified(0x60, 0x60, group(BearerFields.LAYER_3_ID, LOW_LAYER_3).thenAny(LOW_LAYER_3_DETAILS)),
            rest(LOW_LAYER_INFORMATION)),
    BROADBAND_LOCKING_SHIFT(0x60, "broadband locking shift", group(spare(4), Dss1Fields.CODESET)),
    BROADBAND_NON_LOCKING_SHIFT(0x61, "broadband non-locking shift", group(spare(4), Dss1Fields.CODESET)),
    BROADBAND_SENDING_COMPLETE(0x62, "broadband sending complete", group(SENDING_COMPLETE_INDICATION)),
    BROADBAND_REPEAT_INDICATOR(0x63, "broadband repeat indicator", group(spare(3), Dss1Fields.REPEAT_INDICATION)),
    CALLING_PARTY_NUMBER(
            0x6c,
            "calling party number",
            group(Dss1Fields.TYPE_OF_NUMBER, NUMBERING_PLAN)
                    .then(Dss1Fields.PRESENTATION, spare(3), Dss1Fields.SCREENING),
            address()),
    CALLING_PARTY_SUBADDRESS(0x6d, Dss1Element.CALLING_PARTY_SUBADDRESS),
    CALLED_PARTY_NUMBER(0x70, "called party number", group(Dss1Fields.TYPE_OF_NUMBER, NUMBERING_PLAN), address()),
    CALLED_PARTY_SUBADDRESS(0x71, Dss1Element.CALLED_PARTY_SUBADDRESS),
    TRANSIT_NETWORK_SELECTION(0x78, Dss1Element.TRANSIT_NETWORK_SELECTION),
    RESTART_INDICATOR(0x79, "restart indicator", group(spare(4), RESTART_CLASS)),
    NARROWBAND_LOW_LAYER_COMPATIBILITY(0x7c, "narrowband low layer compatibility", rest(LOW_LAYER_INFORMATION)),
    NARROWBAND_HIGH_LAYER_COMPATIBILITY(0x7d, "narrowband high layer compatibility", BearerFields.HIGH_LAYER_LAYOUT);

    private static final CodeIndex<TableElement> INDEX =
            new CodeIndex<>(List.of(values()), TableElement::code, code -> new UnknownElement(0, code));

    private final int code;
    private final String title;
    private final Layout layout;

    Dss2Element(int code, String title, Layout... steps) {
        this.code = code;
        this.title = title;
        this.layout = sequence(steps);
    }

    Dss2Element(int code, Dss1Element same) {
        this(code, same.title(), same.layout());
    }

    /** The element of codeset 0 with this identifier, known or not. */
    public static TableElement byCode(int code) {
        return INDEX.get(code);
    }

    static TableElement byCode(int codeset, int code) {
        TableElement type = byCode(code);
        boolean everywhere = type == BROADBAND_LOCKING_SHIFT || type == BROADBAND_NON_LOCKING_SHIFT;
        return codeset == 0 || everywhere ? type : new UnknownElement(codeset, code);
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
        return BroadbandElements.withHeader(TableElement.super.fields());
    }

    @Override
    public Octets contents(Element element) {
        return Dss2.contents(element);
    }

    private static Layout address() {
        return sequence(when(NUMBERING_PLAN, 2, rest(NSAP_ADDRESS)), optional(rest(Dss1Fields.NUMBER_DIGITS)));
    }

    private static Layout adaptationLayer() {
        Layout packets = anyOrder(
                subfield(0x8c, FORWARD_SDU_SIZE),
                subfield(0x81, BACKWARD_SDU_SIZE),
                subfield(0x82, LOWEST_MID, HIGHEST_MID),
                subfield(0x84, SSCS_TYPE));
        Layout circuit = anyOrder(
                subfield(0x85, AAL_SUBTYPE),
                subfield(0x86, CBR_RATE),
                subfield(0x87, CBR_MULTIPLIER),
                subfield(0x88, CLOCK_RECOVERY),
                subfield(0x89, ERROR_CORRECTION),
                subfield(0x8a, BLOCK_SIZE),
                subfield(0x8b, CELL_FILL));
        return sequence(
                bits(AAL_TYPE),
                when(AAL_TYPE, 1, circuit),
                when(AAL_TYPE, 3, packets),
                when(AAL_TYPE, 5, packets),
                when(AAL_TYPE, 16, rest(USER_AAL_INFORMATION)));
    }
}
