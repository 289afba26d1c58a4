package org.sigcert.simulator.exchange;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Field;
import org.sigcert.codecs.message.Message;

/** Interworking for a call from the trunk to the access (Q.699). */
final class IncomingCall implements Circuit.User, Offer.User {
    private static final int EVENT_ALERTING = 1;
    private static final int EVENT_PROGRESS = 2;
    private static final int ORDINARY_SUBSCRIBER = 1;

    private final Circuit circuit;
    private final Access access;
    private final Settings settings;
    private final Timers timers;
    private final ProgressRules rules = new ProgressRules();
    private Message iam = Message.of(IsupMessage.IAM);
    private String signals = "";
    private @Nullable Offer offer;
    private @Nullable Integer firstTerminal;
    private boolean addressComplete;
    private boolean alerted;

    IncomingCall(Circuit circuit, Access access, Settings settings) {
        this.circuit = circuit;
        this.access = access;
        this.settings = settings;
        this.timers = access.newTimers();
    }

    @Override
    public void fromTrunk(Message message) {
        if (message.type() == IsupMessage.IAM) {
            iam = message;
            analyse(Elements.text(message, IsupParameter.CALLED_PARTY_NUMBER, IsupFields.ADDRESS_SIGNALS));
        } else if (offer == null) {
            analyse(Elements.text(message, IsupParameter.SUBSEQUENT_NUMBER, IsupFields.ADDRESS_SIGNALS));
        }
    }

    @Override
    public void trunkCleared(Cause cause) {
        timers.stopAll();
        if (offer != null) {
            offer.clear(cause);
        }
    }

    @Override
    public void accessCleared(Cause cause) {
        circuit.release(cause);
    }

    @Override
    public void fromTerminal(int tei, Message message) {
        if (firstTerminal == null) {
            firstTerminal = tei;
        }
        if (message.type() == Dss1Message.CONNECT) {
            answer(message);
        } else if (firstTerminal == tei || !settings.has(Fault.IGNORES_SECOND_TERMINAL)) {
            progress(message);
        }
    }

    private void analyse(String more) {
        timers.stopAll();
        signals += more;
        boolean ended = signals.endsWith(Numbers.ST);
        String digits = ended ? signals.substring(0, signals.length() - 1) : signals;
        if (digits.equals(Settings.SUBSCRIBER)) {
            Bearer.capabilityFor(iam)
                    .ifPresentOrElse(this::present, () -> circuit.release(Cause.BEARER_NOT_IMPLEMENTED));
        } else if (!Settings.SUBSCRIBER.startsWith(digits)) {
            circuit.release(Cause.UNALLOCATED_NUMBER);
        } else if (ended) {
            circuit.release(Cause.INVALID_NUMBER);
        } else {
            timers.start(Timeout.T35, () -> circuit.release(Cause.INVALID_NUMBER));
        }
    }

    private void present(Element bearerCapability) {
        List<Element> elements = new ArrayList<>(AccessTransport.unpack(iam));
        elements.addAll(List.of(bearerCapability, Numbers.calledForAccess(), Element.of(Dss1Element.SENDING_COMPLETE)));
        Numbers.callingForAccess(iam).ifPresent(elements::add);
        if (!forwardIndicator(IsupFields.ISUP_INDICATOR)) {
            elements.add(ProgressRules.indicator(ProgressRules.NOT_END_TO_END));
        } else if (!forwardIndicator(IsupFields.ISDN_ACCESS)) {
            elements.add(ProgressRules.indicator(ProgressRules.ORIGIN_NOT_ISDN));
        }
        offer = access.offer(elements, this).orElse(null);
        if (offer == null) {
            circuit.release(Cause.USER_BUSY);
        } else if (settings.autoAcm()) {
            sendAddressComplete(false, List.of());
        }
    }

    private boolean forwardIndicator(Field field) {
        return Elements.number(iam, IsupParameter.FORWARD_CALL_INDICATORS, field)
                        .orElse(0)
                == 1;
    }

    private void progress(Message message) {
        List<Element> indicators = AccessTransport.progressIndicators(AccessTransport.carried(message));
        List<Element> passed = settings.has(Fault.FORWARDS_ALL_PROGRESS)
                ? indicators
                : rules.select(message.type(), indicators, alerted);
        boolean alerting = message.type() == Dss1Message.ALERTING && (!alerted || settings.has(Fault.REPEATS_ALERTING));
        alerted |= alerting;
        if (!addressComplete) {
            sendAddressComplete(alerting, passed);
        } else if (alerting || !passed.isEmpty()) {
            int event = alerting != settings.has(Fault.WRONG_EVENT) ? EVENT_ALERTING : EVENT_PROGRESS;
            send(
                    Message.of(IsupMessage.CPG)
                            .plus(Element.of(IsupParameter.EVENT_INFORMATION).with(IsupFields.EVENT, event)),
                    passed);
        }
    }

    private void sendAddressComplete(boolean subscriberFree, List<Element> transported) {
        addressComplete = true;
        if (!settings.has(Fault.NO_ACM)) {
            send(Message.of(IsupMessage.ACM).plus(backwardIndicators(subscriberFree)), transported);
        }
    }

    private void answer(Message connect) {
        List<Element> transported = AccessTransport.carried(connect).stream()
                .filter(it -> it.type() != Dss1Element.LOW_LAYER_COMPATIBILITY
                        || !settings.has(Fault.DROPS_LOW_LAYER_COMPATIBILITY))
                .toList();
        if (!addressComplete) {
            send(Message.of(IsupMessage.CON).plus(backwardIndicators(false)), transported);
        } else if (!settings.has(Fault.NO_ANM)) {
            send(Message.of(IsupMessage.ANM), transported);
        }
    }

    private void send(Message message, List<Element> transported) {
        circuit.sendBackward(
                settings.has(Fault.DROPS_ACCESS_TRANSPORT) ? message : AccessTransport.pack(message, transported));
    }

    private static Element backwardIndicators(boolean subscriberFree) {
        return Element.of(IsupParameter.BACKWARD_CALL_INDICATORS)
                .with(IsupFields.CALLED_STATUS, subscriberFree ? 1 : 0)
                .with(IsupFields.CALLED_CATEGORY, ORDINARY_SUBSCRIBER)
                .with(IsupFields.ISUP_INDICATOR, 1)
                .with(IsupFields.ISDN_ACCESS, 1);
    }
}
