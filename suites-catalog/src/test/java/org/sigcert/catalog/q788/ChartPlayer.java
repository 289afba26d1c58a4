package org.sigcert.catalog.q788;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.sigcert.catalog.engine.Action;
import org.sigcert.catalog.engine.Campaign;
import org.sigcert.catalog.engine.Event;
import org.sigcert.catalog.notation.Bindings;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Signal;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Steps;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.notation.Variant;
import org.sigcert.catalog.operator.Reply;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupParameter;
import org.sigcert.codecs.message.Message;
import org.sigcert.codecs.message.Value;
import org.sigcert.forms.Answers;
import org.sigcert.forms.Condition;
import org.sigcert.forms.Item;
import org.sigcert.forms.ItemType;
import org.sigcert.forms.Proforma;

/** Plays the networks by reading a chart from top to bottom, against the steps that are derived from a chart. */
final class ChartPlayer {
    /**
     * @param taken the case that the networks take wherever they have a choice, counted round; the optional messages
     *     come if it is odd
     */
    record Performance(
            String name, Sheet sheet, Bearer bearer, View view, List<Flow> chart, List<Flow> played, int taken) {
        boolean hasOptions() {
            return taken % 2 == 1;
        }

        Performance playing(List<Flow> otherwise) {
            return new Performance(name, sheet, bearer, view, chart, otherwise, taken);
        }
    }

    private static final long A_MOMENT = 600_000;
    private static final Proforma PROFORMA = Parameters.proforma(UniToUniSuite.ID);

    private final Answers answers;
    private final Campaign campaign;
    private final List<CaseResult> results = new ArrayList<>();
    private final Set<Expiry> expired = new HashSet<>();
    private Bindings bindings;
    private long now;
    private long wake;
    private boolean finished;

    private ChartPlayer(Suite suite, Answers answers) {
        this.answers = answers;
        this.campaign = new Campaign(new Plan(suite, answers, List.of(), Duration.ZERO, true));
        this.bindings = Bindings.of(answers, 0);
        feed(new Event.Tick(0));
        suite.links(answers).forEach(it -> feed(new Event.LinkUp(0, it.name())));
        feed(new Event.Tick(0));
    }

    /** @param performances all in the same arrangement */
    static List<CaseResult> play(List<Performance> performances) {
        IdentityHashMap<Object, Map<View, Variant>> derived = new IdentityHashMap<>();
        List<TestCase> cases = performances.stream()
                .map(it -> new TestCase(
                        it.name(),
                        "",
                        false,
                        List.of(),
                        List.of(derived.computeIfAbsent(it.chart(), chart -> new HashMap<>())
                                .computeIfAbsent(it.view(), view -> variant(it)))))
                .toList();
        Suite suite = new Suite(
                "played", "", "", PROFORMA, Wiring.links(), Wiring.ports(), Background.conduct(), List.of(), cases);
        ChartPlayer player = new ChartPlayer(suite, answers(performances.get(0).view() instanceof View.UniToUni));
        for (int i = 0; i < performances.size(); i++) {
            player.perform(performances.get(i), cases.get(i).variants().get(0), i + 1);
        }
        return player.results;
    }

    private static Variant variant(Performance performance) {
        Casting casting = Casting.asDrawn(performance.sheet().networks());
        Casting cast =
                performance.view() instanceof View.OneNetwork one ? casting.swapping(Network.A, one.role()) : casting;
        Derivation derivation = new Derivation(performance.view(), 0);
        // The pause keeps one performance's messages from the next.
        State end = State.named("idle")
                .checkedBy(derivation.allReleased(performance.chart()))
                .leftBy(Steps.silence());
        return new Variant(
                "",
                Condition.ALWAYS,
                State.named("idle")
                        .reachedBy(cast.binding(), performance.bearer().binding()),
                derivation.body(performance.chart()),
                end);
    }

    private void perform(Performance performance, Variant variant, int run) {
        bindings = Bindings.of(answers, run);
        int reference = 0;
        for (String name : List.of(
                "of the conference",
                "of conferee A",
                "of conferee C",
                "of conferee D",
                "of the network's userUserService",
                "of the network's mLPPCallRequest")) {
            bindings = bindings.with(Expr.variable(name), Value.of(++reference));
        }
        expired.clear();
        let(variant.start().preamble());
        walk(performance.played(), performance);
        for (Track track : Flows.tracks(performance.chart()).keySet()) {
            if (track instanceof Terminal terminal) {
                walk(terminal.isReleased().items(), performance);
            }
        }
        while (results.size() < run) {
            tick(wake);
        }
    }

