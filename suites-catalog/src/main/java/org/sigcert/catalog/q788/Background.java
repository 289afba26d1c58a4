package org.sigcert.catalog.q788;

import static org.sigcert.codecs.isup.IsupMessage.BLA;
import static org.sigcert.codecs.isup.IsupMessage.BLO;
import static org.sigcert.codecs.isup.IsupMessage.CFN;
import static org.sigcert.codecs.isup.IsupMessage.CGB;
import static org.sigcert.codecs.isup.IsupMessage.CGBA;
import static org.sigcert.codecs.isup.IsupMessage.CGU;
import static org.sigcert.codecs.isup.IsupMessage.CGUA;
import static org.sigcert.codecs.isup.IsupMessage.GRA;
import static org.sigcert.codecs.isup.IsupMessage.GRS;
import static org.sigcert.codecs.isup.IsupMessage.IAM;
import static org.sigcert.codecs.isup.IsupMessage.NRM;
import static org.sigcert.codecs.isup.IsupMessage.REL;
import static org.sigcert.codecs.isup.IsupMessage.RLC;
import static org.sigcert.codecs.isup.IsupMessage.RSC;
import static org.sigcert.codecs.isup.IsupMessage.UBA;
import static org.sigcert.codecs.isup.IsupMessage.UBL;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sigcert.catalog.cause.Causes;
import org.sigcert.catalog.isup.Trunk;
import org.sigcert.catalog.notation.Check;
import org.sigcert.catalog.notation.Conduct;
import org.sigcert.catalog.notation.Expr;
import org.sigcert.catalog.notation.Pattern;
import org.sigcert.catalog.notation.Phase;
import org.sigcert.catalog.notation.Piece;
import org.sigcert.catalog.notation.Port;
import org.sigcert.catalog.notation.Reflex;
import org.sigcert.catalog.notation.Rules;
import org.sigcert.catalog.notation.Step;
import org.sigcert.catalog.notation.Steps;
import org.sigcert.catalog.notation.Template;
import org.sigcert.codecs.dss1.Dss1Element;
import org.sigcert.codecs.dss1.Dss1Fields;
import org.sigcert.codecs.dss1.Dss1Message;
import org.sigcert.codecs.isup.IsupFields;
import org.sigcert.codecs.isup.IsupMessage;
import org.sigcert.codecs.message.Element;

/** What the probe passes over in every run, and how it returns the networks to idle. */
final class Background {
    private static final Expr.Variable REFERENCE = Expr.variable("the stray call reference");
    private static final Expr.Variable LENGTH = Expr.variable("the stray call reference's length");
    private static final Expr.Variable FLAG = Expr.variable("the stray call reference's flag");
    private static final Expr.Variable CIRCUIT = Expr.variable("the stray circuit");
    private static final Expr.Variable SCOPE = Expr.variable("what is restarted");
    private static final Expr.Variable CHANNELS = Expr.variable("the restarted channels");

    private Background() {}

    static Conduct conduct() {
        return Conduct.of(Expiry.PATIENCE, Expiry.PATIENCE.percent(5), recovery())
                .always(atUnis(uni -> Terminal.INFORMING.stream().map(it -> Reflex.ignore(uni, Pattern.of(it)))))
                // Q.788 leaves the compatibility and echo control procedures out of its charts.
                .always(ignored(Wiring.TRUNK, CFN, NRM))
                .always(ignored(Wiring.MONITOR, CFN, NRM, BLO, BLA, UBL, UBA, CGB, CGBA, CGU, CGUA, GRS, GRA))
                .always(onTrunk(it -> it.supervision().stream()))
                .whileIdle(atUnis(Background::restarts))
                .in(Phase.PREAMBLE, Rules.INHERITED.with(atUnis(Background::restarts)))
                .in(
                        Phase.RECOVERY,
                        Rules.INHERITED.with(atUnis(Background::clearing)).with(onTrunk(Background::clearing)));
    }

    static List<Reflex> ignored(Port port, IsupMessage... types) {
        return Stream.of(types).map(it -> Reflex.ignore(port, Pattern.of(it))).toList();
    }

    /** Clears whatever the run has begun. The reflexes then finish what the networks begin in turn. */
    private static Step recovery() {
        List<Step> steps = new ArrayList<>();
        for (Network role : Network.values()) {
            for (int call = 1; call <= Track.MOST_CALLS; call++) {
                for (boolean calling : List.of(true, false)) {
                    steps.add(release(new Terminal(role, call, calling, false)));
                    steps.add(release(new Terminal(role, call, calling, true)));
                }
                for (Network to : EnumSet.complementOf(EnumSet.of(role))) {
                    steps.add(Steps.when(Expr.holds(Parameters.ONE_NETWORK), reset(new Circuit(call, role, to))));
                }
            }
            steps.add(Steps.when(Line.inUse(role).isSet(), Steps.act(Line.hangUp(role, Line.inUse(role)))));
        }
        steps.add(Steps.silence(Expiry.PATIENCE.percent(20)));
        return Flows.sequence(steps);
    }

