package org.sigcert.links.ss7;

import java.time.Duration;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.mtp2.SignalUnit;
import org.sigcert.links.Indication;
import org.sigcert.links.layer.Alarm;
import org.sigcert.links.layer.LayerContext;

/**
 * MTP2 (Q.703) with basic error correction. A line repeats its last unit without pause; here it is repeated quickly for
 * a while after any change, which is what reveals a lost datagram, and slowly after that.
 */
final class Mtp2 extends SignallingLink {
    private static final int MASK = 127;
    private static final int QUICK_REPEATS = 10;
    private static final Duration QUICKLY = Duration.ofMillis(100);
    private static final Duration SLOWLY = Duration.ofSeconds(1);

    private final Alarm repeat;
    private int quickRepeatsLeft;
    private int lastAcknowledged = MASK;
    private int lastReceived = MASK;
    private int inFlight;
    private boolean fib = true;
    private boolean bib = true;
    /** We have asked for a message again, and it has not come yet. */
    private boolean missing;

    Mtp2(Ss7Settings settings, LayerContext context, User user) {
        super("mtp2", settings, context, user);
        repeat = new Alarm(context.scheduler(), this::fill);
    }

    @Override
    void reset() {
        lastAcknowledged = MASK;
        lastReceived = MASK;
        inFlight = 0;
        fib = true;
        bib = true;
        missing = false;
    }

    @Override
    void announce() {
        quickRepeatsLeft = QUICK_REPEATS;
        fill();
    }

    private void fill() {
        write(
                inFlight,
                switch (state()) {
                    case OUT_OF_SERVICE -> SignalUnit.Status.SIOS.contents();
                    case NOT_ALIGNED -> SignalUnit.Status.SIO.contents();
                    case ALIGNED, PROVING ->
                        (settings.emergency() ? SignalUnit.Status.SIE : SignalUnit.Status.SIN).contents();
                    case READY, IN_SERVICE -> Octets.EMPTY;
                });
    }

    private void write(int afterLastAcknowledged, Octets contents) {
        int fsn = (lastAcknowledged + afterLastAcknowledged) & MASK;
        context.write(new SignalUnit(lastReceived, bib, fsn, fib, contents).encode());
        quickRepeatsLeft = Math.max(0, quickRepeatsLeft - 1);
        repeat.start(quickRepeatsLeft > 0 ? QUICKLY : SLOWLY);
    }

    @Override
    void pump() {
        while (inFlight < Math.min(unacknowledged.size(), MASK)) {
            quickRepeatsLeft = QUICK_REPEATS;
            Octets message = unacknowledged.get(inFlight++);
            write(inFlight, message);
        }
    }

    @Override
    void read(Octets pdu) {
        SignalUnit.decode(pdu)
                .match(
                        this::dispatch,
                        fault -> unreadable("a signal unit could not be read (" + fault + "); check the option fcs"));
    }

    private void dispatch(SignalUnit unit) {
        if (unit.isFillIn() || unit.isMessage()) {
            onReady();
            if (state() == State.IN_SERVICE) {
                onSequenced(unit);
            }
        } else {
            unit.status().ifPresent(this::onStatus);
        }
    }

    private void onStatus(SignalUnit.Status status) {
        switch (status) {
            case SIOS -> onOutOfService();
            case SIO -> onAlignment();
            case SIN, SIE -> {
                if (state() == State.IN_SERVICE) {
                    onAlignment();
                } else {
                    onProving(status == SignalUnit.Status.SIE);
                }
            }
            case SIPO -> onProcessorOutage();
            case SIB -> onBusy();
        }
    }

    private void onSequenced(SignalUnit unit) {
        int acknowledged = (unit.bsn() - lastAcknowledged) & MASK;
        if (acknowledged > inFlight) {
            return;
        }
        lastAcknowledged = unit.bsn();
        inFlight -= acknowledged;
        acknowledge(acknowledged);
        if (unit.bib() != fib) {
            fib = unit.bib();
            inFlight = 0;
            context.indicate(0, Indication.DELAYED);
        }
        pump();
        if (unit.fib() == bib && unit.fsn() != lastReceived) {
            onNews(unit);
        }
    }

    private void onNews(SignalUnit unit) {
        boolean next = unit.isMessage() && unit.fsn() == ((lastReceived + 1) & MASK);
        if (missing || !next) {
            context.indicate(0, Indication.DELAYED);
        }
        missing = !next;
        if (next) {
            lastReceived = unit.fsn();
        } else {
            bib = !bib;
        }
        announce();
        if (next) {
            user.received(unit.contents());
        }
    }

    @Override
    String adviceOnSilence() {
        return "check the address, that it sends to our port (option local), and the option fcs";
    }
}
