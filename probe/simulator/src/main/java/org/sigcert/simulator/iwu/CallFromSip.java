package org.sigcert.simulator.iwu;

import static org.sigcert.codecs.isup.IsupFields.*;
import static org.sigcert.codecs.isup.IsupParameter.*;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.sip.SdpElement;
import org.sigcert.codecs.sip.SipElement;
import org.sigcert.codecs.sip.SipFields;
import org.sigcert.codecs.sip.SipMethod;
import org.sigcert.simulator.Read;

/** A call that comes as an INVITE and goes on as an IAM. */
final class CallFromSip extends Call {
    private static final int MOST_ATTEMPTS = 2;
    private static final int MOST_HOPS = 31;
    private static final int CIRCUIT_NOT_AVAILABLE = 44;

    /** In overlap, earlier INVITEs have had their 484. */
    private Optional<Invitation> invitation = Optional.empty();

    private PartyNumber called = new PartyNumber(0, "");
    private Message iam = Message.of(IsupMessage.IAM);
    private int attempts;
    private boolean heardBack;
    private boolean continuityOwed;

    CallFromSip(Surroundings around) {
        super(around);
    }

    @Override
    Optional<Dialog> dialog() {
        return invitation.map(it -> it.dialog);
    }

    @Override
    boolean mayOffer() {
        return invitation.filter(Invitation::isSettled).isPresent();
    }

    @Override
    boolean isUnconfirmedAttempt() {
        return !heardBack;
    }

    @Override
    void request(SipMethod method, Message request) {
        if (method == SipMethod.INVITE
                && Read.text(request, SipElement.TO, SipFields.TAG).isEmpty()) {
            invited(new Invitation(this, request));
        } else if (method == SipMethod.CANCEL && current().isCancelledBy(request)) {
            current().confirmCancel(request);
            if (current().isProceeding()) {
                hungUp(request);
            }
        } else if (method == SipMethod.PRACK) {
            current().prack(request);
        } else {
            if (method == SipMethod.ACK) {
                current().ack(request);
            }
            super.request(method, request);
        }
    }

    private void invited(Invitation next) {
        Optional<PartyNumber> number = next.invite.first(SipElement.REQUEST_URI).flatMap(PartyNumber::inUri);
        if (invitation.isPresent()) {
            number.flatMap(it -> it.beyond(called))
                    .filter(it -> stage == Stage.SETTING_UP)
                    .ifPresentOrElse(digits -> continued(next, digits), () -> next.refuse(484, List.of()));
            return;
        }
        invitation = Optional.of(next);
        called = number.orElse(called);
        int refusal = number.isEmpty() ? 404 : !called.isRoutable() ? 484 : hops() == 0 ? 483 : negotiate(next);
        if (refusal != 0) {
            next.refuse(refusal, refusal == 421 ? List.of(Build.token(SipElement.REQUIRE, "100rel")) : List.of());
            end(Cause.NORMAL_UNSPECIFIED);
        } else {
            proceed();
        }
    }

    /** RFC 3578 3.5. */
    private void continued(Invitation next, String digits) {
        int refusal = negotiate(next);
        if (refusal != 0) {
            next.refuse(refusal, List.of());
            return;
        }
        current().refuse(484, List.of());
        invitation = Optional.of(next);
        called = called.plus(digits);
        if (circuit.isPresent()) {
            toTrunk(Message.of(IsupMessage.SAM).plus(Build.element(SUBSEQUENT_NUMBER, ADDRESS_SIGNALS, digits)));
            awaitAddressComplete();
        }
        proceed();
    }

    /** Gives the status with which to refuse the INVITE, or 0. */
    private int negotiate(Invitation next) {
        Optional<Element> offer = next.invite.first(SdpElement.SDP);
        if (offer.isEmpty()) {
            session.propose(List.of(Medium.PCMA, Medium.PCMU));
        }
        Optional<Element> ours = offer.isEmpty() ? Optional.of(session.offer()) : session.answer(offer.get());
        if (ours.isEmpty()) {
            return 488;
        }
        boolean unmet = !session.preconditions.areTheirsMet();
        if (unmet && !next.allowsReliability()) {
            return 421;
        }
        next.accept(ours.get());
        if (unmet) {
            next.respond(183, List.of());
        }
        return 0;
    }

    @Override
    void proceed() {
        boolean met = session.preconditions.areTheirsMet();
        if (attempts == 0 && (met || settings.has(Feature.CONTINUITY))) {
            seize();
        } else if (met && continuityOwed) {
            continuityOwed = false;
            toTrunk(Message.of(IsupMessage.COT).plus(Build.element(CONTINUITY_INDICATORS, CONTINUITY, 1)));
        }
    }

