package org.sigcert.simulator.iwu;

import static org.sigcert.codecs.isup.IsupFields.*;
import static org.sigcert.codecs.isup.IsupParameter.*;
import static org.sigcert.codecs.sip.SipFields.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.message.Element;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Value;
import org.sigcert.codecs.sip.SdpElement;
import org.sigcert.codecs.sip.SipElement;
import org.sigcert.codecs.sip.SipMethod;
import org.sigcert.codecs.sip.SipStatus;
import org.sigcert.simulator.Read;

/** A call that comes as an IAM and goes on as an INVITE. */
final class CallToSip extends Call {
    private static final int MOST_REDIRECTIONS = 5;

    private final String callId;
    private final String tag;
    private final List<Attempt> attempts = new ArrayList<>();

    /** What the trunk is told only once its continuity is proved. */
    private final List<Runnable> withheld = new ArrayList<>();

    private Message iam = Message.of(IsupMessage.IAM);
    private Backward backward = new Backward(this, iam);
    private PartyNumber called = new PartyNumber(0, "");
    private Optional<PartyNumber> invited = Optional.empty();
    private Optional<Dialog> dialog = Optional.empty();
    private Optional<Cause> refusal = Optional.empty();
    private Cause clearing = Cause.NORMAL_CLEARING;
    private boolean diallingTimedOut;
    private boolean negotiated;
    private boolean accepted;
    private int redirections;

    CallToSip(Surroundings around, Circuit seized) {
        super(around);
        this.circuit = Optional.of(seized);
        this.callId = agent.newName();
        this.tag = agent.newName();
    }

    @Override
    Optional<Dialog> dialog() {
        return dialog;
    }

    @Override
    boolean mayOffer() {
        return negotiated;
    }

    @Override
    void progress(IsupMessage type, Message message) {
        if (type == IsupMessage.IAM) {
            begin(message);
        } else if (type == IsupMessage.SAM && takesDigits()) {
            dialled(called.plus(Read.text(message, SUBSEQUENT_NUMBER, ADDRESS_SIGNALS)));
        } else if (type == IsupMessage.COT && awaitsContinuity()) {
            continuity(Read.number(message, CONTINUITY_INDICATORS, CONTINUITY) == 1);
        }
    }

    private void begin(Message initial) {
        iam = initial;
        backward = new Backward(this, iam);
        agent.register(callId, this);
        List<Medium> media = Medium.ofCall(iam, settings);
        Optional<Cause> obstacle = !agent.isAvailable()
                ? Optional.of(Cause.NETWORK_OUT_OF_ORDER)
                : media.isEmpty()
                        ? Optional.of(Cause.BEARER_NOT_IMPLEMENTED)
                        : Read.number(iam, HOP_COUNTER, HOP_COUNT) == 0
                                ? Optional.of(Cause.ROUTING_ERROR)
                                : Services.obstacle(iam);
        if (obstacle.isPresent()) {
            end(obstacle.get());
            return;
        }
        session.propose(media);
        bearer.requested(iam, circuit.orElseThrow());
        if (Indicators.announceContinuity(iam) && !settings.has(Fault.IGNORES_CONTINUITY)) {
            timers.start(Timeout.T8, () -> abort(Cause.TEMPORARY_FAILURE));
        }
        dialled(PartyNumber.in(iam.first(CALLED_PARTY_NUMBER).orElseThrow()));
    }

    private boolean takesDigits() {
        return !called.isComplete() && !diallingTimedOut && stage == Stage.SETTING_UP;
    }

    private void dialled(PartyNumber number) {
        called = number;
        timers.stop(Timeout.T35, Timeout.TOIW1, Timeout.TOIW3);
        if (called.isComplete() && called.isEmpty()) {
            abort(Cause.ADDRESS_INCOMPLETE);
        } else if (!called.isComplete() && !called.isRoutable()) {
            timers.start(Timeout.T35, () -> abort(Cause.ADDRESS_INCOMPLETE));
        } else if (!called.isComplete() && !settings.has(Feature.OVERLAP_TO_SIP)) {
            timers.start(Timeout.TOIW1, () -> {
                diallingTimedOut = true;
                proceed();
            });
        }
        proceed();
    }

    private boolean awaitsContinuity() {
        return timers.isRunning(Timeout.T8);
    }

    private void continuity(boolean proved) {
        timers.stop(Timeout.T8);
        if (!proved) {
            // The peer goes on to check the circuit again, and releases it then.
            circuit.ifPresent(Circuit::abandon);
            circuitLost();
            return;
        }
        if (session.preconditions.areUsed()) {
            session.preconditions.ours(true);
            renegotiation.offer();
        }
        withheld.forEach(Runnable::run);
        withheld.clear();
        proceed();
    }

