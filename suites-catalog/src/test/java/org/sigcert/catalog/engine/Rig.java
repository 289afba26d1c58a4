package org.sigcert.catalog.engine;

import static org.sigcert.catalog.notation.Steps.*;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import org.sigcert.catalog.notation.Conduct;
import org.sigcert.catalog.notation.LinkNeed;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Signal;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.notation.Template;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.operator.Reply;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.CampaignResult;
import org.sigcert.catalog.result.CaseResult;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.dss1.Dss1;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.message.Message;
import org.sigcert.forms.Answers;
import org.sigcert.forms.Item;
import org.sigcert.forms.ItemType;
import org.sigcert.forms.Proforma;
import org.sigcert.forms.Section;

/** A made-up suite on two links, and a campaign over it whose equipment is played by the test. */
public final class Rig {
    public static final LinkNeed NEAR = new LinkNeed("near", Dss1.CODEC, LinkNeed.Side.USER, 2, List.of());
    public static final LinkNeed FAR = new LinkNeed("far", Dss1.CODEC, LinkNeed.Side.NETWORK, 1, List.of());
    public static final Port A = NEAR.port("A", 0);
    public static final Port B = NEAR.port("B", 1);
    public static final Port C = FAR.port("C", 0);
    public static final Item SUPPORTED =
            Item.pics("SUPPORTED", "Supported", ItemType.yesNo()).byDefault(true);
    public static final State IDLE = State.named("idle");

    /** Patience is 5 s and the silence window 1 s. NOTIFY is background traffic, and the recovery sends RELEASE. */
    public static final Conduct CONDUCT = Conduct.of(seconds(5), seconds(1), send(A, Template.of(Dss1Message.RELEASE)))
            .always(List.of(Reflex.ignore(A, Pattern.of(Dss1Message.NOTIFY))));

    public final List<Action> actions = new ArrayList<>();
    private final Function<Event, List<Action>> engine;
    private long now;
    private OptionalLong wake = OptionalLong.empty();
    private boolean acknowledging = true;

    public Rig(Function<Event, List<Action>> engine) {
        this.engine = engine;
        feed(new Event.Tick(0));
    }

    public static Span seconds(double seconds) {
        return Span.of(Duration.ofMillis((long) (seconds * 1000)));
    }

    public static TestCase body(Step... steps) {
        return TestCase.test("T1").in(IDLE).then(steps).endsIn(IDLE);
    }

    public static Plan plan(Conduct conduct, TestCase... cases) {
        Proforma proforma = new Proforma("made-up", List.of(new Section("All", List.of(SUPPORTED))), List.of());
        Suite suite = new Suite(
                "made-up",
                "Made up",
                "none",
                proforma,
                List.of(NEAR, FAR),
                List.of(A, B, C),
                conduct,
                List.of(),
                List.of(cases));
        return new Plan(
                suite, proforma.withDefaults(Answers.empty("made-up")), List.of(), Duration.ofMillis(100), true);
    }

    public static Rig running(Step... body) {
        return running(body(body));
    }

    public static Rig running(TestCase... cases) {
        return running(plan(CONDUCT, cases));
    }

    public static Rig running(Plan plan) {
        return new Rig(new Campaign(plan)::on).linksUp();
    }

    /** Brings the links up, and waits until the first case has begun. */
    public Rig linksUp() {
        return event(at -> new Event.LinkUp(at, "near"))
                .event(at -> new Event.LinkUp(at, "far"))
                .awaitTick();
    }

    public Rig withoutAcknowledgements() {
        acknowledging = false;
        return this;
    }

    public Rig receive(Port port, Dss1Message type) {
        return receive(port, Message.of(type));
    }

    public Rig receive(Port port, Message message) {
        return event(at -> new Event.Received(at, port.link(), port.endpoint(), message.encode()));
    }

    public Rig signal(Port port, Signal signal) {
        return event(at -> new Event.Signalled(at, port.link(), port.endpoint(), signal));
    }

    public Rig reply(int prompt, Reply reply) {
        return event(at -> new Event.Replied(at, prompt, reply, true));
    }

    public Rig event(java.util.function.LongFunction<Event> event) {
        feed(event.apply(now));
        return this;
    }

    /** Lets time pass, ticking on time. */
    public Rig after(double seconds) {
        long end = now + (long) (seconds * 1e6);
        while (wake.isPresent() && wake.getAsLong() <= end && !isFinished()) {
            awaitTick();
        }
        now = end;
        return this;
    }

    /** Lets time pass without any tick, as when the probe is held up. */
    public Rig stall(double seconds) {
        now += (long) (seconds * 1e6);
        return this;
    }

    private Rig awaitTick() {
        now = Math.max(now, wake.orElseThrow());
        wake = OptionalLong.empty();
        return event(Event.Tick::new);
    }

    public List<String> sent() {
        return all(Action.Send.class).stream()
                .map(it -> Dss1.CODEC
                        .decode(it.octets())
                        .message()
                        .orElseThrow()
                        .type()
                        .title())
                .toList();
    }

    public <T extends Action> List<T> all(Class<T> kind) {
        return actions.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public boolean isFinished() {
        return !all(Action.Finished.class).isEmpty();
    }

    /** The equipment says no more, and the campaign runs to its end. */
    public CampaignResult finish() {
        while (!isFinished()) {
            awaitTick();
        }
        return all(Action.Finished.class).get(0).result();
    }

    public CaseResult result() {
        return finish().cases().get(0);
    }

    public Verdict verdict() {
        return result().verdict();
    }

    private void feed(Event event) {
        if (isFinished()) {
            return;
        }
        List<Action> fresh = engine.apply(event);
        actions.addAll(fresh);
        fresh.stream()
                .filter(Action.WakeAt.class::isInstance)
                .forEach(it -> wake = OptionalLong.of(((Action.WakeAt) it).at()));
        for (Action action : fresh) {
            if (action instanceof Action.Send send && acknowledging) {
                feed(new Event.Signalled(now, send.link(), send.endpoint(), Signal.DELIVERED));
            }
        }
    }
}
