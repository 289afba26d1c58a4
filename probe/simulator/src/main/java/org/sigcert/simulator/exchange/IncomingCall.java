package org.sigcert.simulator.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.rose.Operation;
import org.sigcert.codecs.rose.RoseError;

/** Interworking for a call to an access (Q.699), with the services of the called user. */
final class IncomingCall extends AccessCall {
    private final Arrangement data;
    private final ProgressRules rules = new ProgressRules();
    private final UserServiceOffers userServices = new UserServiceOffers(this);
    private final MaliciousCall malicious;
    private Message iam = Message.of(IsupMessage.IAM);
    private @Nullable Offer offer;
    private @Nullable Integer firstTerminal;
    private @Nullable Diversion diversion;
    private @Nullable Element deflection;
    private boolean addressComplete;
    private boolean alerted;

    IncomingCall(Access access) {
        super(access, access.channels().newSeat(1));
        this.data = exchange.data();
        this.malicious = new MaliciousCall(exchange);
    }

    @Override
    void receive(Message message) {
        if (message.type() == IsupMessage.IAM) {
            iam = message;
            admit();
        } else if (message.type() == IsupMessage.IRS && timers.isRunning(Timeout.T39)) {
            timers.stop(Timeout.T39);
            malicious.learn(message);
            present();
        } else {
            super.receive(message);
        }
    }

    @Override
    void tell(Message message) {
        if (offer != null && offer.isOpen()) {
            offer.tell(message);
        } else {
            super.tell(message);
        }
    }

    @Override
    void disconnect(Cause cause, List<Element> components) {
        cancelDiversion(cause);
        if (offer != null && offer.isOpen()) {
            offer.withdraw(cause, Facility.elements(components));
            finish();
        } else {
            super.disconnect(cause, components);
        }
    }

    /** No terminal took the call. */
    void refused(Cause cause) {
        cancelDiversion(Cause.NORMAL_UNSPECIFIED);
        if (!(cause.is(Cause.USER_BUSY) && !alerted && forward("busy", Redirection.Reason.BUSY))) {
            fail(userToUser.screened(cause));
        }
    }

    /** CALL PROCEEDING, PROGRESS or ALERTING from any terminal, or CONNECT from the one that got the call. */
    @Override
    public void fromTerminal(Leg from, Message message) {
        if (firstTerminal == null) {
            firstTerminal = from.tei();
        }
        boolean connect = message.type() == Dss1Message.CONNECT;
        if (connect) {
            leg = from;
        }
        if (connect || message.type() == Dss1Message.ALERTING) {
            userServices.follow(message);
        }
        if (userServices.hasEssentialFailed()) {
            fail(Cause.FACILITY_NOT_IMPLEMENTED);
        } else if (connect) {
            answer(message);
        } else if (firstTerminal == from.tei() || !exchange.has(Fault.IGNORES_SECOND_TERMINAL)) {
            progress(message);
        }
    }

    @Override
    Optional<Element> invokedForRole(Leg from, Operation operation, Element invoke) {
        if (operation == Operation.MCID_REQUEST) {
            return Optional.of(malicious.invoked(invoke, from.state()));
        }
        Redirection redirection = Redirection.deflection(invoke, from.state() == CallState.CALL_RECEIVED, data);
        Optional<RoseError> error = objectionToDeflection(redirection);
        if (error.isEmpty()) {
            deflection = invoke;
            divert(redirection);
        }
        return error.map(it -> Facility.error(invoke, it));
    }

    /** The call is diverted: clears the served user, and returns the calling half. */
    Optional<Party> giveUpCaller() {
        diversion = null;
        Optional<Party> caller = detach();
        disconnect(Cause.NORMAL_UNSPECIFIED, deflection == null ? List.of() : List.of(Facility.result(deflection)));
        return caller;
    }

    /** The served user is still ringing, and goes on. */
    void diversionFailed() {
        diversion = null;
        if (deflection != null) {
            tell(Facility.message(Facility.error(deflection, RoseError.NOT_AVAILABLE)));
            deflection = null;
        }
    }

