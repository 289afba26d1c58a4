package org.sigcert.agent.run;

import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.sigcert.catalog.engine.Action;
import org.sigcert.catalog.engine.Event;
import org.sigcert.catalog.notation.LinkEnd;
import org.sigcert.catalog.notation.LinkNeed;
import org.sigcert.catalog.notation.Signal;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.codecs.message.Octets;
import org.sigcert.links.Indication;
import org.sigcert.links.Link;
import org.sigcert.links.LinkListener;
import org.sigcert.links.Network;
import org.sigcert.links.Scheduler;

/** Feeds an engine with what happens on a network, real or virtual, and carries out what the engine asks. */
public final class Driver {
    /** Takes every link layer frame. */
    public interface FrameLog {
        FrameLog NONE = (at, link, inbound, dissector, frame) -> {};

        void frame(long at, String link, boolean inbound, String dissector, Octets frame);
    }

    private final Network network;
    private final Function<Event, List<Action>> engine;
    private final UpperTester upperTester;
    private final Progress progress;
    private final Map<String, Link> links = new LinkedHashMap<>();
    private final Set<String> up = new HashSet<>();
    private final CompletableFuture<CampaignResult> result = new CompletableFuture<>();
    private Scheduler.Timer timer = () -> {};
    private long origin;
    private volatile boolean begun;

    public Driver(Network network, Function<Event, List<Action>> engine, UpperTester upperTester, Progress progress) {
        this.network = network;
        this.engine = engine;
        this.upperTester = upperTester;
        this.progress = progress;
    }

    /** Opens the links and runs the campaign. The links are closed before the result is given. */
    public CompletableFuture<CampaignResult> start(Plan plan, Map<String, String> addresses, FrameLog log) {
        return begin(new Event.Tick(0), plan, addresses, log);
    }

    /** The same, for an engine that has been fed all that an earlier driver told it. Its time goes on from {@code at}. */
    public CompletableFuture<CampaignResult> resume(Plan plan, Map<String, String> addresses, FrameLog log, long at) {
        return begin(new Event.Restarted(at), plan, addresses, log);
    }

    private CompletableFuture<CampaignResult> begin(
            Event first, Plan plan, Map<String, String> addresses, FrameLog log) {
        begun = true;
        network.execute(() -> {
            origin = network.scheduler().nanos() - TimeUnit.MICROSECONDS.toNanos(first.at());
            feed(at -> first);
            for (LinkNeed need : plan.suite().links(plan.answers())) {
                if (!result.isDone()) {
                    open(need, plan, addresses, log);
                }
            }
        });
        return result;
    }

    /** From any thread, once the campaign has been started or resumed. */
    public void cancel(String reason) {
        if (begun) {
            network.execute(() -> feed(at -> new Event.Cancelled(at, reason)));
        }
    }

    private void open(LinkNeed need, Plan plan, Map<String, String> addresses, FrameLog log) {
        String name = need.name();
        String address = addresses.get(name);
        if (address == null) {
            feed(at -> new Event.LabFault(at, "The bench has no link named " + name + "."));
            return;
        }
        try {
            links.put(name, network.open(address, LinkProfiles.of(need, plan.answers()), new Listener(name, log)));
        } catch (IllegalArgumentException e) {
            feed(at -> new Event.LabFault(at, "The bench's link " + name + " is set wrongly: " + e.getMessage()));
        }
    }

    private long now() {
        return TimeUnit.NANOSECONDS.toMicros(network.scheduler().nanos() - origin);
    }

    private void feed(LongFunction<Event> event) {
        guarded(() -> engine.apply(event.apply(now())).forEach(this::perform));
    }

    /** A campaign whose evidence cannot be written must stop, and must not be taken for finished. */
    private void guarded(Runnable work) {
        if (result.isDone()) {
            return;
        }
        try {
            work.run();
        } catch (RuntimeException e) {
            shutDown();
            result.completeExceptionally(e);
        }
    }

    private void perform(Action action) {
        if (action instanceof Action.Send send) {
            link(send.link()).send(send.endpoint(), send.octets());
        } else if (action instanceof Action.Request request && request.request() == Step.LinkRequest.ESTABLISH) {
            link(request.link()).establish(request.endpoint());
        } else if (action instanceof Action.Request request) {
            link(request.link()).release(request.endpoint());
        } else if (action instanceof Action.WakeAt wake) {
            timer.cancel();
            long nanos = origin
                    + TimeUnit.MICROSECONDS.toNanos(wake.at())
                    - network.scheduler().nanos();
            timer = network.scheduler().after(Duration.ofNanos(Math.max(0, nanos)), this::tick);
        } else if (action instanceof Action.Ask ask) {
            int id = ask.prompt().id();
            upperTester.ask(
                    ask.prompt(),
                    reply -> network.execute(
                            () -> feed(at -> new Event.Replied(at, id, reply, upperTester.isPerson()))));
        } else if (action instanceof Action.Withdraw withdraw) {
            upperTester.withdraw(withdraw.prompt());
        } else if (action instanceof Action.CaseStarted started) {
            progress.caseStarted(started.caseId());
        } else if (action instanceof Action.CaseFinished finished) {
            progress.caseFinished(finished.result());
        } else if (action instanceof Action.Finished finished) {
            shutDown();
            result.complete(finished.result());
        }
    }

    private void tick() {
        // The engine may be about to give up on a link, and its reason should say how far that link came.
        links.forEach((name, link) -> {
            if (!up.contains(name)) {
                feed(at -> new Event.LinkDown(at, name, link.status()));
            }
        });
        feed(Event.Tick::new);
    }

    private Link link(String name) {
        return Objects.requireNonNull(links.get(name), name);
    }

    private void shutDown() {
        timer.cancel();
        links.values().forEach(Link::close);
    }

    private final class Listener implements LinkListener {
        private final String link;
        private final FrameLog log;

        Listener(String link, FrameLog log) {
            this.link = link;
            this.log = log;
        }

        @Override
        public void up() {
            up.add(link);
            Map<LinkEnd, String> ends = link(link).ends().map(LinkProfiles::of).orElse(Map.of());
            feed(at -> new Event.LinkUp(at, link, ends));
        }

        @Override
        public void down(String cause) {
            up.remove(link);
            feed(at -> new Event.LinkDown(at, link, cause));
        }

        @Override
        public void received(int endpoint, Octets message) {
            feed(at -> new Event.Received(at, link, endpoint, message));
        }

        @Override
        public void indicated(int endpoint, Indication indication) {
            feed(at -> new Event.Signalled(at, link, endpoint, Signal.valueOf(indication.name())));
        }

        @Override
        public void frame(boolean inbound, String dissector, Octets frame) {
            guarded(() -> log.frame(now(), link, inbound, dissector, frame));
        }
    }
}
