package org.sigcert.links.sscop;

import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.sscop.SscopPdu;
import org.sigcert.links.Indication;
import org.sigcert.links.layer.Alarm;
import org.sigcert.links.layer.LayerContext;

/** Repeats a BGN, END, RS or ER until it is answered. */
final class Handshake {
    private final LayerContext context;
    private final Timers timers;
    private final Alarm repeat;
    private final Alarm limit;
    private Octets pdu = Octets.EMPTY;

    Handshake(LayerContext context, Timers timers, Runnable unanswered) {
        this.context = context;
        this.timers = timers;
        this.repeat = new Alarm(context.scheduler(), this::again);
        this.limit = new Alarm(context.scheduler(), unanswered);
    }

    /** @param up whether the link is up. Until it is, there is no giving up and nobody to tell of a delay. */
    void start(SscopPdu first, boolean up) {
        replace(first);
        if (up) {
            limit.start(timers.noResponse());
        }
        write();
    }

    /** Changes what the next repeat sends. */
    void replace(SscopPdu next) {
        pdu = next.encode();
    }

    void stop() {
        repeat.stop();
        limit.stop();
    }

    private void again() {
        if (limit.running()) {
            context.indicate(0, Indication.DELAYED);
        }
        write();
    }

    private void write() {
        context.write(pdu);
        repeat.start(timers.control());
    }
}
