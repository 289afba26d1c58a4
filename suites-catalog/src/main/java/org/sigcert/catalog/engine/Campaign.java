package org.sigcert.catalog.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.sigcert.catalog.notation.Bindings;
import org.sigcert.catalog.notation.Conduct;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Lanes;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Rules;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.Frames;
import org.sigcert.catalog.result.RunResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.message.Value;

/**
 * The engine: events in, actions out, and the same actions for the same events. It has no thread, socket or clock, and
 * no verdict is reached anywhere else. The first event, a tick at time 0, starts it.
 */
public final class Campaign {
    /** How long links may take to come up. It covers the normal proving period of MTP2. */
    public static final Duration LINK_PATIENCE = Duration.ofSeconds(20);

    /** A tick that is later than this shows that the probe stalled, and may have let the equipment's timers run out. */
    private static final long STALL_MICROS = 250_000;

    private final Plan plan;
    private final Agenda agenda;
    private final Outbox outbox = new Outbox();
    private final Map<String, String> linksDown = new LinkedHashMap<>();
    private final Set<String> everUp = new HashSet<>();
    private final Running running;
    private final Set<String> begun = new HashSet<>();
    private String lastRecipient = "";
    private final Map<Expr.Variable, Value> linkEnds = new HashMap<>();
    private int runCount;
    private long now;
    private OptionalLong wake = OptionalLong.empty();

    /** When the wait for links, or the rest after they came up, ends. */
    private OptionalLong pause = OptionalLong.of(TimeUnit.MICROSECONDS.convert(LINK_PATIENCE));

    /** What every run that has not begun gets, once the campaign cannot go on. */
    private Optional<RunResult> closing = Optional.empty();

    private boolean finished;

    public Campaign(Plan plan) {
        this.plan = plan;
        this.agenda = new Agenda(plan);
        this.running = new Running(plan.suite().conduct().lanes());
        plan.suite().links(plan.answers()).forEach(link -> linksDown.put(link.name(), "no answer"));
    }

    /** The case that the last message from the equipment was given to; empty if none was. */
    public String lastRecipient() {
        return lastRecipient;
    }

    public List<Action> on(Event event) {
        if (finished || event.at() < now) {
            throw new IllegalStateException(finished ? "the campaign has finished" : "time has gone back");
        }
        now = event.at();
        dispatch(event);
        proceed();
        OptionalLong due = pause.isPresent() ? pause : running.deadline();
        // A wake-up that has come is spent, even if the next is due at the same instant.
        boolean spent = event instanceof Event.Tick && wake.isPresent() && wake.getAsLong() <= now;
        if (!finished && due.isPresent() && (spent || !due.equals(wake))) {
            outbox.add(new Action.WakeAt(due.getAsLong()));
        }
        wake = due;
        return outbox.drain();
    }

    private void dispatch(Event event) {
        if (event instanceof Event.Received received) {
            receive(received);
        } else if (event instanceof Event.LinkUp up) {
            plan.suite()
                    .link(up.link())
                    .conflict(plan.answers(), up.ends())
                    .ifPresent(it -> close(Verdict.ERROR, it, false));
            up.ends().forEach((end, value) -> linkEnds.put(end.of(up.link()), Value.of(value)));
            linkUp(plan.suite().link(up.link()).name());
        } else if (event instanceof Event.LinkDown down) {
            linkDown(plan.suite().link(down.link()).name(), down.cause());
        } else if (event instanceof Event.Tick) {
            tick();
        } else if (event instanceof Event.Cancelled cancelled) {
            close(Verdict.NOT_RUN, cancelled.reason(), true);
        } else if (event instanceof Event.LabFault fault) {
            close(Verdict.ERROR, fault.cause(), false);
        } else if (event instanceof Event.Restarted) {
            restart();
        } else if (event instanceof Event.Replied replied) {
            running.forEach(run -> run.replied(replied));
        } else if (event instanceof Event.Signalled signalled) {
            for (Port port : ports(signalled.link(), signalled.endpoint())) {
                running.forEach(run -> run.signalled(port, signalled.signal(), now));
            }
        }
    }

    private void receive(Event.Received event) {
        Arrival.OfMessage message =
                outbox.arrival(event, plan.suite().link(event.link()).protocol());
        List<Port> ports = ports(event.link(), event.endpoint());
        Optional<Run> recipient = running.recipient(event.link(), ports, message);
        lastRecipient = recipient.map(Run::caseId).orElse("");
        if (recipient.isPresent()) {
            recipient.get().received(ports, message);
            return;
        }
        Conduct conduct = plan.suite().conduct();
        List<Reflex> reflexes =
                Rules.INHERITED.with(conduct.idle()).inside(conduct.common()).reflexes();
        for (Port port : ports) {
            Reaction.to(message, port, reflexes, bindings().with(Lanes.lane(), Value.of(0)))
                    .ifPresent(it -> it.replies().forEach(reply -> outbox.send("", port, reply.encode())));
        }
    }

