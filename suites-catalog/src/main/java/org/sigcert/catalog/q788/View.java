package org.sigcert.catalog.q788;

import java.util.List;
import java.util.Optional;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Step;

/** What the probe plays and sees of a chart in one way of running it. */
sealed interface View {
    boolean sees(Track track);

    /** Whether the probe sends this message. Otherwise it expects it. */
    boolean sends(Arrow arrow);

    /** Whether a network of the chart is equipment that can be arranged, timed and asked about. */
    boolean tests(Network network);

    Port port(Track.Signalled track);

    Optional<Step> ask(Flow.Question question);

    default Pattern pattern(Arrow arrow) {
        return arrow.pattern();
    }

    default List<List<Flow>> tolerated(Flow.Cases cases) {
        return cases.tolerated();
    }

    /** All networks are real, and the probe plays their terminals and watches the international links. */
    record UniToUni() implements View {
        @Override
        public boolean sees(Track track) {
            return true;
        }

        @Override
        public boolean sends(Arrow arrow) {
            return arrow.track() instanceof Terminal && arrow.forward();
        }

        @Override
        public boolean tests(Network network) {
            return true;
        }

        @Override
        public Port port(Track.Signalled track) {
            return track instanceof Terminal terminal
                    ? Wiring.uni(terminal.network(), terminal.primaryRate())
                    : Wiring.MONITOR;
        }

        @Override
        public Optional<Step> ask(Flow.Question question) {
            return Optional.of(question.whole());
        }
    }

    /** The equipment is one network of the chart, and the probe plays its terminals and the other networks. */
    record OneNetwork(Network role) implements View {
        @Override
        public boolean sees(Track track) {
            if (track instanceof Circuit circuit) {
                return tests(circuit.from()) || tests(circuit.to());
            }
            return tests(track instanceof Terminal terminal ? terminal.network() : ((Track.Operator) track).network());
        }

        @Override
        public boolean sends(Arrow arrow) {
            return arrow.track() instanceof Circuit circuit ? !tests(circuit.sender(arrow.forward())) : arrow.forward();
        }

        @Override
        public boolean tests(Network network) {
            return network == role;
        }

        @Override
        public Port port(Track.Signalled track) {
            return track instanceof Terminal terminal ? Wiring.uni(Network.A, terminal.primaryRate()) : Wiring.TRUNK;
        }

        @Override
        public Optional<Step> ask(Flow.Question question) {
            return Optional.ofNullable(question.alone().get(role));
        }
    }

    /** One circuit of the chart, as a capture shows it. */
    record Captured(Circuit circuit) implements View {
        @Override
        public boolean sees(Track track) {
            return track.equals(circuit);
        }

        @Override
        public boolean sends(Arrow arrow) {
            return false;
        }

        @Override
        public boolean tests(Network network) {
            return false;
        }

        @Override
        public Port port(Track.Signalled track) {
            return Wiring.CAPTURE;
        }

        @Override
        public Optional<Step> ask(Flow.Question question) {
            return Optional.empty();
        }

        @Override
        public Pattern pattern(Arrow arrow) {
            return arrow.inCapture();
        }

        @Override
        public List<List<Flow>> tolerated(Flow.Cases cases) {
            return List.of();
        }
    }
}
