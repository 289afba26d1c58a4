package org.sigcert.simulator.iwu;

import static org.sigcert.codecs.isup.BearerElement.*;
import static org.sigcert.codecs.isup.BiccFields.*;

import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Octets;
import org.sigcert.simulator.Read;

/**
 * The bearer of one call (Q.1902.4). The unit's own set-up succeeds at once, and the peer's comes through the operator.
 * A circuit of ISUP is always there.
 */
final class Bearer {
    private static final int BACKWARD = 1;
    private static final int FORWARD = 2;
    private static final int FORWARD_UNNOTIFIED = 3;
    private static final Set<Long> FORWARD_NOTIFIED = Set.of(4L, 6L);
    private static final int CONNECTED = 8;
    private static final int AAL_1 = 1;

    /** 127.0.0.1 as an NSAP. */
    private static final Octets ADDRESS = Octets.hex("3500017f000001" + "00".repeat(13));

    private enum State {
        NONE,
        AWAITING_ADDRESS,
        AWAITING_PEER,
        UP
    }

    private final Settings settings;
    private final Runnable cameUp;
    private State state;

    Bearer(Settings settings, Runnable cameUp) {
        this.settings = settings;
        this.cameUp = cameUp;
        this.state = settings.has(Feature.BICC) ? State.NONE : State.UP;
    }

    boolean isUp() {
        return state == State.UP;
    }

    /** What our IAM says of the bearer. */
    List<Element> request(Circuit circuit) {
        if (!settings.has(Feature.BICC)) {
            return List.of();
        }
        boolean backward = settings.has(Feature.BACKWARD_BEARER);
        state = backward ? State.AWAITING_PEER : State.AWAITING_ADDRESS;
        Element request = backward ? addressed(BACKWARD, circuit) : action(FORWARD);
        return List.of(request.plus(Build.element(CONNECTION_CHARACTERISTICS, BEARER_TYPE, AAL_1)));
    }

    void requested(Message iam, Circuit circuit) {
        if (state == State.NONE && actionIn(iam) == FORWARD) {
            state = State.AWAITING_PEER;
            circuit.send(Message.of(IsupMessage.APM).plus(addressed(FORWARD_UNNOTIFIED, circuit)));
        } else {
            state = State.UP;
        }
    }

    void transported(Message apm, Circuit circuit) {
        if (state == State.AWAITING_ADDRESS
                && Read.at(apm, IsupParameter.APPLICATION_TRANSPORT, BACKBONE_CONNECTION_ID)
                        .isPresent()) {
            state = State.UP;
            if (FORWARD_NOTIFIED.contains(actionIn(apm))) {
                circuit.send(Message.of(IsupMessage.APM).plus(action(CONNECTED)));
            }
            cameUp.run();
        }
    }

    /** False if the unit has not asked the peer to set it up. */
    boolean setUpByPeer() {
        if (state != State.AWAITING_PEER) {
            return false;
        }
        state = State.UP;
        cameUp.run();
        return true;
    }

    private static long actionIn(Message message) {
        return message.first(IsupParameter.APPLICATION_TRANSPORT)
                .map(it -> Read.number(it, ACTION_INDICATOR, ACTION))
                .orElse(-1L);
    }

    private static Element action(int action) {
        return Build.element(IsupParameter.APPLICATION_TRANSPORT, APPLICATION_RELEASE, 1)
                .plus(Build.element(ACTION_INDICATOR, ACTION, action));
    }

    private static Element addressed(int action, Circuit circuit) {
        return action(action)
                .plus(Element.of(BACKBONE_CONNECTION_ID)
                        .with(BEARER_OCTETS, Octets.hex(HexFormat.of().toHexDigits((int) circuit.code))))
                .plus(Element.of(INTERWORKING_FUNCTION_ADDRESS).with(BEARER_OCTETS, ADDRESS));
    }
}
