package org.sigcert.links.ss7;

import java.time.Duration;
import org.sigcert.codecs.m2pa.M2paMessage;
import org.sigcert.codecs.m2pa.M2paMessage.LinkStatus;
import org.sigcert.codecs.m2pa.M2paMessage.UserData;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.layer.Alarm;
import org.sigcert.links.layer.LayerContext;

/** M2PA (RFC 4165). The transport loses nothing, so a gap in the numbers is a failure of the link. */
final class M2pa extends SignallingLink {
    private static final int STATUS_STREAM = 0;
    private static final int DATA_STREAM = 1;
    private static final int MASK = M2paMessage.SEQUENCE_MASK;
    private static final Duration REPEAT = Duration.ofSeconds(1);

    private final Alarm repeat;
    private int lastSent = MASK;
    private int lastReceived = MASK;
    private int inFlight;

    M2pa(Ss7Settings settings, LayerContext context, User user) {
        super("m2pa", settings, context, user);
        repeat = new Alarm(context.scheduler(), this::announce);
    }

    @Override
    void reset() {
        lastSent = MASK;
        lastReceived = MASK;
        inFlight = 0;
    }

    @Override
    void announce() {
        repeat.stop();
        switch (state()) {
            case OUT_OF_SERVICE -> write(M2paMessage.State.OUT_OF_SERVICE);
            case NOT_ALIGNED -> {
                write(M2paMessage.State.ALIGNMENT);
                repeat.start(REPEAT);
            }
            case ALIGNED, PROVING -> {
                write(settings.emergency() ? M2paMessage.State.PROVING_EMERGENCY : M2paMessage.State.PROVING_NORMAL);
                repeat.start(REPEAT);
            }
            case READY, IN_SERVICE -> write(M2paMessage.State.READY);
        }
    }

    private void write(M2paMessage.State status) {
        context.write(STATUS_STREAM, new LinkStatus(lastReceived, lastSent, status).encode());
    }

    @Override
    void pump() {
        while (inFlight < unacknowledged.size()) {
            lastSent = (lastSent + 1) & MASK;
            writeData(unacknowledged.get(inFlight++));
        }
    }

    private void writeData(Octets message) {
        context.write(DATA_STREAM, new UserData(lastReceived, lastSent, 0, message).encode());
    }

    @Override
    void read(Octets pdu) {
        M2paMessage.decode(pdu).match(this::dispatch, fault -> {
            String cause = "the far end sent something that is not M2PA: " + fault;
            if (state() == State.IN_SERVICE) {
                fail(cause);
            } else {
                unreadable(cause);
            }
        });
    }

    private void dispatch(M2paMessage message) {
        if (message instanceof LinkStatus status) {
            onStatus(status);
        } else if (message instanceof UserData data) {
            onData(data);
        }
    }

    private void onStatus(LinkStatus status) {
        if (state() != State.IN_SERVICE) {
            // Stacks differ on whether numbering begins at 0 or at 1. Their link status tells.
            lastReceived = status.fsn();
        }
        switch (status.state()) {
            case OUT_OF_SERVICE -> onOutOfService();
            case ALIGNMENT -> onAlignment();
            case PROVING_NORMAL -> onProving(false);
            case PROVING_EMERGENCY -> onProving(true);
            case READY -> onReady();
            case PROCESSOR_OUTAGE -> onProcessorOutage();
            case BUSY -> onBusy();
            case BUSY_ENDED, PROCESSOR_RECOVERED -> {} // The next acknowledgement says as much.
        }
    }

    private void onData(UserData data) {
        if (state() == State.READY) {
            onReady();
        }
        if (state() != State.IN_SERVICE) {
            return;
        }
        int acknowledged = (data.bsn() - lastSent + inFlight) & MASK;
        if (acknowledged <= inFlight) {
            inFlight -= acknowledged;
            acknowledge(acknowledged);
        }
        if (data.message().length() == 0) {
            return;
        }
        if (data.fsn() != ((lastReceived + 1) & MASK)) {
            fail("the far end's message " + data.fsn() + " does not follow its " + lastReceived);
            return;
        }
        lastReceived = data.fsn();
        writeData(Octets.EMPTY);
        user.received(data.message());
    }

    @Override
    String adviceOnSilence() {
        return "check that it speaks M2PA at this port";
    }
}
