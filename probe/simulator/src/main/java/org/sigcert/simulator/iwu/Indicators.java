package org.sigcert.simulator.iwu;

import static org.sigcert.codecs.isup.IsupFields.*;
import static org.sigcert.codecs.isup.IsupParameter.*;

import java.util.List;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.simulator.Read;

/** The indicators that the unit sets on the trunk. Q.1912.5 owns up to the interworking, and RFC 3398 does not. */
record Indicators(Settings settings, Medium medium) {
    private static final int ON_A_PREVIOUS_CIRCUIT = 2;
    private static final int ORDINARY_CALLER = 10;
    private static final int CHARGED = 2;

    static boolean announceContinuity(Message iam) {
        return Read.number(iam, NATURE_OF_CONNECTION_INDICATORS, CONTINUITY_CHECK) % 3 != 0;
    }

    List<Element> forward(boolean continuityToFollow) {
        return List.of(
                Build.element(NATURE_OF_CONNECTION_INDICATORS, SATELLITE, interworking())
                        .with(CONTINUITY_CHECK, continuityToFollow ? ON_A_PREVIOUS_CIRCUIT : 0)
                        .with(ECHO_CONTROL_DEVICE, medium.isAudio() ? 1 : 0),
                Build.element(FORWARD_CALL_INDICATORS, INTERWORKING, interworking())
                        .with(ISUP_INDICATOR, 1 - interworking())
                        .with(ISUP_PREFERENCE, interworking()),
                Build.element(CALLING_PARTYS_CATEGORY, CALLING_CATEGORY, ORDINARY_CALLER));
    }

    Element backward(boolean subscriberFree) {
        return Build.element(BACKWARD_CALL_INDICATORS, CHARGE, CHARGED)
                .with(CALLED_STATUS, subscriberFree ? 1 : 0)
                .with(CALLED_CATEGORY, 1 - interworking())
                .with(INTERWORKING, interworking())
                .with(ISUP_INDICATOR, 1 - interworking())
                .with(ECHO_CONTROL_DEVICE, medium.isAudio() ? 1 : 0);
    }

    private int interworking() {
        return settings.followsRfc() ? 0 : 1;
    }
}
