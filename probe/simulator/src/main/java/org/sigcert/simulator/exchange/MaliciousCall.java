package org.sigcert.simulator.exchange;

import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.isup.IsupServiceFields;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.rose.RoseError;

/** Malicious call identification (Q.731.7, Q.951.7), at the called user's exchange and at the caller's. */
final class MaliciousCall {
    private final Exchange exchange;
    private String caller = "unknown";

    MaliciousCall(Exchange exchange) {
        this.exchange = exchange;
    }

    static Message request() {
        return Message.of(IsupMessage.IDR)
                .plus(Element.of(IsupParameter.MCID_REQUEST_INDICATORS).with(IsupServiceFields.MCID_REQUEST, 1));
    }

    /** The calling side's answer to an IDR. */
    static Message response(Access access, Message setup) {
        boolean available = !access.exchange().data().is(Setting.CLI, "unavailable");
        Message response = Message.of(IsupMessage.IRS)
                .plus(Element.of(IsupParameter.MCID_RESPONSE_INDICATORS)
                        .with(IsupServiceFields.MCID_RESPONSE, available ? 1 : 0));
        return available
                ? AccessTransport.pack(
                        Elements.plus(response, LineIdentity.CALLING.forTrunk(access, setup)),
                        AccessTransport.carried(setup).stream()
                                .filter(LineIdentity.CALLING::isSubaddress)
                                .toList())
                : response;
    }

    /** Keeps the calling number of an IAM or IRS. */
    void learn(Message message) {
        message.first(IsupParameter.CALLING_PARTY_NUMBER)
                .map(it -> Numbers.digits(
                        Numbers.international(it, exchange.office().country())))
                .filter(Numbers::isValid)
                .ifPresent(it -> caller = it);
    }

    boolean mustAsk() {
        return isSubscribed()
                && !Numbers.isValid(caller)
                && !exchange.data().isQ767()
                && !exchange.has(ServiceFault.NO_IDENTIFICATION_REQUEST);
    }

    void offered() {
        if (exchange.data().is(Setting.MCID, "permanent")) {
            exchange.registerMalicious(caller);
        }
    }

    /** The answer to the called user's mCIDRequest. */
    Element invoked(Element request, CallState state) {
        if (!isSubscribed()) {
            return Facility.error(request, RoseError.NOT_SUBSCRIBED);
        } else if (state != CallState.ACTIVE && state != CallState.DISCONNECT_INDICATION) {
            return Facility.error(request, RoseError.INVALID_CALL_STATE);
        }
        exchange.registerMalicious(caller);
        return Facility.result(request);
    }

    private boolean isSubscribed() {
        return !exchange.data().is(Setting.MCID, "no");
    }
}
