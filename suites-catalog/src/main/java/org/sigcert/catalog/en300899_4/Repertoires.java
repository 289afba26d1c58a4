package org.sigcert.catalog.en300899_4;

import static org.sigcert.catalog.notation.Check.ifPresent;
import static org.sigcert.catalog.notation.Check.is;
import static org.sigcert.codecs.cause.CauseFields.*;
import static org.sigcert.codecs.isup.IsupFields.*;
import static org.sigcert.codecs.isup.IsupParameter.*;

import java.util.List;
import java.util.stream.IntStream;
import org.sigcert.catalog.notation.Check;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.isup.IsupServiceFields;
import org.sigcert.codecs.message.ElementType;

/** The parameters that each received ISUP message may carry, and what the constraints demand of them if it does. */
final class Repertoires {
    /** P_National_R. */
    private static final List<ElementType> NATIONAL = IntStream.of(0xf5, 0xfc, 0xfd, 0xfe, 0xff)
            .<ElementType>mapToObj(IsupParameter::byCode)
            .toList();

    private static final List<ElementType> BACKWARD = List.of(
            ACCESS_TRANSPORT,
            ACCESS_DELIVERY_INFORMATION,
            NETWORK_SPECIFIC_FACILITY,
            PARAMETER_COMPATIBILITY_INFORMATION,
            REDIRECTION_NUMBER,
            REDIRECTION_NUMBER_RESTRICTION,
            USER_TO_USER_INDICATORS,
            USER_TO_USER_INFORMATION);

    private static final List<ElementType> CALL_SET_UP = List.of(
            BACKWARD_CALL_INDICATORS,
            OPTIONAL_BACKWARD_CALL_INDICATORS,
            CALL_REFERENCE,
            REMOTE_OPERATIONS,
            SERVICE_ACTIVATION,
            TRANSMISSION_MEDIUM_USED);

    private static final Check CONTENTS = Check.routine(
            ifPresent(CAUSE_INDICATORS, is(CODING_STANDARD, 0), is(CAUSE_SPARE, 0), Check.absent(RECOMMENDATION)),
            ifPresent(OPTIONAL_BACKWARD_CALL_INDICATORS, is(MLPP_USER, 0), is(NATIONAL_USE, 0)),
            ifPresent(ACCESS_DELIVERY_INFORMATION, is(SPARE, 0)),
            ifPresent(REDIRECTION_NUMBER, is(NATURE_OF_ADDRESS, 3, 4), is(NUMBERING_PLAN, 1)),
            ifPresent(
                    REDIRECTION_INFORMATION,
                    is(IsupServiceFields.REDIRECTING_SPARE, 0),
                    is(IsupServiceFields.COUNTER_SPARE, 0)),
            ifPresent(AUTOMATIC_CONGESTION_LEVEL, is(CONGESTION_LEVEL, 1)));

    static final Check ACM = of(
            List.of(
                    BACKWARD,
                    CALL_SET_UP,
                    NATIONAL,
                    List.of(
                            CAUSE_INDICATORS,
                            ECHO_CONTROL_INFORMATION,
                            CALL_DIVERSION_INFORMATION,
                            CCNR_POSSIBLE_INDICATOR)),
            GENERIC_NOTIFICATION_INDICATOR);

    static final Check CPG = of(
            List.of(
                    BACKWARD,
                    CALL_SET_UP,
                    NATIONAL,
                    List.of(EVENT_INFORMATION, CAUSE_INDICATORS, CALL_DIVERSION_INFORMATION, CCNR_POSSIBLE_INDICATOR)),
            GENERIC_NOTIFICATION_INDICATOR);

    static final Check ANM = of(
            List.of(
                    BACKWARD,
                    CALL_SET_UP,
                    NATIONAL,
                    List.of(CONNECTED_NUMBER, CALL_HISTORY_INFORMATION, ECHO_CONTROL_INFORMATION)),
            GENERIC_NOTIFICATION_INDICATOR,
            GENERIC_NUMBER);

    static final Check REL = of(List.of(
            BACKWARD,
            NATIONAL,
            List.of(CAUSE_INDICATORS, REDIRECTION_INFORMATION, SIGNALLING_POINT_CODE, AUTOMATIC_CONGESTION_LEVEL)));

    static final Check RLC = of(List.of(List.of(CAUSE_INDICATORS)));

    private Repertoires() {}

    private static Check of(List<List<ElementType>> once, ElementType... repeatable) {
        return Check.routine(Check.only(once.stream().flatMap(List::stream).toList(), List.of(repeatable)), CONTENTS);
    }
}
