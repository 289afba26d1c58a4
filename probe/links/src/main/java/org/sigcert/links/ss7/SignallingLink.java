package org.sigcert.links.ss7;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Step;
import org.sigcert.links.layer.Alarm;
import org.sigcert.links.layer.LayerContext;

/** What MTP2 and M2PA do alike (Q.703, RFC 4165): alignment, proving, and watching for acknowledgements. */
abstract class SignallingLink {
    private static final Duration T1_READY = Duration.ofSeconds(45);
    private static final Duration T3_ALIGNED = Duration.ofSeconds(2);
    private static final Duration T4_NORMAL = Duration.ofMillis(8200);
    private static final Duration T4_EMERGENCY = Duration.ofMillis(500);
    private static final Duration T6_BUSY = Duration.ofSeconds(5);
    private static final Duration T17_PAUSE = Duration.ofSeconds(1);
    private static final int MOST_UNACKNOWLEDGED = 512;

    interface Factory {
        SignallingLink create(Ss7Settings settings, LayerContext context, User user);
    }

    /** Level 3. */
    interface User {
        void inService();

        void outOfService(String cause);

        void received(Octets message);

        void allAcknowledged();
    }

    enum State {
        OUT_OF_SERVICE,
        NOT_ALIGNED,
        ALIGNED,
        PROVING,
        READY,
        IN_SERVICE
    }

    final Ss7Settings settings;
    final LayerContext context;
    final User user;
    /** Every message that the far end has yet to acknowledge, oldest first, whether or not it has been sent. */
    final List<Octets> unacknowledged = new ArrayList<>();

    private final String name;
    private final Alarm stateTimer;
    private final Alarm t6;
    private final Alarm t7;
    private State state = State.OUT_OF_SERVICE;
    private boolean farEmergency;
    private boolean farReady;
    private @Nullable String trouble;

    SignallingLink(String name, Ss7Settings settings, LayerContext context, User user) {
        this.name = name;
        this.settings = settings;
        this.context = context;
        this.user = user;
        this.stateTimer = new Alarm(context.scheduler(), this::stateExpired);
        this.t6 = new Alarm(context.scheduler(), () -> fail("the far end stayed busy for too long"));
        this.t7 = new Alarm(context.scheduler(), () -> fail("the far end stopped acknowledging (T7)"));
    }

    abstract void read(Octets pdu);

    /** Tells the far end of the present state. */
    abstract void announce();

    /** Puts the sequence numbers back to where they begin. */
    abstract void reset();

    /** Sends what it can of {@link #unacknowledged}. */
    abstract void pump();

    /** What to check when nothing at all comes back. */
    abstract String adviceOnSilence();

    final State state() {
        return state;
    }

    final void start() {
        farEmergency = false;
        farReady = false;
        reset();
        announce();
        enter(State.NOT_ALIGNED);
    }

    final void stop() {
        enter(State.OUT_OF_SERVICE);
    }

    final void send(Octets message) {
        if (state != State.IN_SERVICE) {
            return;
        }
        if (unacknowledged.size() >= MOST_UNACKNOWLEDGED) {
            fail("the far end cannot keep up");
            return;
        }
        unacknowledged.add(message);
        if (!t7.running() && !t6.running()) {
            t7.start(settings.t7());
        }
        pump();
    }

    final void acknowledge(int count) {
        if (count == 0) {
            return;
        }
        unacknowledged.subList(0, count).clear();
        t6.stop();
        if (unacknowledged.isEmpty()) {
            t7.stop();
            user.allAcknowledged();
        } else {
            t7.start(settings.t7());
        }
    }

    final void fail(String cause) {
        boolean wasInService = state == State.IN_SERVICE;
        trouble = cause;
        t6.stop();
        t7.stop();
        unacknowledged.clear();
        enter(State.OUT_OF_SERVICE);
        if (wasInService) {
            user.outOfService(cause);
        }
    }

    final void unreadable(String cause) {
        trouble = cause;
    }

    final void onOutOfService() {
        if (state == State.NOT_ALIGNED) {
            trouble = "the far end keeps its link out of service; activate it there";
        } else if (state != State.OUT_OF_SERVICE) {
            fail("the far end took the link out of service");
        }
    }

    final void onAlignment() {
        if (state == State.NOT_ALIGNED || state == State.PROVING) {
            enter(State.ALIGNED);
        } else if (state == State.READY || state == State.IN_SERVICE) {
            fail("the far end began to align again");
        }
    }

    final void onProving(boolean emergency) {
        boolean shortened = emergency && !farEmergency && !settings.emergency();
        farEmergency |= emergency;
        if (state == State.NOT_ALIGNED || state == State.ALIGNED || (state == State.PROVING && shortened)) {
            farReady = false;
            enter(State.PROVING);
        }
    }

    /** The far end may say this only once, and before our own proving ends. */
    final void onReady() {
        farReady = state == State.PROVING;
        if (state == State.READY) {
            state = State.IN_SERVICE;
            stateTimer.stop();
            trouble = null;
            user.inService();
        }
    }

    final void onProcessorOutage() {
        if (state == State.READY || state == State.IN_SERVICE) {
            fail("the far end reports a processor outage, so its level 3 is not running");
        }
    }

    final void onBusy() {
        if (t7.running()) {
            t7.stop();
            t6.start(T6_BUSY);
        }
    }

    private void enter(State next) {
        state = next;
        switch (next) {
            case OUT_OF_SERVICE -> stateTimer.start(T17_PAUSE);
            case ALIGNED -> stateTimer.start(T3_ALIGNED);
            case PROVING -> stateTimer.start(settings.emergency() || farEmergency ? T4_EMERGENCY : T4_NORMAL);
            case READY -> stateTimer.start(T1_READY);
            case NOT_ALIGNED, IN_SERVICE -> stateTimer.stop();
        }
        announce();
    }

    private void stateExpired() {
        switch (state) {
            case OUT_OF_SERVICE -> start();
            case PROVING -> {
                enter(State.READY);
                if (farReady) {
                    onReady();
                }
            }
            case ALIGNED -> fail("the far end does not begin proving, so it may not hear us; " + adviceOnSilence());
            case READY -> fail("the far end never finished proving");
            case NOT_ALIGNED, IN_SERVICE -> throw new IllegalStateException("no timer runs in " + state);
        }
    }

    final Step step() {
        if (state == State.IN_SERVICE) {
            return new Step(name, true, "aligned and in service");
        }
        String guess = state == State.NOT_ALIGNED ? "nothing has come back; " + adviceOnSilence() : "still proving";
        return new Step(name, false, "not in service: " + Objects.requireNonNullElse(trouble, guess));
    }
}
