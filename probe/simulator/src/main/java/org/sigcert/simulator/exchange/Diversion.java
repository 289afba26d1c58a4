package org.sigcert.simulator.exchange;

import java.util.List;
import java.util.Map;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.message.Message;

/** The onward half of a diverted call. Once it has taken the caller over from the served user, it relays between the two. */
final class Diversion extends Party {
    private final IncomingCall served;
    private final Exchange exchange;
    private final Redirection redirection;
    private final Party callerSide = new CallerSide();
    private boolean takenOver;

    Diversion(IncomingCall served, Redirection redirection) {
        this.served = served;
        this.exchange = served.exchange;
        this.redirection = redirection;
    }

    /** With late release, the served user rings on until the diverted-to user does. */
    void startLate(Message iam) {
        exchange.router().route(this, redirection.onward(iam, exchange));
    }

    void startAtOnce(Message iam, boolean addressComplete) {
        takeOver();
        Message announcement = Elements.plus(Backward.progress(Backward.PROGRESS), redirection.announcement(exchange));
        Message acm = Backward.first(IsupMessage.ACM, false);
        // The order of the messages is the one that Q.788 charts for each service.
        if (redirection.reason() == Redirection.Reason.BUSY
                || redirection.reason() == Redirection.Reason.UNCONDITIONAL) {
            callerSide.send(addressComplete ? announcement : Elements.plus(acm, redirection.announcement(exchange)));
            startLate(iam);
        } else {
            if (!addressComplete) {
                callerSide.send(Backward.flagged(acm, IsupFields.DIVERSION_MAY_OCCUR));
            }
            startLate(iam);
            callerSide.send(announcement);
        }
    }

    /** The caller has had its ACM, so a second one becomes a CPG, and CON becomes ANM. */
    @Override
    void receive(Message message) {
        Message relayed = message;
        if (message.type() == IsupMessage.ACM) {
            boolean hasNews = Backward.isAlerting(message) || message.elements().size() > 1;
            if (!hasNews && !exchange.settings().isEarly()) {
                return;
            }
            relayed = Elements.plus(
                    Backward.progress(Backward.isAlerting(message) ? Backward.ALERTING : Backward.PROGRESS),
                    message.elements());
        } else if (message.type() == IsupMessage.CON) {
            relayed = new Message(IsupMessage.ANM, Map.of(), message.elements());
        }
        if (!takenOver && (Backward.isAlerting(message) || Backward.isAnswer(message))) {
            takeOver();
            relayed = Elements.plus(relayed, redirection.announcement(exchange));
        }
        callerSide.send(relayed);
    }

    @Override
    void released(Cause cause) {
        if (takenOver) {
            callerSide.release(cause);
        } else {
            served.diversionFailed();
        }
    }

    @Override
    List<Party> through() {
        return List.of(callerSide);
    }

    private void takeOver() {
        takenOver = true;
        served.giveUpCaller().ifPresent(caller -> Party.join(caller, callerSide));
    }

    private final class CallerSide extends Party {
        @Override
        void receive(Message message) {
            Diversion.this.send(message);
        }

        @Override
        void released(Cause cause) {
            Diversion.this.release(cause);
        }

        @Override
        List<Party> through() {
            return List.of(Diversion.this);
        }
    }
}
