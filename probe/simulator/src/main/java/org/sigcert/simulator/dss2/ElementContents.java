package org.sigcert.simulator.dss2;

import static org.sigcert.codecs.cause.CauseFields.CAUSE_VALUE;
import static org.sigcert.codecs.dss1.Dss1Fields.NOTIFICATION;
import static org.sigcert.codecs.dss1.Dss1Fields.PROGRESS_DESCRIPTION;
import static org.sigcert.codecs.dss2.Dss2Fields.AAL_TYPE;
import static org.sigcert.codecs.dss2.Dss2Fields.BACKWARD_PEAK_CELL_RATE;
import static org.sigcert.codecs.dss2.Dss2Fields.BEARER_CLASS;
import static org.sigcert.codecs.dss2.Dss2Fields.CALL_STATE_VALUE;
import static org.sigcert.codecs.dss2.Dss2Fields.CLIPPING;
import static org.sigcert.codecs.dss2.Dss2Fields.CUMULATIVE_TRANSIT_DELAY;
import static org.sigcert.codecs.dss2.Dss2Fields.ELEMENT_CODING;
import static org.sigcert.codecs.dss2.Dss2Fields.FORWARD_PEAK_CELL_RATE;
import static org.sigcert.codecs.dss2.Dss2Fields.HIGH_LAYER_TYPE;
import static org.sigcert.codecs.dss2.Dss2Fields.PREFERRED_EXCLUSIVE;
import static org.sigcert.codecs.dss2.Dss2Fields.RESTART_CLASS;
import static org.sigcert.codecs.dss2.Dss2Fields.USER_PLANE_CONFIGURATION;
import static org.sigcert.codecs.dss2.Dss2Fields.VP_ASSOCIATED_SIGNALLING;

import java.util.Arrays;
import java.util.Set;
import org.sigcert.codecs.dss2.Dss2;
import org.sigcert.codecs.dss2.Dss2Element;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.table.Layouts;

/** Whether an element's contents are valid: readable, not too long, and without reserved values. */
final class ElementContents {
    private static final int ITU_T = 0;
    private static final Set<Dss2Element> IN_ANY_CODING_STANDARD =
            Set.of(Dss2Element.CAUSE, Dss2Element.PROGRESS_INDICATOR, Dss2Element.QUALITY_OF_SERVICE);

    private ElementContents() {}

    static boolean areValid(Dss2Element type, Element element) {
        boolean readable = element.value(Element.CONTENTS).isEmpty()
                && element.value(Layouts.EXCESS).isEmpty();
        boolean knownCoding = Fields.is(element, ELEMENT_CODING, ITU_T) || IN_ANY_CODING_STANDARD.contains(type);
        return readable
                && knownCoding
                && Dss2.contents(element).length() <= longest(type)
                && valuesAreDefined(type, element);
    }

    /** In octets, not counting the element's header. */
    private static int longest(Dss2Element type) {
        return switch (type) {
            case CALL_STATE, RESTART_INDICATOR, BROADBAND_SENDING_COMPLETE, BROADBAND_REPEAT_INDICATOR -> 1;
            case QUALITY_OF_SERVICE, PROGRESS_INDICATOR, OAM_TRAFFIC_DESCRIPTOR -> 2;
            case BROADBAND_BEARER_CAPABILITY, NARROWBAND_HIGH_LAYER_COMPATIBILITY -> 3;
            case CONNECTION_IDENTIFIER -> 5;
            case END_TO_END_TRANSIT_DELAY -> 6;
            case BROADBAND_HIGH_LAYER_INFORMATION -> 9;
            case NARROWBAND_BEARER_CAPABILITY -> 10;
            case BROADBAND_LOW_LAYER_INFORMATION -> 13;
            case ATM_TRAFFIC_DESCRIPTOR, NARROWBAND_LOW_LAYER_COMPATIBILITY -> 16;
            case AAL_PARAMETERS -> 17;
            case CALLED_PARTY_SUBADDRESS, CALLING_PARTY_SUBADDRESS -> 21;
            default -> 30;
        };
    }

    private static boolean valuesAreDefined(Dss2Element type, Element element) {
        return switch (type) {
            case BROADBAND_BEARER_CAPABILITY -> defined(element, BEARER_CLASS, CLIPPING, USER_PLANE_CONFIGURATION);
            case CONNECTION_IDENTIFIER -> defined(element, VP_ASSOCIATED_SIGNALLING, PREFERRED_EXCLUSIVE);
            case RESTART_INDICATOR -> defined(element, RESTART_CLASS);
            case CALL_STATE -> defined(element, CALL_STATE_VALUE);
            case AAL_PARAMETERS -> defined(element, AAL_TYPE);
            case BROADBAND_HIGH_LAYER_INFORMATION -> defined(element, HIGH_LAYER_TYPE);
            case PROGRESS_INDICATOR -> defined(element, PROGRESS_DESCRIPTION);
            case NOTIFICATION_INDICATOR -> isNotification(Fields.number(element, NOTIFICATION));
            case CAUSE -> Fields.number(element, CAUSE_VALUE) > 0;
            case END_TO_END_TRANSIT_DELAY ->
                element.number(CUMULATIVE_TRANSIT_DELAY).isPresent();
            case ATM_TRAFFIC_DESCRIPTOR ->
                element.number(FORWARD_PEAK_CELL_RATE).isPresent()
                        && element.number(BACKWARD_PEAK_CELL_RATE).isPresent();
            default -> true;
        };
    }

    /** Those of the basic call come first, and those of the supplementary services start at 0x40. */
    private static boolean isNotification(int description) {
        return description <= 4 || (description >= 0x40 && description <= 0x7b);
    }

    private static boolean defined(Element element, Field... fields) {
        return Arrays.stream(fields)
                .allMatch(field -> field.meaning(Fields.number(element, field)).isPresent());
    }
}