    private void admit() {
        Optional<Bearer> bearer = Bearer.of(iam).filter(access.channels()::carries);
        Optional<Cause> objection = bearer.isEmpty()
                ? Optional.of(Cause.BEARER_NOT_IMPLEMENTED)
                : ClosedUserGroup.objection(data, iam).filter(it -> !exchange.has(ServiceFault.IGNORES_CUG));
        if (objection.isPresent()) {
            fail(objection.get());
        } else if (!forward("unconditional", Redirection.Reason.UNCONDITIONAL)) {
            seat = access.channels().newSeat(bearer.orElseThrow().width);
            userServices.admit(iam).ifPresentOrElse(this::fail, this::identifyCaller);
        }
    }

    private void identifyCaller() {
        malicious.learn(iam);
        if (malicious.mustAsk()) {
            timers.start(Timeout.T39, this::present);
            send(MaliciousCall.request());
        } else {
            present();
        }
    }

    private void present() {
        boolean room = seat.takeAny() || (data.has(Setting.WAITING) && access.hasRoomToWait());
        offer = room
                ? access.offer(Elements.concat(Presentation.of(access, iam), userServices.forSetup(iam)), this)
                        .orElse(null)
                : null;
        if (offer == null) {
            refused(Cause.USER_BUSY);
            return;
        }
        access.calls().add(this);
        malicious.offered();
        if (exchange.settings().isEarly()) {
            report(addressComplete(false), List.of());
        }
    }

    private void progress(Message message) {
        List<Element> indicators = AccessTransport.progressIndicators(AccessTransport.carried(message));
        List<Element> passed =
                exchange.has(Fault.FORWARDS_ALL_PROGRESS) || exchange.office().isGateway()
                        ? indicators
                        : rules.select(message.type(), indicators, alerted);
        boolean alerting = message.type() == Dss1Message.ALERTING && (!alerted || exchange.has(Fault.REPEATS_ALERTING));
        alerted |= alerting;
        if (!alerting
                && passed.isEmpty()
                && (addressComplete || exchange.settings().addressComplete() == Settings.AddressComplete.LATE)) {
            return;
        }
        Message backward = addressComplete
                ? Backward.progress(alerting != exchange.has(Fault.WRONG_EVENT) ? Backward.ALERTING : Backward.PROGRESS)
                : addressComplete(alerting);
        report(alerting ? Elements.plus(backward, startRinging(message)) : backward, passed);
    }

    /** Starts the timers that run from ALERTING, and returns the parameters that report it. */
    private List<Element> startRinging(Message alerting) {
        List<Element> parameters = new ArrayList<>(Elements.concat(
                Redirection.restriction(iam, data), UserToUser.forTrunk(userToUser.ofService1(alerting))));
        timers.start(Timeout.T_NO_REPLY, () -> forward("no-reply", Redirection.Reason.NO_REPLY));
        if (!seat.isTaken()) {
            timers.start(Timeout.T_WAITING, () -> {
                disconnect(Cause.TIMER_EXPIRY, List.of());
                release(Cause.NO_ANSWER);
            });
            if (!exchange.has(ServiceFault.SILENT_WAITING)) {
                parameters.add(Notification.CALL_IS_WAITING.forTrunk());
            }
        }
        return parameters;
    }

    private Message addressComplete(boolean subscriberFree) {
        Message acm = firstBackward(IsupMessage.ACM, subscriberFree);
        boolean mayDivert = data.is(Setting.DIVERSION, "no-reply")
                || data.is(Setting.DIVERSION, "deflection")
                || (data.is(Setting.DIVERSION, "busy") && !subscriberFree);
        return mayDivert ? Backward.flagged(acm, IsupFields.DIVERSION_MAY_OCCUR) : acm;
    }

    private Message firstBackward(IsupMessage type, boolean subscriberFree) {
        addressComplete = true;
        Message message = Backward.first(type, subscriberFree);
        return data.has(Setting.MLPP)
                        && iam.first(IsupParameter.MLPP_PRECEDENCE).isPresent()
                ? Backward.flagged(message, IsupFields.MLPP_USER)
                : message;
    }

