package org.sigcert.links.sscop;

import java.util.function.Consumer;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sscop.SscopPdu;
import org.sigcert.codecs.sscop.SscopType;
import org.sigcert.links.Indication;
import org.sigcert.links.layer.Alarm;
import org.sigcert.links.layer.LayerContext;

/** The data transfer of one connection, from its establishment or reset until the next. */
final class Transfer {
    private final LayerContext context;
    private final Timers timers;
    private final Transmitter transmitter;
    private final Receiver receiver;
    private final Alarm pollTimer;
    private final Alarm noResponse;
    private boolean peerIsTransferring;

    Transfer(LayerContext context, Timers timers, int credit, Runnable unanswered) {
        Consumer<SscopPdu> wire = pdu -> context.write(pdu.encode());
        this.context = context;
        this.timers = timers;
        this.transmitter = new Transmitter(wire, credit);
        this.receiver = new Receiver(
                wire, () -> context.indicate(0, Indication.DELAYED), message -> context.received(0, message));
        this.pollTimer = new Alarm(context.scheduler(), this::poll);
        this.noResponse = new Alarm(context.scheduler(), unanswered);
        pollTimer.start(timers.keepAlive());
        noResponse.start(timers.noResponse());
    }

    /** Whether the far end has shown that it knows the connection to be established. */
    boolean peerIsTransferring() {
        return peerIsTransferring;
    }

    boolean allAcknowledged() {
        return transmitter.allAcknowledged();
    }

    /** Sends and polls at once. False if there is no credit, in which case it soon polls for some. */
    boolean send(Octets message) {
        if (!transmitter.hasCredit()) {
            return false;
        }
        transmitter.send(message);
        poll();
        return true;
    }

    /** Takes an SD, POLL, STAT or USTAT. False if the two ends have lost step. */
    boolean read(SscopPdu pdu) {
        peerIsTransferring = true;
        if (pdu.type() == SscopType.SD) {
            receiver.data(pdu);
            return true;
        }
        return pdu.type() == SscopType.POLL ? receiver.poll(pdu) : status(pdu);
    }

    void stop() {
        pollTimer.stop();
        noResponse.stop();
    }

    private boolean status(SscopPdu pdu) {
        Transmitter.Report report = transmitter.report(pdu);
        if (report == Transmitter.Report.IMPOSSIBLE) {
            return false;
        }
        if (report == Transmitter.Report.RETRANSMITTED) {
            context.indicate(0, Indication.DELAYED);
        }
        if (report != Transmitter.Report.OUT_OF_DATE) {
            noResponse.start(timers.noResponse());
            boolean quiet = transmitter.allAcknowledged() && transmitter.hasCredit();
            pollTimer.start(quiet ? timers.keepAlive() : timers.poll());
        }
        return true;
    }

    private void poll() {
        transmitter.poll();
        pollTimer.start(timers.poll());
    }
}
