package org.sigcert.links.lapd;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.sigcert.codecs.lapd.LapdFrame;
import org.sigcert.codecs.lapd.LapdFrame.FrameType;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Indication;
import org.sigcert.links.Scheduler;
import org.sigcert.links.layer.Alarm;

/** Numbered information transfer and its recovery (Q.921 5.6 and 5.10), from one establishment to the next. */
final class Transfer {
    private static final int SEQUENCE_MASK = 127;

    private final DataLink link;
    private final LapdSettings settings;
    private final Scheduler scheduler;
    private final Deque<Octets> waiting;
    private final Alarm t200;
    private final Alarm t203;
    /** Sent at least once and not yet acknowledged. The first has the number V(A). */
    private final List<Octets> unacknowledged = new ArrayList<>();
    /** How many of those have been sent since the last rejection: V(S) - V(A). */
    private int inFlight;

    private int va;
    private int vr;
    private int enquiries;
    private boolean peerBusy;
    private boolean rejecting;
    /** Until then, an I frame is taken for one that the far end's timer recovery has sent again. */
    private long suspectUntil;

    Transfer(DataLink link, LapdSettings settings, Scheduler scheduler, Deque<Octets> waiting) {
        this.link = link;
        this.settings = settings;
        this.scheduler = scheduler;
        this.waiting = waiting;
        this.t200 = new Alarm(scheduler, this::t200Expired);
        this.t203 = new Alarm(scheduler, this::enquire);
        this.suspectUntil = scheduler.nanos();
        t203.start(settings.t203());
    }

    boolean hasUnacknowledged() {
        return !unacknowledged.isEmpty();
    }

    boolean isRecovering() {
        return enquiries > 0;
    }

    void stop() {
        t200.stop();
        t203.stop();
    }

    /** Sends what the window allows. */
    void pump() {
        while (!isRecovering() && !peerBusy && inFlight < settings.window()) {
            if (inFlight < unacknowledged.size()) {
                link.indicate(Indication.DELAYED);
            } else if (waiting.isEmpty()) {
                return;
            } else {
                unacknowledged.add(waiting.remove());
            }
            writeInformation(inFlight++, false);
            if (!t200.running()) {
                awaitAnswer();
            }
        }
    }

    void receive(LapdFrame frame, boolean command) {
        int acknowledged = (frame.nr() - va) & SEQUENCE_MASK;
        boolean valid = acknowledged <= unacknowledged.size();
        if (valid) {
            acknowledge(acknowledged);
        }
        if (frame.type() == FrameType.I) {
            onInformation(frame);
        } else {
            onSupervisory(frame, command);
        }
        if (!valid) {
            link.reestablish();
            return;
        }
        if (!isRecovering()) {
            supervise(acknowledged > 0);
            pump();
        }
    }

    private void acknowledge(int count) {
        unacknowledged.subList(0, count).clear();
        inFlight = Math.max(0, inFlight - count);
        va = (va + count) & SEQUENCE_MASK;
        if (count > 0 && unacknowledged.isEmpty() && waiting.isEmpty()) {
            link.indicate(Indication.DELIVERED);
        }
    }

    private void onInformation(LapdFrame frame) {
        if (frame.ns() == vr) {
            if (rejecting || frame.pollFinal() || scheduler.nanos() - suspectUntil < 0) {
                link.indicate(Indication.DELAYED);
            }
            rejecting = false;
            vr = (vr + 1) & SEQUENCE_MASK;
            link.deliver(frame.information());
            respond(FrameType.RR, frame.pollFinal());
        } else if (!rejecting) {
            rejecting = true;
            link.indicate(Indication.DELAYED);
            respond(FrameType.REJ, frame.pollFinal());
        } else if (frame.pollFinal()) {
            respond(FrameType.RR, true);
        }
        if (frame.pollFinal()) {
            suspect();
        }
    }

    private void onSupervisory(LapdFrame frame, boolean command) {
        peerBusy = frame.type() == FrameType.RNR;
        if (command && frame.pollFinal()) {
            respond(FrameType.RR, true);
            suspect();
        }
        if (isRecovering() ? !command && frame.pollFinal() : frame.type() == FrameType.REJ) {
            enquiries = 0;
            inFlight = 0;
            t200.stop();
        }
    }

    private void suspect() {
        suspectUntil = scheduler.nanos() + settings.t200().toNanos() / 2;
    }

    private void supervise(boolean progress) {
        if (unacknowledged.isEmpty() && !peerBusy) {
            t200.stop();
            t203.start(settings.t203());
        } else if (progress || !t200.running()) {
            awaitAnswer();
        }
    }

    private void t200Expired() {
        if (hasUnacknowledged() || !waiting.isEmpty()) {
            link.indicate(Indication.DELAYED);
        }
        if (enquiries >= settings.n200()) {
            link.reestablish();
        } else {
            enquire();
        }
    }

    private void enquire() {
        enquiries++;
        if (inFlight > 0 && !peerBusy) {
            writeInformation(inFlight - 1, true);
        } else {
            link.write(FrameType.RR, true, true, 0, vr, Octets.EMPTY);
        }
        awaitAnswer();
    }

    private void awaitAnswer() {
        t203.stop();
        t200.start(settings.t200());
    }

    private void writeInformation(int index, boolean poll) {
        link.write(FrameType.I, true, poll, (va + index) & SEQUENCE_MASK, vr, unacknowledged.get(index));
    }

    private void respond(FrameType type, boolean last) {
        link.write(type, false, last, 0, vr, Octets.EMPTY);
    }
}