    private void answer(Message connect) {
        timers.stopAll();
        cancelDiversion(Cause.NORMAL_UNSPECIFIED);
        List<Element> identity = connectedLine(connect);
        List<Element> transported = AccessTransport.carried(connect).stream()
                .filter(it -> it.type() != Dss1Element.LOW_LAYER_COMPATIBILITY
                        || !exchange.has(Fault.DROPS_LOW_LAYER_COMPATIBILITY))
                .filter(it -> !identity.isEmpty() || !LineIdentity.CONNECTED.isSubaddress(it))
                .toList();
        // Q.788 wants "subscriber free" in a CON. The local exchange gives no indication there.
        Message answer = addressComplete
                ? Message.of(IsupMessage.ANM)
                : firstBackward(IsupMessage.CON, exchange.office().isGateway());
        report(
                Elements.plus(
                        answer,
                        Elements.concat(
                                identity,
                                alerted ? List.of() : Redirection.restriction(iam, data),
                                Fallback.forAnswer(iam, connect),
                                UserToUser.forTrunk(userToUser.ofService1(connect)))),
                transported);
    }

    private List<Element> connectedLine(Message connect) {
        boolean requested =
                Elements.isSet(iam, IsupParameter.OPTIONAL_FORWARD_CALL_INDICATORS, IsupFields.CONNECTED_LINE_REQUEST);
        if (!(requested || data.is(Setting.COL, "always")) || exchange.has(ServiceFault.NO_CONNECTED_NUMBER)) {
            return List.of();
        }
        return data.is(Setting.COL, "unavailable")
                ? List.of(LineIdentity.CONNECTED.notAvailable())
                : LineIdentity.CONNECTED.forTrunk(access, connect);
    }

    private void report(Message message, List<Element> transported) {
        boolean lost = (message.type() == IsupMessage.ACM && exchange.has(Fault.NO_ACM))
                || (message.type() == IsupMessage.ANM && exchange.has(Fault.NO_ANM));
        if (!lost) {
            send(AccessTransport.pack(
                    userServices.report(message),
                    exchange.has(Fault.DROPS_ACCESS_TRANSPORT) ? List.of() : transported));
        }
    }

    /** Whether this kind of forwarding is active, and so has been started. */
    private boolean forward(String kind, Redirection.Reason reason) {
        Redirection redirection = Redirection.arranged(reason, data);
        if (!data.is(Setting.DIVERSION, kind) || !Numbers.isValid(redirection.digits())) {
            return false;
        } else if (Redirection.mayBeDiverted(iam)) {
            divert(redirection);
        } else if (!alerted) {
            fail(reason == Redirection.Reason.BUSY ? Cause.USER_BUSY : Cause.CALL_REJECTED);
        }
        return true;
    }

    private Optional<RoseError> objectionToDeflection(Redirection redirection) {
        if (!data.is(Setting.DIVERSION, "deflection")) {
            return Optional.of(RoseError.NOT_SUBSCRIBED);
        } else if (offer == null || !offer.isOpen()) {
            return Optional.of(RoseError.INCOMING_CALL_ACCEPTED);
        } else if (deflection != null) {
            return Optional.of(RoseError.REQUEST_ALREADY_ACCEPTED);
        } else if (!Numbers.isValid(redirection.digits())) {
            return Optional.of(RoseError.INVALID_DIVERTED_TO_NUMBER);
        }
        return Redirection.mayBeDiverted(iam) ? Optional.empty() : Optional.of(RoseError.TOO_MANY_DIVERSIONS);
    }

    private void divert(Redirection redirection) {
        diversion = new Diversion(this, redirection);
        if (alerted && data.is(Setting.RELEASE, "late") && !exchange.has(ServiceFault.RELEASES_SERVED_USER_EARLY)) {
            diversion.startLate(iam);
        } else {
            diversion.startAtOnce(iam, addressComplete);
        }
    }

    private void cancelDiversion(Cause cause) {
        if (diversion != null) {
            diversion.release(cause);
            diversion = null;
        }
    }

    private void fail(Cause cause) {
        disconnect(cause, List.of());
        release(cause);
    }
}
