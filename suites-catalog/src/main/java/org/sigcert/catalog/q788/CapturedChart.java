package org.sigcert.catalog.q788;

import java.time.Duration;
import java.util.List;
import org.sigcert.catalog.engine.Action;
import org.sigcert.catalog.engine.Campaign;
import org.sigcert.catalog.engine.Event;
import org.sigcert.catalog.notation.Conduct;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.LinkNeed;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Span;
import org.sigcert.catalog.notation.State;
import org.sigcert.catalog.notation.Steps;
import org.sigcert.catalog.notation.Suite;
import org.sigcert.catalog.notation.TestCase;
import org.sigcert.catalog.plan.Plan;
import org.sigcert.catalog.result.Verdict;
import org.sigcert.codecs.isup.Isup;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.message.Octets;
import org.sigcert.forms.Answer;
import org.sigcert.forms.Answers;
import org.sigcert.forms.Item;
import org.sigcert.forms.ItemType;
import org.sigcert.forms.Proforma;

/** One circuit of a chart, as a suite of one case in which the engine only listens. */
final class CapturedChart {
    private static final Item CALLING = Item.pixit("CALLING", "Calling point code", ItemType.whole(0, 16383));
    private static final Item CALLED = Item.pixit("CALLED", "Called point code", ItemType.whole(0, 16383));
    private static final java.util.regex.Pattern FRAME = java.util.regex.Pattern.compile("\\(frame (\\d+)\\)");
    private static final Span PATIENCE = Span.of(Duration.ofSeconds(1));

    /** @param heard how many of the call's messages it took to reach the verdict */
    record Judgement(Circuit circuit, Verdict verdict, String reason, int heard) {}

    private final Circuit circuit;
    private final Suite suite;

    /** @param charts one for each course that the terminals may take, since a capture does not say which they took */
    CapturedChart(Circuit circuit, List<List<Flow>> charts) {
        this.circuit = circuit;
        List<List<Flow>> ways = charts.stream()
                .map(it -> firstCall(Flows.tracks(it).getOrDefault(circuit, List.of())))
                .distinct()
                .toList();
        List<Flow> any = List.of(new Flow.Cases(ways, List.of(), ""));
        TrackSteps steps = new TrackSteps(new View.Captured(circuit), 0);
        // A caller who dials in overlap is no departure from a chart.
        List<Reflex> background = Flows.joined(
                steps.options(any),
                Background.ignored(Wiring.CAPTURE, IsupMessage.SAM, IsupMessage.CFN, IsupMessage.NRM));
        State start = State.named("a capture")
                .reachedBy(
                        Steps.let(circuit.from().pointCode(), Expr.answer(CALLING)),
                        Steps.let(circuit.to().pointCode(), Expr.answer(CALLED)));
        TestCase listening = TestCase.test("call")
                .in(start)
                .then(Flows.sequence(steps.of(any)))
                .endsIn(State.named("its end"));
        String id = "q788-capture";
        this.suite = new Suite(
                id,
                "",
                "",
                new Proforma(id, List.of(), List.of()),
                List.of(new LinkNeed(Wiring.CAPTURE.link(), Isup.CODEC, LinkNeed.Side.PEER, 1, List.of())),
                List.of(Wiring.CAPTURE),
                Conduct.of(PATIENCE, PATIENCE, Steps.NOTHING).always(background),
                List.of(),
                List.of(listening));
    }

    /** A chart may seize a circuit again, which a capture shows as another call. */
    private static List<Flow> firstCall(List<Flow> track) {
        long before = track.stream()
                .takeWhile(it -> !(it instanceof Arrow arrow && arrow.pattern().type() == IsupMessage.RLC))
                .count();
        return track.stream().limit(before + 1).toList();
    }

    /** The messages are fed with no time between them, since no timer is judged. */
    Judgement judge(CapturedCall call) {
        Answers answers = Answers.empty(suite.id())
                .with(Parameters.PX_WAIT.id(), Parameters.PX_WAIT.answer(1))
                .with(CALLING.id(), new Answer.Whole(call.opc()))
                .with(CALLED.id(), new Answer.Whole(call.dpc()));
        Campaign campaign = new Campaign(new Plan(suite, answers, List.of(), Duration.ZERO, false));
        campaign.on(new Event.Tick(0));
        campaign.on(new Event.LinkUp(0, Wiring.CAPTURE.link()));
        campaign.on(new Event.Tick(0));
        for (int heard = 1; heard <= call.messages().size(); heard++) {
            Octets octets = call.messages().get(heard - 1).captured().octets();
            for (Action action : campaign.on(new Event.Received(0, Wiring.CAPTURE.link(), 0, octets))) {
                if (action instanceof Action.CaseFinished finished) {
                    return new Judgement(
                            circuit,
                            finished.result().verdict(),
                            inFramesOf(call, finished.result().reason()),
                            heard);
                }
            }
        }
        throw new IllegalStateException("The chart of " + circuit.words() + " goes on after RLC");
    }

    private static String inFramesOf(CapturedCall call, String reason) {
        return FRAME.matcher(reason)
                .replaceAll(it -> "(frame "
                        + call.messages()
                                .get(Integer.parseInt(it.group(1)) - 1)
                                .captured()
                                .frame() + ")");
    }
}
