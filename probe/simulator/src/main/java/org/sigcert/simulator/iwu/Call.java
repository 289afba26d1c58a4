package org.sigcert.simulator.iwu;

import static org.sigcert.codecs.isup.IsupParameter.*;

import java.util.List;
import java.util.Optional;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.sip.SdpElement;
import org.sigcert.codecs.sip.SipMethod;
import org.sigcert.simulator.Read;
import org.sigcert.simulator.Timers;

/** What a call does whichever side began it: clearing, hold, suspension and the requests within its dialog. */
abstract class Call {
    private static final long REMOTE_HOLD = 0x79;
    private static final long REMOTE_RETRIEVAL = 0x7a;

    static final int EVENT_ALERTING = 1;
    static final int EVENT_PROGRESS = 2;
    static final int EVENT_FORWARDED = 6;

    /** How far the call has come on the trunk. */
    enum Stage {
        SETTING_UP,
        ADDRESS_COMPLETE,
        ALERTING,
        ANSWERED
    }

    final Surroundings around;
    final Settings settings;
    final Agent agent;
    final CauseMapping causes;
    final Identities identities;
    final Diversions diversions;
    final Timers<Timeout> timers;
    final Session session;
    final Bearer bearer;
    final Renegotiation renegotiation;

    Optional<Circuit> circuit = Optional.empty();
    Stage stage = Stage.SETTING_UP;

    private long sequence;
    private boolean over;

    Call(Surroundings around) {
        this.around = around;
        this.settings = around.settings();
        this.agent = around.agent();
        this.causes = new CauseMapping(settings);
        this.identities = new Identities(settings, agent.ends().local().host());
        this.diversions = new Diversions(agent.ends().local().host());
        this.timers = new Timers<>(around.scheduler(), around.settings()::actual);
        this.session = new Session(around);
        this.bearer = new Bearer(settings, this::proceed);
        this.renegotiation = new Renegotiation(this, around);
    }

    abstract Optional<Dialog> dialog();

    /** Whether the first offer and answer are done with, so that another offer may follow. */
    abstract boolean mayOffer();

    /** Something that the call may have been waiting for has happened. */
    abstract void proceed();

    /** Ends the SIP side, in whatever way its state calls for. */
    abstract void clearSip(Cause cause, int status);

    /** A message of call set-up. */
    abstract void progress(IsupMessage type, Message message);

    /** Whether the call has sent an IAM and had nothing back. */
    boolean isUnconfirmedAttempt() {
        return false;
    }

    final boolean isOver() {
        return over;
    }

    final boolean isAnswered() {
        return stage == Stage.ANSWERED;
    }

    final boolean isRinging() {
        return stage == Stage.ALERTING;
    }

    final boolean carriesSpeech() {
        return isAnswered() && bearer.isUp() && !session.isHeldBySip() && !session.isHeldByTrunk();
    }

    final long nextSequence() {
        return ++sequence;
    }

    final void toTrunk(Message message) {
        circuit.ifPresent(it -> it.send(message));
    }

    final void fromTrunk(IsupMessage type, Message message) {
        switch (type) {
            case APM -> circuit.ifPresent(it -> bearer.transported(message, it));
            case FAR -> toTrunk(Services.facilityRejection(message));
            case SUS -> {
                if (isAnswered()) {
                    timers.start(suspension(message), () -> abort(Cause.TIMER_EXPIRY));
                }
            }
            case RES -> timers.stop(suspension(message));
            case CPG ->
                message.all(GENERIC_NOTIFICATION_INDICATOR)
                        .forEach(it -> notified(Read.number(it, Dss1Fields.NOTIFICATION)));
            default -> {}
        }
        progress(type, message);
    }

    private static Timeout suspension(Message message) {
        return Read.number(message, SUSPEND_RESUME_INDICATORS, IsupFields.NETWORK_INITIATED) == 1
                ? Timeout.T6
                : Timeout.T2;
    }

    private void notified(long notification) {
        if (notification == (session.isHeldByTrunk() ? REMOTE_RETRIEVAL : REMOTE_HOLD)
                && !settings.has(Fault.IGNORES_HOLD)) {
            session.holdByTrunk(notification == REMOTE_HOLD);
            renegotiation.offer();
        }
    }

    /** The peer's offer has been answered. */
    final void sessionChanged(boolean wasHeld) {
        if (session.isHeldBySip() != wasHeld && stage != Stage.SETTING_UP && !settings.has(Fault.IGNORES_HOLD)) {
            toTrunk(progressMessage(EVENT_PROGRESS)
                    .plus(Build.element(
                            GENERIC_NOTIFICATION_INDICATOR,
                            Dss1Fields.NOTIFICATION,
                            wasHeld ? REMOTE_RETRIEVAL : REMOTE_HOLD)));
        }
        proceed();
    }

    static Message progressMessage(int event) {
        return Message.of(IsupMessage.CPG).plus(Build.element(EVENT_INFORMATION, IsupFields.EVENT, event));
    }

    /** Ends the call if the answer is missing, or refuses the stream. */
    final void takeAnswerIn(Message message) {
        if (message.first(SdpElement.SDP).filter(session::takeAnswer).isEmpty()) {
            abort(Cause.BEARER_NOT_IMPLEMENTED);
        }
    }

    void response(Message response) {
        renegotiation.answered(response);
    }

    void request(SipMethod method, Message request) {
        Optional<Dialog> dialog = dialog().filter(it -> it.owns(request));
        if (method == SipMethod.ACK) {
            dialog.ifPresent(it -> renegotiation.acknowledged(request));
        } else if (dialog.isEmpty()
                || method == SipMethod.CANCEL
                || method == SipMethod.PRACK
                || (over && method != SipMethod.BYE)) {
            agent.respond(request, 481, List.of());
        } else if (!dialog.get().admit(request)) {
            agent.respond(request, 500, List.of());
        } else if (method == SipMethod.BYE) {
            agent.respond(request, 200, List.of());
            hungUp(request);
        } else if (method == SipMethod.OPTIONS) {
            agent.respond(request, 200, agent.introduction());
        } else {
            renegotiation.offered(request, dialog.get());
        }
    }

    /** The SIP side has ended the call with a BYE or CANCEL. */
    void hungUp(Message request) {
        end(causes.ofClearing(request));
    }

    /** The trunk has sent REL, and the circuit is free again. */
    void released(Cause cause) {
        circuit = Optional.empty();
        abort(cause);
    }

    /** The circuit was reset or taken away. */
    void circuitLost() {
        circuit = Optional.empty();
        abort(Cause.TEMPORARY_FAILURE);
    }

    final void abort(Cause cause) {
        abort(cause, causes.status(cause));
    }

    /** Clears both sides. */
    final void abort(Cause cause, int status) {
        if (!over) {
            end(cause);
            clearSip(cause, status);
        }
    }

    /** Clears the trunk, where the SIP side has ended already. */
    final void end(Cause cause) {
        if (!over) {
            over = true;
            timers.stopAll();
            circuit.ifPresent(it -> it.release(cause));
            circuit = Optional.empty();
            agent.retire(this);
        }
    }

    final void bye(Dialog dialog, Cause cause) {
        agent.send(Build.plus(dialog.request(SipMethod.BYE), causes.reason(cause)));
    }
}
