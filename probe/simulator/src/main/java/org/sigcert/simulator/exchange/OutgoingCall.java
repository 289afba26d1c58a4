package org.sigcert.simulator.exchange;

import static org.sigcert.codecs.isup.IsupParameter.BACKWARD_CALL_INDICATORS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;

/** Interworking for a call from the access to the trunk (Q.699). */
final class OutgoingCall implements Circuit.User, Leg.User {
    private static final int ORDINARY_SUBSCRIBER = 10;
    private static final int SUBSCRIBER_FREE = 1;
    private static final int EVENT_ALERTING = 1;
    private static final int EVENT_IN_BAND = 3;

    private final Trunk trunk;
    private final Access access;
    private final Message setup;
    private final Timers timers;
    private final Leg leg;
    private String digits = "";
    private boolean repeated;
    private @Nullable Circuit circuit;

    OutgoingCall(Trunk trunk, Access access, CallReference reference, long channel, Message setup) {
        this.trunk = trunk;
        this.access = access;
        this.setup = setup;
        this.timers = access.newTimers();
        this.leg = access.accept(reference, channel, this);
    }

    void start() {
        collect(setup);
    }

    @Override
    public void fromTerminal(Leg from, Message information) {
        collect(information);
    }

    @Override
    public void terminalCleared(Leg from, Cause cause) {
        timers.stopAll();
        if (circuit != null) {
            circuit.release(cause);
            circuit = null;
        }
    }

    @Override
    public void ended(Leg from) {
        access.forgetOriginated(leg);
    }

    @Override
    public void fromTrunk(Message message) {
        List<Element> transported = new ArrayList<>(AccessTransport.unpack(message));
        ownIndicators(message).forEach(it -> transported.add(ProgressRules.indicator(it)));
        List<Element> indicators = AccessTransport.progressIndicators(transported);
        if (message.type() == IsupMessage.ANM || message.type() == IsupMessage.CON) {
            leg.send(Elements.sorted(Dss1Message.CONNECT, transported), CallState.ACTIVE);
        } else if (reportsAlerting(message) && leg.state() == CallState.OUTGOING_CALL_PROCEEDING) {
            leg.send(Elements.sorted(Dss1Message.ALERTING, indicators), CallState.CALL_DELIVERED);
        } else if (!indicators.isEmpty()) {
            leg.send(Elements.sorted(Dss1Message.PROGRESS, indicators), leg.state());
        }
    }

    @Override
    public void trunkCleared(Cause cause) {
        circuit = null;
        fail(cause);
    }

    @Override
    public void displaced() {
        circuit = null;
        if (repeated) {
            fail(Cause.TEMPORARY_FAILURE);
        } else {
            repeated = true;
            route();
        }
    }

    private void collect(Message message) {
        digits += Elements.text(message, Dss1Element.CALLED_PARTY_NUMBER, Dss1Fields.NUMBER_DIGITS);
        boolean full = !Numbers.isInternational(setup) && digits.length() >= Settings.SUBSCRIBER.length();
        if (full || message.first(Dss1Element.SENDING_COMPLETE).isPresent()) {
            route();
            return;
        }
        if (leg.state() == CallState.CALL_INITIATED) {
            respond(Dss1Message.SETUP_ACKNOWLEDGE, CallState.OVERLAP_SENDING);
        }
        timers.start(Timeout.T302, this::route);
    }

    private void route() {
        timers.stopAll();
        Optional<List<Element>> bearer = Bearer.parametersFor(setup);
        Optional<Circuit> free = trunk.freeCircuit();
        if (bearer.isEmpty()) {
            fail(Cause.BEARER_NOT_IMPLEMENTED);
        } else if (!Numbers.isValid(digits)) {
            fail(Cause.INVALID_NUMBER);
        } else if (free.isEmpty()) {
            fail(Cause.NO_CIRCUIT);
        } else {
            if (!repeated) {
                respond(Dss1Message.CALL_PROCEEDING, CallState.OUTGOING_CALL_PROCEEDING);
            }
            circuit = free.get();
            circuit.seize(initialAddress(bearer.get()), this);
        }
    }

    /** The first response to the SETUP names the channel. */
    private void respond(Dss1Message type, CallState next) {
        Message response = Message.of(type);
        leg.send(
                leg.state() == CallState.CALL_INITIATED
                        ? response.plus(Channels.identification(leg.channel()))
                        : response,
                next);
    }

    private void fail(Cause cause) {
        if (leg.state() == CallState.CALL_INITIATED) {
            leg.send(Message.of(Dss1Message.RELEASE_COMPLETE).plus(cause.forAccess()), CallState.NULL);
            ended(leg);
        } else {
            leg.disconnect(cause);
        }
    }

    private Message initialAddress(List<Element> bearer) {
        Message iam = new Message(IsupMessage.IAM, Map.of(), bearer)
                .plus(Element.of(IsupParameter.NATURE_OF_CONNECTION_INDICATORS))
                .plus(Element.of(IsupParameter.FORWARD_CALL_INDICATORS)
                        .with(IsupFields.ISUP_INDICATOR, 1)
                        .with(IsupFields.ISDN_ACCESS, 1))
                .plus(Element.of(IsupParameter.CALLING_PARTYS_CATEGORY)
                        .with(IsupFields.CALLING_CATEGORY, ORDINARY_SUBSCRIBER))
                .plus(Numbers.calledForTrunk(digits, Numbers.isInternational(setup)))
                .plus(Numbers.callingForTrunk());
        return AccessTransport.pack(iam, AccessTransport.carried(setup));
    }

    private static boolean reportsAlerting(Message message) {
        return event(message) == EVENT_ALERTING
                || Elements.number(message, BACKWARD_CALL_INDICATORS, IsupFields.CALLED_STATUS)
                                .orElse(0)
                        == SUBSCRIBER_FREE;
    }

    /** The progress descriptions that stand for the indicators of a backward message. */
    private static List<Integer> ownIndicators(Message message) {
        List<Integer> descriptions = new ArrayList<>();
        if (Elements.number(message, BACKWARD_CALL_INDICATORS, IsupFields.ISUP_INDICATOR)
                        .orElse(1)
                == 0) {
            descriptions.add(ProgressRules.NOT_END_TO_END);
        } else if (Elements.number(message, BACKWARD_CALL_INDICATORS, IsupFields.ISDN_ACCESS)
                        .orElse(1)
                == 0) {
            descriptions.add(ProgressRules.DESTINATION_NOT_ISDN);
        }
        long inBand = Elements.number(
                        message, IsupParameter.OPTIONAL_BACKWARD_CALL_INDICATORS, IsupFields.IN_BAND_INFORMATION)
                .orElse(0);
        if (inBand == 1 || event(message) == EVENT_IN_BAND) {
            descriptions.add(ProgressRules.IN_BAND);
        }
        return descriptions;
    }

    private static long event(Message message) {
        return Elements.number(message, IsupParameter.EVENT_INFORMATION, IsupFields.EVENT)
                .orElse(0);
    }
}