    private void seize() {
        attempts++;
        heardBack = false;
        circuit = around.trunk().freeCircuit();
        circuit.ifPresentOrElse(
                seized -> {
                    seized.seize(this);
                    continuityOwed = !session.preconditions.areTheirsMet();
                    iam = initialAddress(seized);
                    seized.send(iam);
                    awaitAddressComplete();
                },
                () -> abort(Cause.NO_CIRCUIT));
    }

    private Message initialAddress(Circuit seized) {
        Message invite = current().invite;
        List<Element> history = Diversions.forward(invite);
        // RFC 3398 7.2.1.1: a To that differs from the Request-URI is the number first called.
        Optional<Element> original = PartyNumber.inHeader(invite, SipElement.TO)
                .filter(it -> settings.followsRfc() && history.isEmpty() && !it.equals(called))
                .map(it -> it.as(ORIGINAL_CALLED_NUMBER));
        return Build.plus(
                Message.of(IsupMessage.IAM),
                Stream.of(
                                new Indicators(settings, session.medium()).forward(continuityOwed),
                                session.medium().parameters(settings),
                                List.of(
                                        called.asSent(settings)
                                                .as(CALLED_PARTY_NUMBER)
                                                .with(INTERNAL_NETWORK_NUMBER, 1),
                                        Build.element(HOP_COUNTER, HOP_COUNT, hops())),
                                identities.callingParty(invite),
                                identities.connectedLineRequest(),
                                history,
                                original.stream().toList(),
                                bearer.request(seized))
                        .flatMap(List::stream)
                        .toList());
    }

    private long hops() {
        return Math.min(
                MOST_HOPS, current().invite.number(SipFields.MAX_FORWARDS).orElse(70) / Settings.HOP_FACTOR);
    }

    private void awaitAddressComplete() {
        timers.start(Timeout.T7, () -> abort(Cause.TIMER_EXPIRY, settings.followsRfc() ? 504 : 484));
    }

    @Override
    void progress(IsupMessage type, Message message) {
        heardBack = true;
        if (type == IsupMessage.IDR) {
            toTrunk(Services.identification(message, iam));
        } else if (type == IsupMessage.INR) {
            toTrunk(Services.information(message, iam));
        } else if (type == IsupMessage.ACM && stage == Stage.SETTING_UP) {
            stage = Stage.ADDRESS_COMPLETE;
            timers.stop(Timeout.T7);
            timers.start(Timeout.T9, () -> abort(Cause.NO_ANSWER));
            report(
                    message,
                    Read.number(message, BACKWARD_CALL_INDICATORS, CALLED_STATUS) == 1
                            ? EVENT_ALERTING
                            : EVENT_PROGRESS);
        } else if (type == IsupMessage.CPG && stage != Stage.SETTING_UP && !isAnswered()) {
            report(message, Read.number(message, EVENT_INFORMATION, EVENT));
        } else if ((type == IsupMessage.ANM || type == IsupMessage.CON) && !isAnswered()) {
            answer(message);
        }
    }

    /** Under Q.1912.5, profiles A and B tell SIP of nothing but alerting and diversion. */
    private void report(Message message, long event) {
        List<Element> history = diversions.progress(message, called);
        boolean forwarded = event >= 4 && event <= EVENT_FORWARDED;
        if (event == EVENT_ALERTING) {
            stage = Stage.ALERTING;
            if (settings.has(Fault.ANSWERS_ON_ACM)) {
                answer(message);
            } else if (!settings.has(Fault.NO_RINGING)) {
                current().respond(180, history);
            }
        } else if (Diversions.isAnnounced(message) || (forwarded && settings.followsRfc())) {
            current().respond(181, history);
        } else if (settings.followsRfc()) {
            current().respond(183, List.of());
        }
    }

    private void answer(Message message) {
        stage = Stage.ANSWERED;
        timers.stop(Timeout.T7, Timeout.T9);
        current().respond(200, identities.assertion(message, CONNECTED_NUMBER));
    }

    @Override
    void released(Cause cause) {
        if (cause.value() == CIRCUIT_NOT_AVAILABLE
                && settings.followsRfc()
                && stage == Stage.SETTING_UP
                && attempts < MOST_ATTEMPTS) {
            seize();
        } else {
            super.released(cause);
        }
    }

    /** Before any backward message, Q.764 has the call tried again on another circuit. */
    @Override
    void circuitLost() {
        if (!heardBack && attempts < MOST_ATTEMPTS) {
            seize();
        } else {
            super.circuitLost();
        }
    }

    @Override
    void hungUp(Message request) {
        current().refuse(487, List.of());
        current().close();
        super.hungUp(request);
    }

    @Override
    void clearSip(Cause cause, int status) {
        current().clear(cause, status);
    }

    private Invitation current() {
        return invitation.orElseThrow();
    }
}
