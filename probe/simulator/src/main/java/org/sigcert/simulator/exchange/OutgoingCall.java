package org.sigcert.simulator.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.isup.IsupServiceFields;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.rose.Operation;
import org.sigcert.codecs.rose.RoseError;
import org.sigcert.simulator.Read;

/** Interworking for a call from an access (Q.699), with the services of the calling user. */
final class OutgoingCall extends AccessCall {
    private final Arrangement data;
    private final Message setup;
    private final Leg caller;
    private final UserServiceRequests userServices;
    private final DiversionNotice diversions;
    private final Optional<Element> precedence;
    private String digits = "";
    private boolean answered;
    private boolean fellBack;
    private boolean calledMlppUser;

    OutgoingCall(Access access, CallReference reference, Channels.Seat seat, Message setup) {
        super(access, seat);
        this.data = exchange.data();
        this.setup = setup;
        this.userServices = new UserServiceRequests(userToUser);
        this.diversions = new DiversionNotice(exchange);
        this.precedence = Facility.firstInvoke(setup, Operation.MLPP_CALL_REQUEST);
        this.caller = access.accept(reference, this);
        this.leg = caller;
    }

    void start() {
        access.calls().add(this);
        Optional<Element> split = Facility.firstInvoke(setup, Operation.SPLIT_CONF);
        Optional<Refusal> refusal = split.isPresent()
                ? access.conferences().refusalToSplit(split.get())
                : ClosedUserGroup.refusal(data, setup).or(() -> precedence.flatMap(this::refusalOfPrecedence));
        if (refusal.isPresent()) {
            disconnect(refusal.get().cause(), List.of(refusal.get().error()));
        } else if (split.isPresent()) {
            answered = true;
            Party.join(this, access.conferences().split(split.get()));
            proceed();
            caller.send(
                    Elements.sorted(Dss1Message.CONNECT, Facility.elements(List.of(Facility.result(split.get())))),
                    CallState.ACTIVE);
        } else {
            collect(setup);
        }
    }

    @Override
    public void fromTerminal(Leg from, Message information) {
        collect(information);
    }

    @Override
    Optional<Element> invokedForRole(Leg from, Operation operation, Element invoke) {
        return Optional.of(Facility.error(
                invoke, operation == Operation.MCID_REQUEST ? RoseError.NOT_INCOMING_CALL : RoseError.NOT_AVAILABLE));
    }

    @Override
    void receive(Message message) {
        proceed();
        if (message.type() == IsupMessage.IDR) {
            send(MaliciousCall.response(access, setup));
        } else if (!answered && Backward.isOfSetUp(message)) {
            userServices.follow(message);
            if (userServices.hasEssentialFailed()) {
                released(Cause.FACILITY_NOT_IMPLEMENTED);
                release(Cause.FACILITY_NOT_IMPLEMENTED);
            } else {
                progress(message);
            }
        } else {
            super.receive(message);
        }
    }

    @Override
    void released(Cause cause) {
        List<Element> components = new ArrayList<>(userServices.takeAnswers(cause));
        if (!answered) {
            precedence.flatMap(it -> Precedence.failure(it, cause)).ifPresent(components::add);
            Facility.firstInvoke(setup, Operation.CUG_CALL)
                    .flatMap(it -> ClosedUserGroup.failure(it, cause))
                    .ifPresent(components::add);
        }
        disconnect(userToUser.screened(cause), components);
    }

    private Optional<Refusal> refusalOfPrecedence(Element request) {
        if (!data.has(Setting.MLPP)) {
            return Refusal.of(Cause.NOT_SUBSCRIBED, request, RoseError.NOT_SUBSCRIBED);
        }
        return Precedence.forTrunk(request).isPresent()
                ? Optional.empty()
                : Refusal.of(Cause.FACILITY_REJECTED, request, RoseError.REJECTED_BY_NETWORK);
    }

    private void collect(Message message) {
        digits += Read.text(message, Dss1Element.CALLED_PARTY_NUMBER, Dss1Fields.NUMBER_DIGITS);
        // Every national number is as long as the access's own.
        boolean full =
                !isInternational() && digits.length() >= access.defaultNumber().length();
        if (full || message.first(Dss1Element.SENDING_COMPLETE).isPresent()) {
            route();
            return;
        }
        if (caller.state() == CallState.CALL_INITIATED) {
            respond(Dss1Message.SETUP_ACKNOWLEDGE, CallState.OVERLAP_SENDING);
        }
        timers.start(Timeout.T302, this::route);
    }