    private List<Port> ports(String link, int endpoint) {
        List<Port> ports = new ArrayList<>();
        for (Port port : plan.suite().ports()) {
            if (port.link().equals(link) && (endpoint == Port.BROADCAST || port.endpoint() == endpoint)) {
                ports.add(port);
            }
        }
        return ports;
    }

    private Bindings bindings() {
        return Bindings.of(plan.answers(), runCount).with(linkEnds);
    }

    private void linkUp(String link) {
        everUp.add(link);
        if (linksDown.remove(link) != null && linksDown.isEmpty()) {
            // Equipment resets its circuits when a link comes up. That is answered before a case can take it amiss.
            pause = OptionalLong.of(now + TimeUnit.MICROSECONDS.convert(plan.minimumSilence()));
        }
    }

    private void linkDown(String link, String cause) {
        if (linksDown.isEmpty()) {
            pause = OptionalLong.of(now + TimeUnit.MICROSECONDS.convert(LINK_PATIENCE));
            running.forEach(run -> run.linkLost("the link " + link + " was lost (" + cause + ")"));
        }
        linksDown.put(link, cause);
    }

    private void restart() {
        running.forEach(run -> run.interrupt(Verdict.ERROR, "The probe stopped during the run.", "the probe stopped"));
        plan.suite().links(plan.answers()).forEach(link -> linksDown.put(link.name(), "no answer"));
        pause = OptionalLong.of(now + TimeUnit.MICROSECONDS.convert(LINK_PATIENCE));
        // The driver that knew of the last wake-up is gone.
        wake = OptionalLong.empty();
    }

    private void tick() {
        if (pause.isEmpty()) {
            if (wake.isPresent() && now - wake.getAsLong() > STALL_MICROS) {
                String stall = "the probe was held up for " + Complaints.seconds(now - wake.getAsLong());
                running.forEach(run -> run.disturb(stall));
            }
            running.forEach(run -> run.tick(now));
        } else if (pause.getAsLong() <= now) {
            pause = OptionalLong.empty();
            if (!linksDown.isEmpty()) {
                close(Verdict.ERROR, linkTrouble(), false);
            }
        }
    }

    private String linkTrouble() {
        return linksDown.entrySet().stream()
                .map(it -> "The link " + it.getKey()
                        + (everUp.contains(it.getKey()) ? " did not come back" : " never came up") + " ("
                        + it.getValue() + ").")
                .collect(Collectors.joining(" "));
    }

    private void close(Verdict verdict, String reason, boolean tidily) {
        closing = closing.or(() -> Optional.of(new RunResult("", verdict, reason, Frames.NONE)));
        if (tidily && pause.isEmpty()) {
            running.forEach(run -> run.stop(verdict, reason));
        } else {
            running.forEach(run -> run.drop(verdict, reason));
        }
    }

    /** Moves on from run to run for as long as nothing has to be waited for. */
    private void proceed() {
        while (!finished) {
            for (Run run : running.settle(pause.isEmpty(), now)) {
                record(run.entry(), run.result(), run.doubt() == Judgement.Doubt.NEIGHBOUR);
            }
            if (agenda.isEmpty() && running.isEmpty()) {
                finished = true;
                outbox.add(new Action.Finished(agenda.result()));
            } else if (closing.isPresent() && running.isEmpty()) {
                Agenda.Entry unmade = agenda.take();
                record(
                        unmade,
                        new RunResult(
                                unmade.variant().name(),
                                closing.get().verdict(),
                                closing.get().reason(),
                                Frames.NONE),
                        false);
            } else if (closing.isPresent() || pause.isPresent() || !beginNext()) {
                return;
            }
        }
    }

    private boolean beginNext() {
        OptionalInt lane = agenda.nextIsForALane()
                ? running.freeLane(plan.lanes())
                : running.isEmpty() ? OptionalInt.of(0) : OptionalInt.empty();
        if (lane.isEmpty()) {
            return false;
        }
        Agenda.Entry entry = agenda.take();
        if (begun.add(entry.testCase().id())) {
            outbox.add(new Action.CaseStarted(entry.testCase().id()));
        }
        runCount++;
        running.add(new Run(plan, entry, bindings(), lane.getAsInt(), outbox, now));
        return true;
    }

    private void record(Agenda.Entry entry, RunResult result, boolean forANeighbour) {
        agenda.record(entry, result, forANeighbour).ifPresent(it -> outbox.add(new Action.CaseFinished(it)));
    }
}