    private void walk(List<Flow> flows, Performance performance) {
        View view = performance.view();
        for (Flow flow : flows) {
            if (flow instanceof Flow.Question && performance.view() instanceof View.OneNetwork) {
                tick(now + A_MOMENT);
            }
            if (!(flow instanceof Flow.Event event) || !view.sees(event.track())) {
                continue;
            }
            if (flow instanceof Arrow arrow) {
                pass(arrow, performance);
            } else if (flow instanceof Flow.Option option && performance.hasOptions()) {
                pass(option.arrow(), performance);
            } else if (flow instanceof Flow.Cases cases) {
                List<Flow> way = way(cases, performance);
                walk(way, performance);
                if (way.isEmpty()) {
                    tick(wake);
                }
            }
        }
    }

    private static List<Flow> way(Flow.Cases cases, Performance performance) {
        Predicate<List<Flow>> probes =
                way -> !way.isEmpty() && performance.view().sends((Arrow) way.get(0));
        List<List<Flow>> ways = Flows.joined(cases.branches(), cases.tolerated());
        List<List<Flow>> open = probes.test(ways.get(0))
                ? ways.subList(0, 1)
                : ways.stream().filter(probes.negate()).toList();
        return open.get(performance.taken() % open.size());
    }

    private void pass(Arrow arrow, Performance performance) {
        View view = performance.view();
        if (arrow.kind() == Arrow.Kind.OPENING) {
            bindings = bindings.with(
                    arrow.track().identifier(), bindings.value(arrow.track().freshIdentifier()));
        }
        if (!view.sends(arrow)) {
            arrow.timer()
                    .filter(it -> view.tests(it.network()) && expired.add(it))
                    .ifPresent(it -> tick(now + bindings.duration(it.length()).toNanos() / 1000));
            Port port = view.port(arrow.track());
            Message message = arrow.template().fill(bindings);
            feed(new Event.Received(
                    now,
                    port.link(),
                    port.endpoint(),
                    (performance.hasOptions() ? announcingCot(message) : message).encode()));
        }
        arrow.notes().forEach(this::let);
    }

    private static Message announcingCot(Message message) {
        return new Message(
                message.type(),
                message.values(),
                message.elements().stream()
                        .map(it -> it.type() == IsupParameter.NATURE_OF_CONNECTION_INDICATORS
                                ? it.with(IsupFields.CONTINUITY_CHECK, 2)
                                : it)
                        .toList());
    }

    private void let(Step step) {
        if (step instanceof Step.Let let) {
            bindings = bindings.with(let.variable(), bindings.value(let.value()));
        } else {
            ((Step.Sequence) step).steps().forEach(this::let);
        }
    }

    private void tick(long at) {
        while (wake < at && wake > now) {
            now = wake;
            feed(new Event.Tick(now));
        }
        now = Math.max(now, at);
        feed(new Event.Tick(now));
    }

    private void feed(Event event) {
        Deque<Event> events = new ArrayDeque<>(List.of(event));
        while (!events.isEmpty() && !finished) {
            for (Action action : campaign.on(events.remove())) {
                if (action instanceof Action.Send send) {
                    events.add(new Event.Signalled(now, send.link(), send.endpoint(), Signal.DELIVERED));
                } else if (action instanceof Action.Ask ask) {
                    events.add(new Event.Replied(now, ask.prompt().id(), Reply.DONE, false));
                } else if (action instanceof Action.WakeAt due) {
                    wake = due.at();
                } else if (action instanceof Action.CaseFinished done) {
                    results.add(done.result());
                }
                finished |= action instanceof Action.Finished;
            }
        }
    }

    private static Answers answers(boolean uniToUni) {
        Answers answers = Answers.empty(UniToUniSuite.ID);
        int serial = 100;
        for (Item item : PROFORMA.items()) {
            ItemType type = item.type();
            Object value = type instanceof ItemType.YesNo
                    ? true
                    : type instanceof ItemType.Seconds
                            ? 10
                            : type instanceof ItemType.Octets octets
                                    ? "01".repeat(octets.minLength())
                                    : item.equals(Parameters.PX_ARRANGEMENT)
                                            ? (uniToUni ? "uni-to-uni" : "one-network")
                                            : item.equals(Parameters.PX_NETWORKS)
                                                    ? 4
                                                    : item.equals(Parameters.PX_NI) ? 0 : ++serial;
            answers = answers.with(item.id(), item.answer(value));
        }
        return answers;
    }
}