    private boolean isInternational() {
        return setup.first(Dss1Element.CALLED_PARTY_NUMBER)
                .filter(Numbers::isInternational)
                .isPresent();
    }

    private void route() {
        timers.stopAll();
        Optional<List<Element>> bearer = Bearer.parametersFor(setup);
        if (bearer.isEmpty()) {
            released(Cause.BEARER_NOT_IMPLEMENTED);
        } else if (!Numbers.isValid(digits)) {
            released(Cause.INVALID_NUMBER);
        } else {
            Message iam = userServices.request(setup, initialAddress(bearer.get()));
            if (userServices.hasEssentialFailed()) {
                released(Cause.FACILITY_NOT_IMPLEMENTED);
            } else {
                exchange.router().route(this, iam);
                proceed();
            }
        }
    }

    private void proceed() {
        if (caller.state() == CallState.CALL_INITIATED || caller.state() == CallState.OVERLAP_SENDING) {
            respond(Dss1Message.CALL_PROCEEDING, CallState.OUTGOING_CALL_PROCEEDING);
        }
    }

    /** The first response to the SETUP names the channel. */
    private void respond(Dss1Message type, CallState next) {
        Message response = Message.of(type);
        caller.send(caller.state() == CallState.CALL_INITIATED ? response.plus(seat.identification()) : response, next);
    }

    private Message initialAddress(List<Element> bearer) {
        Message iam = InitialAddress.of(bearer, Numbers.calledForTrunk(digits, isInternational()));
        List<Element> transported = AccessTransport.carried(setup);
        iam = data.is(Setting.CLI, "sent")
                ? AccessTransport.pack(Elements.plus(iam, LineIdentity.CALLING.forTrunk(access, setup)), transported)
                : AccessTransport.pack(iam, LineIdentity.CALLING.withoutSubaddress(transported));
        if (data.has(Setting.COLP)) {
            iam = Elements.set(
                    iam, IsupParameter.OPTIONAL_FORWARD_CALL_INDICATORS, IsupFields.CONNECTED_LINE_REQUEST, 1);
        }
        return Elements.plus(
                ClosedUserGroup.mark(data, iam),
                precedence.flatMap(Precedence::forTrunk).stream().toList());
    }

    private void progress(Message message) {
        answered = Backward.isAnswer(message);
        fellBack |= message.first(IsupParameter.TRANSMISSION_MEDIUM_USED).isPresent();
        calledMlppUser |= Precedence.reportsMlppUser(message);
        boolean alerting = Backward.isAlerting(message) && caller.state() == CallState.OUTGOING_CALL_PROCEEDING;
        List<Element> transported = Elements.concat(
                LineIdentity.CONNECTED.withoutSubaddress(AccessTransport.unpack(message)),
                ProgressRules.indicatorsFor(message));
        List<Element> indicators = AccessTransport.progressIndicators(transported);
        List<Element> notices =
                Elements.concat(Notification.passedOn(message), diversions.elements(message, !answered && !alerting));
        if (Elements.isSet(message, IsupParameter.USER_TO_USER_INDICATORS, IsupServiceFields.NETWORK_DISCARD)) {
            userToUser.withdraw(UserService.ONE);
            caller.send(caller.state().status(Cause.INFORMATION_DISCARDED));
        }
        if (answered) {
            caller.send(
                    Elements.sorted(
                            Dss1Message.CONNECT,
                            Elements.concat(transported, notices, userServices(message), onAnswer(message))),
                    CallState.ACTIVE);
        } else if (alerting) {
            caller.send(
                    Elements.sorted(Dss1Message.ALERTING, Elements.concat(indicators, notices, userServices(message))),
                    CallState.CALL_DELIVERED);
        } else {
            if (!indicators.isEmpty()) {
                caller.send(Elements.sorted(Dss1Message.PROGRESS, indicators));
            }
            notifyUser(notices);
        }
    }

    private List<Element> userServices(Message message) {
        return Elements.concat(
                Facility.elements(userServices.takeAnswers()), UserToUser.forAccess(userToUser.ofService1(message)));
    }

    private List<Element> onAnswer(Message message) {
        return Elements.concat(
                Fallback.forCaller(setup, fellBack),
                data.has(Setting.COLP) ? LineIdentity.CONNECTED.forAccess(exchange, message) : List.of(),
                Facility.elements(precedence.map(it -> Precedence.success(it, calledMlppUser)).stream()
                        .toList()));
    }
}
