package org.sigcert.links.lapd;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.lapd.LapdFrame;
import org.sigcert.codecs.lapd.LapdFrame.FrameType;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Indication;
import org.sigcert.links.layer.Alarm;

/** The data link of one TEI: establishing and releasing multiple-frame operation (Q.921 5.5 and 5.7). */
final class DataLink {
    private static final int MOST_WAITING = 256;

    /** Whoever holds the TEI. */
    interface Owner {
        default void established() {}

        /** The far end answered SABME with DM. */
        default void refused() {}

        /** The far end did not answer SABME, however often it was sent. */
        void unanswered();
    }

    private enum State {
        RELEASED,
        ESTABLISHING,
        ESTABLISHED,
        RELEASING
    }

    private final DChannel channel;
    private final int tei;
    private final int endpoint;
    private final Owner owner;
    private final Alarm t200;
    private final Deque<Octets> waiting = new ArrayDeque<>();
    private State state = State.RELEASED;
    private @Nullable Transfer transfer;
    private int retries;
    /** The user awaits a confirmation of this establishment. */
    private boolean asked;
    /** The user believes in an acknowledged mode that has since been reset. */
    private boolean broken;

    DataLink(DChannel channel, int tei, int endpoint, Owner owner) {
        this.channel = channel;
        this.tei = tei;
        this.endpoint = endpoint;
        this.owner = owner;
        this.t200 = new Alarm(channel.context.scheduler(), this::repeatCommand);
    }

    int tei() {
        return tei;
    }

    boolean isEstablished() {
        return state == State.ESTABLISHED;
    }

    void send(Octets message) {
        if (waiting.size() >= MOST_WAITING) {
            command(FrameType.DISC);
            abandon();
            return;
        }
        if (state == State.RELEASED || state == State.RELEASING) {
            establish();
        }
        waiting.add(message);
        if (transfer != null) {
            transfer.pump();
        }
    }

    void establish() {
        if (state == State.RELEASING) {
            indicate(Indication.RELEASE_CONFIRMED);
        }
        broken |= transfer != null && transfer.hasUnacknowledged();
        asked = true;
        if (state != State.ESTABLISHING) {
            begin(State.ESTABLISHING);
        }
    }

    /** Establishes for the link's own sake. The user hears nothing of a failure. */
    void probe() {
        if (state == State.RELEASED) {
            begin(State.ESTABLISHING);
        }
    }

    void release() {
        if (state == State.RELEASED) {
            indicate(Indication.RELEASE_CONFIRMED);
        } else if (state != State.RELEASING) {
            forget();
            begin(State.RELEASING);
        }
    }

    /** Ends acknowledged mode without a word to the far end. */
    void abandon() {
        if (state == State.RELEASING) {
            indicate(Indication.RELEASE_CONFIRMED);
        } else if (state == State.ESTABLISHED || asked || broken || !waiting.isEmpty()) {
            indicate(Indication.RELEASED);
        }
        forget();
        enter(State.RELEASED);
    }

    /** A listening end leaves without DISC, which would leave the far end idle and unaware that it has gone. */
    void stop() {
        if (state == State.ESTABLISHED && !channel.settings.listening()) {
            command(FrameType.DISC);
        }
        abandon();
    }

    /** Recovers from an error that sending again cannot mend. */
    void reestablish() {
        broken = true;
        begin(State.ESTABLISHING);
    }

    void receive(LapdFrame frame) {
        boolean command = channel.isCommand(frame);
        switch (frame.type()) {
            case SABME -> onSabme(frame.pollFinal());
            case DISC -> onDisc(frame.pollFinal());
            case UI -> deliver(frame.information());
            case UA, DM, FRMR -> {
                if (!command) {
                    onResponse(frame.type(), frame.pollFinal());
                }
            }
            case I, RR, RNR, REJ -> {
                if (transfer != null) {
                    transfer.receive(frame, command);
                }
            }
            case XID -> {} // Parameters are set, not negotiated. Silence tells the far end to use its defaults.
        }
    }

    private void onSabme(boolean poll) {
        respond(state == State.RELEASING ? FrameType.DM : FrameType.UA, poll);
        if (state == State.RELEASED || state == State.ESTABLISHED) {
            if (transfer != null && transfer.hasUnacknowledged()) {
                waiting.clear();
            }
            becomeEstablished();
        }
    }

    private void onDisc(boolean poll) {
        respond(state == State.ESTABLISHED || state == State.RELEASING ? FrameType.UA : FrameType.DM, poll);
        if (state == State.ESTABLISHED) {
            abandon();
        }
    }

    private void onResponse(FrameType type, boolean last) {
        boolean answer = last && type != FrameType.FRMR;
        if (state == State.ESTABLISHING && answer && type == FrameType.UA) {
            becomeEstablished();
        } else if (state == State.ESTABLISHING && answer) {
            abandon();
            owner.refused();
        } else if (state == State.RELEASING && answer) {
            abandon();
        } else if (transfer != null && type != FrameType.UA && (!answer || transfer.isRecovering())) {
            reestablish();
        } else if (type == FrameType.DM && !last) {
            probe();
        }
    }

    private void becomeEstablished() {
        enter(State.ESTABLISHED);
        if (broken || !asked) {
            indicate(Indication.ESTABLISHED);
        }
        if (asked) {
            indicate(Indication.ESTABLISH_CONFIRMED);
        }
        asked = false;
        broken = false;
        transfer = new Transfer(this, channel.settings, channel.context.scheduler(), waiting);
        owner.established();
        transfer.pump();
    }

    private void begin(State pending) {
        if (transfer != null && transfer.hasUnacknowledged()) {
            // Sending what was queued behind a message that may be lost would leave a gap in the middle.
            waiting.clear();
        }
        enter(pending);
        retries = 0;
        sendCommand();
    }

    private void sendCommand() {
        command(state == State.ESTABLISHING ? FrameType.SABME : FrameType.DISC);
        t200.start(channel.settings.t200());
    }

    private void repeatCommand() {
        if (retries++ < channel.settings.n200()) {
            if (!waiting.isEmpty()) {
                indicate(Indication.DELAYED);
            }
            sendCommand();
        } else {
            abandon();
            owner.unanswered();
        }
    }

    private void enter(State next) {
        t200.stop();
        if (transfer != null) {
            transfer.stop();
            transfer = null;
        }
        state = next;
    }

    private void forget() {
        waiting.clear();
        asked = false;
        broken = false;
    }

    private void command(FrameType type) {
        write(type, true, true, 0, 0, Octets.EMPTY);
    }

    private void respond(FrameType type, boolean last) {
        write(type, false, last, 0, 0, Octets.EMPTY);
    }

    void write(FrameType type, boolean command, boolean pollFinal, int ns, int nr, Octets information) {
        boolean cr = command == channel.settings.access().network();
        channel.context.write(
                new LapdFrame(LapdFrame.CALL_CONTROL_SAPI, cr, tei, type, pollFinal, ns, nr, information).encode());
    }

    void deliver(Octets message) {
        channel.context.received(endpoint, message);
    }

    void indicate(Indication indication) {
        channel.context.indicate(endpoint, indication);
    }
}
