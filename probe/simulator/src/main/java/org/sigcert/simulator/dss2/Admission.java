package org.sigcert.simulator.dss2;

import static org.sigcert.codecs.dss2.Dss2Element.AAL_PARAMETERS;
import static org.sigcert.codecs.dss2.Dss2Element.ATM_TRAFFIC_DESCRIPTOR;
import static org.sigcert.codecs.dss2.Dss2Element.BROADBAND_BEARER_CAPABILITY;
import static org.sigcert.codecs.dss2.Dss2Element.BROADBAND_HIGH_LAYER_INFORMATION;
import static org.sigcert.codecs.dss2.Dss2Element.BROADBAND_LOW_LAYER_INFORMATION;
import static org.sigcert.codecs.dss2.Dss2Element.CALLED_PARTY_SUBADDRESS;
import static org.sigcert.codecs.dss2.Dss2Element.END_TO_END_TRANSIT_DELAY;
import static org.sigcert.codecs.dss2.Dss2Element.QUALITY_OF_SERVICE;
import static org.sigcert.codecs.dss2.Dss2Fields.AAL_TYPE;
import static org.sigcert.codecs.dss2.Dss2Fields.BACKWARD_PEAK_CELL_RATE;
import static org.sigcert.codecs.dss2.Dss2Fields.BACKWARD_QOS_CLASS;
import static org.sigcert.codecs.dss2.Dss2Fields.BEARER_CLASS;
import static org.sigcert.codecs.dss2.Dss2Fields.CUMULATIVE_TRANSIT_DELAY;
import static org.sigcert.codecs.dss2.Dss2Fields.FORWARD_PEAK_CELL_RATE;
import static org.sigcert.codecs.dss2.Dss2Fields.FORWARD_QOS_CLASS;
import static org.sigcert.codecs.dss2.Dss2Fields.MAXIMUM_TRANSIT_DELAY;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sigcert.codecs.dss2.Dss2;
import org.sigcert.codecs.dss2.Dss2Element;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;

/** The checks on an offered call: its address, its compatibility, and whether the terminal can carry it. */
final class Admission {
    static final int BCOB_A = 1;
    static final int BCOB_X = 16;
    static final int UNSPECIFIED_QUALITY = 0;

    private static final Octets SUBADDRESS = Octets.hex("a0 1234");
    private static final Octets LAN_LOGICAL_LINK_CONTROL = Octets.hex("cc");
    private static final Octets APPLICATION = Octets.hex("81 01020304");
    private static final Set<Integer> AAL_TYPES = Set.of(0, 1, 5);

    /** Cells a second on an access of 155 Mbit/s. */
    private static final int LINE_RATE = 353_207;

    private static final int OWN_DELAY_MILLIS = 1;
    private static final int LONGEST_DELAY_MILLIS = 400;

    private Admission() {}

    static Optional<Cause> refusal(Uni uni, Message setup, CalledNumber number) {
        if (!isAddressedToUs(uni.settings(), setup, number)
                || !(isCompatible(setup) || uni.has(Fault.NO_COMPATIBILITY_CHECK))) {
            return Optional.of(Cause.INCOMPATIBLE_DESTINATION);
        }
        if (greatest(setup, QUALITY_OF_SERVICE, FORWARD_QOS_CLASS, BACKWARD_QOS_CLASS) != UNSPECIFIED_QUALITY
                || isTooSlow(setup)) {
            return Optional.of(Cause.QUALITY_UNAVAILABLE);
        }
        if (greatest(setup, ATM_TRAFFIC_DESCRIPTOR, FORWARD_PEAK_CELL_RATE, BACKWARD_PEAK_CELL_RATE) > LINE_RATE) {
            return Optional.of(Cause.RESOURCE_UNAVAILABLE);
        }
        return Optional.empty();
    }

    private static boolean isAddressedToUs(Settings settings, Message setup, CalledNumber number) {
        return (!settings.hasNumber || number.couldBeOurs())
                && (!settings.hasSubaddress || isAbsentOr(setup, CALLED_PARTY_SUBADDRESS, SUBADDRESS));
    }

    private static boolean isCompatible(Message setup) {
        int bearer = Fields.number(setup, BROADBAND_BEARER_CAPABILITY, BEARER_CLASS);
        int aal = Fields.number(setup, AAL_PARAMETERS, AAL_TYPE);
        return (bearer == BCOB_A || bearer == BCOB_X)
                && (aal == Fields.ABSENT || AAL_TYPES.contains(aal))
                && isAbsentOr(setup, BROADBAND_LOW_LAYER_INFORMATION, LAN_LOGICAL_LINK_CONTROL)
                && isAbsentOr(setup, BROADBAND_HIGH_LAYER_INFORMATION, APPLICATION);
    }

    private static boolean isTooSlow(Message setup) {
        int total = Fields.number(setup, END_TO_END_TRANSIT_DELAY, CUMULATIVE_TRANSIT_DELAY) + OWN_DELAY_MILLIS;
        int maximum = Fields.number(setup, END_TO_END_TRANSIT_DELAY, MAXIMUM_TRANSIT_DELAY);
        return total > LONGEST_DELAY_MILLIS || (maximum != Fields.ABSENT && total > maximum);
    }

    private static int greatest(Message setup, Dss2Element type, Field forward, Field backward) {
        return Math.max(Fields.number(setup, type, forward), Fields.number(setup, type, backward));
    }

    private static boolean isAbsentOr(Message setup, Dss2Element type, Octets supported) {
        List<Element> offered = setup.all(type);
        return offered.isEmpty() || offered.stream().map(Dss2::contents).anyMatch(supported::equals);
    }
}
