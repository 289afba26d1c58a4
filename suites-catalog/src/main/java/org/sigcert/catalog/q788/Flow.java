package org.sigcert.catalog.q788;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Step;

/**
 * What happens in a chart, in the order of cause and effect. A chart is cut into stages, each of which begins when the
 * one before is complete. Within a stage the order counts on each {@link Track}, and between tracks only across a
 * {@link Joint#SO}.
 */
sealed interface Flow {
    enum Joint implements Flow {
        /** Ends a stage. */
        THEN,
        /** What follows in the stage is an effect of what went before, and must not come earlier. */
        SO
    }

    static Flow flow(Flow... flows) {
        return flow(Stream.of(flows));
    }

    static Flow flow(Stream<Flow> flows) {
        return new Series(flows.flatMap(it -> it.items().stream()).toList());
    }

    /** The equipment may leave this out. The probe sends it. */
    static Flow optional(Arrow arrow) {
        return new Option(arrow, Optional.empty());
    }

    /**
     * Case a, Case b and so on, on one track and within one stage. The equipment may take any. Where the choice falls to
     * a network that the probe plays, each is a variant.
     */
    static Cases cases(Flow... flows) {
        return new Cases(Stream.of(flows).map(Flow::items).toList(), List.of(), "");
    }

    default List<Flow> items() {
        return this instanceof Series series ? series.flows() : List.of(this);
    }

    default Flow when(boolean applies) {
        return applies ? this : flow();
    }

    /** What stands on a track. */
    sealed interface Event extends Flow permits Arrow, Option, Cases, Deed {
        Track track();
    }

    record Series(List<Flow> flows) implements Flow {}

    /** @param announced while this holds the probe waits for the message before it responds; it never sends such a one */
    record Option(Arrow arrow, Optional<Expr> announced) implements Event {
        @Override
        public Track track() {
            return arrow.track();
        }
    }

    /**
     * @param tolerated lawful ways that the chart leaves out. The probe takes none, and a capture may take none.
     * @param title what purposes say in place of the branches; or empty
     */
    record Cases(List<List<Flow>> branches, List<List<Flow>> tolerated, String title) implements Event {
        Cases tolerating(Flow... flows) {
            return new Cases(
                    branches, Flows.joined(tolerated, List.of(flow(flows).items())), title);
        }

        Cases titled(String words) {
            return new Cases(branches, tolerated, words);
        }

        @Override
        public Track track() {
            return ((Event) branches.get(0).get(0)).track();
        }
    }

    /** The upper tester acts in one network. It opens a stage. */
    record Deed(Track.Operator track, Step step) implements Event {}

    /**
     * The upper tester is asked. A stage of its own.
     *
     * @param alone what can be asked where just one network is under test
     */
    record Question(Step whole, Map<Network, Step> alone) implements Flow {}

    /** From this stage on, how to treat a message that no arrow waits for. */
    record Aside(Terminal terminal, Pattern pattern, Reflex.Effect effect, List<Step.Let> notes) implements Flow {}

    /** A pre-test condition. */
    record Arranged(Network network, Setting setting) implements Flow {}
}