    @Override
    void proceed() {
        boolean dialling = timers.isRunning(Timeout.T35) || timers.isRunning(Timeout.TOIW1);
        if (isOver()
                || dialling
                || !bearer.isUp()
                || (awaitsContinuity() && !settings.has(Feature.OFFERS_PRECONDITIONS))
                || invited.filter(it -> it.uriAt("").equals(called.uriAt(""))).isPresent()) {
            return;
        }
        if (awaitsContinuity()) {
            session.preconditions.ours(false);
        }
        invited = Optional.of(called);
        invite(called.asSent(settings)
                .uriAt(agent.ends().remote().host())
                .with(PORT, agent.ends().remote().port()));
        if (settings.has(Feature.ACM_AT_ONCE) || (diallingTimedOut && !settings.followsRfc())) {
            onceProved(backward::earlyAddressComplete);
        } else {
            timers.start(Timeout.TOIW2, () -> onceProved(backward::earlyAddressComplete));
        }
        if (settings.followsRfc() && takesDigits()) {
            awaitDigits();
        }
    }

    private void invite(Element target) {
        // RFC 3398 8.2.1.1: To names the number first called.
        PartyNumber addressee = iam.first(ORIGINAL_CALLED_NUMBER)
                .filter(it -> settings.followsRfc() && Read.number(it, PRESENTATION) == 0)
                .map(PartyNumber::in)
                .filter(it -> !it.isEmpty())
                .orElse(called);
        long hops = Read.number(iam, HOP_COUNTER, HOP_COUNT);
        Message invite = Message.of(SipMethod.INVITE)
                .with(CALL_ID, Value.of(callId))
                .with(CSEQ, nextSequence())
                .with(MAX_FORWARDS, hops < 0 ? 70 : hops * Settings.HOP_FACTOR)
                .plus(Build.as(SipElement.REQUEST_URI, target))
                .plus(agent.via())
                .plus(identities.from(iam).with(TAG, Value.of(tag)))
                .plus(Element.of(SipElement.TO)
                        .plus(addressee.uriAt(agent.ends().remote().host())));
        List<Element> required =
                session.preconditions.areUsed() ? List.of(Build.token(SipElement.REQUIRE, "precondition")) : List.of();
        List<Element> rest = Stream.of(
                        agent.introduction(),
                        required,
                        identities.assertion(iam, CALLING_PARTY_NUMBER),
                        diversions.history(iam, called),
                        List.of(session.offer()))
                .flatMap(List::stream)
                .toList();
        negotiated = false;
        attempts.add(new Attempt(this, Build.plus(invite, rest), () -> refused(Cause.NO_USER_RESPONDING, false)));
    }

    private void onceProved(Runnable report) {
        if (awaitsContinuity()) {
            withheld.add(report);
        } else {
            report.run();
        }
    }

    @Override
    void response(Message response) {
        attempts.stream()
                .filter(it -> it.isFor(response))
                .findFirst()
                .ifPresentOrElse(
                        attempt -> {
                            if (attempt.take(response)) {
                                responded(attempt, response);
                            }
                        },
                        () -> super.response(response));
    }

    private void responded(Attempt attempt, Message response) {
        int status = response.type().code();
        if (isOver() || accepted) {
            // A 200 that crossed our CANCEL, or that a second branch of a fork sent.
            if (SipStatus.SUCCESS.covers(response.type())) {
                bye(attempt.dialogOf(response), clearing);
            }
        } else if (status >= 300) {
            failed(response);
        } else if (status > 100) {
            dialog = Optional.of(attempt.dialogOf(response));
            accepted = status >= 200;
            if (!negotiated
                    && (accepted
                            || (Attempt.isReliable(response)
                                    && response.first(SdpElement.SDP).isPresent()))) {
                negotiated = true;
                takeAnswerIn(response);
            }
            if (accepted) {
                attempts.forEach(it -> it.cancel(clearing));
            }
            onceProved(status >= 200 ? () -> backward.answer(response) : () -> backward.provisional(response));
            renegotiation.resume();
        }
    }

    private void failed(Message response) {
        int status = response.type().code();
        Optional<Element> elsewhere = Read.at(response, SipElement.CONTACT, SipElement.URI)
                .filter(it -> status < 400 && settings.has(Feature.REDIRECTION) && redirections < MOST_REDIRECTIONS);
        dialog = Optional.empty();
        if (elsewhere.isPresent()) {
            redirections++;
            invite(elsewhere.get());
        } else {
            refused(causes.cause(response), status == 484 || status == 404);
        }
    }

    /** In overlap, a refusal stands only once every INVITE has had one and no more digits come (RFC 3578 3.2). */
    private void refused(Cause cause, boolean mayLackDigits) {
        if (refusal.isEmpty() || cause.value() != Cause.ADDRESS_INCOMPLETE.value()) {
            refusal = Optional.of(cause);
        }
        if (isOver() || accepted || attempts.stream().anyMatch(Attempt::isPending)) {
            return;
        }
        if (!settings.followsRfc() && mayLackDigits && takesDigits()) {
            refusal = Optional.of(Cause.ADDRESS_INCOMPLETE);
            awaitDigits();
        }
        if (timers.isRunning(Timeout.TOIW3)) {
            timers.stop(Timeout.TOIW2);
        } else {
            end(refusal.orElseThrow());
        }
    }

    private void awaitDigits() {
        timers.start(Timeout.TOIW3, () -> {
            diallingTimedOut = true;
            refusal.ifPresent(it -> refused(it, false));
        });
    }

    @Override
    void clearSip(Cause cause, int status) {
        clearing = cause;
        dialog.filter(it -> accepted)
                .ifPresentOrElse(it -> bye(it, cause), () -> attempts.forEach(it -> it.cancel(cause)));
    }
}