    private static Step release(Terminal terminal) {
        Template release = terminal.sends(Dss1Message.RELEASE, UniParts.cause(Causes.NORMAL_CLEARING))
                .template();
        Step[] atItsSite = Wiring.sitesWithUni(terminal.primaryRate()).stream()
                .map(site -> Steps.when(
                        terminal.network().isPlayedBy(site),
                        Steps.send(Wiring.uni(site, terminal.primaryRate()), release)))
                .toArray(Step[]::new);
        return Steps.when(terminal.identifier().isSet(), atItsSite);
    }

    private static Step reset(Circuit circuit) {
        return Steps.when(
                circuit.identifier().isSet(),
                Steps.either(
                        circuit.to().isPlayedBy(Network.A),
                        Steps.send(
                                Wiring.TRUNK,
                                circuit.forward(Signalling.of(RSC)).template()),
                        Steps.send(
                                Wiring.TRUNK,
                                circuit.backward(Signalling.of(RSC)).template())));
    }

    private static Stream<Reflex> clearing(Trunk relation) {
        Check any = Check.capture(IsupFields.CIC, CIRCUIT);
        return Stream.of(
                Reflex.answer(Wiring.TRUNK, relation.incoming(REL).with(any), relation.outgoing(RLC, CIRCUIT)),
                Reflex.answer(Wiring.TRUNK, relation.incoming(IAM).with(any), relation.outgoing(RSC, CIRCUIT)));
    }

    private static Stream<Reflex> clearing(Port uni) {
        Template rejection = reply(Dss1Message.RELEASE_COMPLETE)
                .with(UniParts.cause(Causes.CALL_REJECTED).sent().get(0));
        return Stream.concat(
                restarts(uni),
                Stream.of(
                        Reflex.answer(uni, stray(Dss1Message.SETUP), rejection),
                        Reflex.answer(uni, stray(Dss1Message.SETUP).asBroadcast(), rejection),
                        Reflex.answer(uni, stray(Dss1Message.DISCONNECT), reply(Dss1Message.RELEASE)),
                        Reflex.answer(uni, stray(Dss1Message.RELEASE), reply(Dss1Message.RELEASE_COMPLETE))));
    }

    private static Stream<Reflex> restarts(Port uni) {
        Pattern restart = stray(Dss1Message.RESTART)
                .with(Check.has(Dss1Element.RESTART_INDICATOR, Check.capture(Element.CONTENTS, SCOPE)));
        Template acknowledge = reply(Dss1Message.RESTART_ACKNOWLEDGE);
        Piece scope = Piece.verbatim(Dss1Element.RESTART_INDICATOR, SCOPE);
        return Stream.of(
                Reflex.answer(
                        uni,
                        restart.with(Check.has(
                                Dss1Element.CHANNEL_IDENTIFICATION, Check.capture(Element.CONTENTS, CHANNELS))),
                        acknowledge.with(Piece.verbatim(Dss1Element.CHANNEL_IDENTIFICATION, CHANNELS), scope)),
                Reflex.answer(uni, restart, acknowledge.with(scope)));
    }

    private static Pattern stray(Dss1Message type) {
        return Pattern.of(
                type,
                Check.capture(Dss1Fields.CALL_REFERENCE_LENGTH, LENGTH),
                Check.capture(Dss1Fields.CALL_REFERENCE_FLAG, FLAG),
                Check.capture(Dss1Fields.CALL_REFERENCE, REFERENCE));
    }

    private static Template reply(Dss1Message type) {
        return Template.of(
                type,
                Piece.set(Dss1Fields.CALL_REFERENCE_LENGTH, LENGTH),
                Piece.set(Dss1Fields.CALL_REFERENCE_FLAG, FLAG.negated()),
                Piece.set(Dss1Fields.CALL_REFERENCE, REFERENCE));
    }

    private static List<Reflex> atUnis(Function<Port, Stream<Reflex>> reflexes) {
        return Wiring.unis().stream().flatMap(reflexes).toList();
    }

    private static List<Reflex> onTrunk(Function<Trunk, Stream<Reflex>> reflexes) {
        return Stream.of(Network.B, Network.C, Network.D)
                .map(Wiring::relation)
                .flatMap(reflexes)
                .toList();
    }
}
